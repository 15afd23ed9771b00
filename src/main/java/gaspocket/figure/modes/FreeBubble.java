package gaspocket.figure.modes;

import gaspocket.figure.chart.CurveSeries;
import gaspocket.figure.paint.AxisRange;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.study.result.CurvesAgainstInput;

/**
 * Minnaert's frequency of a free spherical bubble with the pocket's volume of gas: ω² = 3κp₀/ρR², which leaves out surface
 * tension. κ is the pocket's own, and 1 when heat conduction is on.
 */
record FreeBubble(CurvesAgainstInput set, boolean physical) implements CurveSeries.Source {
    @Override
    public double y(double x) {
        Pocket pocket = set.pocketAt(x);
        double radius = pocket.get(Parameter.RADIUS)
                * Math.cbrt(0.75
                        * (1 / pocket.get(Parameter.LAMBDA)
                                + pocket.capHeight() * (3 + Math.pow(pocket.capHeight(), 2)) / 6));
        double omega = Math.sqrt(3 * pocket.get(Parameter.KAPPA) * pocket.gasPressure() / pocket.get(Parameter.DENSITY))
                / radius;
        return omega / (2 * Math.PI) / (physical ? 1 : pocket.rate());
    }

    @Override
    public double[] abscissae(AxisRange range) {
        return set.points(0);
    }
}
