package gaspocket.figure.modes;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.CurveSeries;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Pen;
import gaspocket.physics.Mode;
import gaspocket.study.result.CurvesAgainstInput;
import gaspocket.study.result.ModeCurves;
import org.apache.commons.math3.complex.Complex;

/** A number read from a mode's ζ, in physical or dimensionless form. */
public enum ModeQuantity {
    FREQUENCY,
    DAMPING;

    /** In units of {@code rate}: 1 for the dimensionless value. */
    public double of(Complex zeta, double rate) {
        return rate * (this == FREQUENCY ? zeta.getImaginary() / (2 * Math.PI) : Math.max(0, -zeta.getReal()));
    }

    public double of(Mode mode, double rate) {
        return of(new Complex(-mode.beta(), mode.omega()), rate);
    }

    public Axis.Kind kind(boolean physical) {
        return !physical ? Axis.Kind.PLAIN : this == FREQUENCY ? Axis.Kind.HERTZ : Axis.Kind.PER_SECOND;
    }

    public Axis axis(boolean physical, AxisRange range) {
        String id = this == FREQUENCY ? (physical ? "frequency_hz" : "f") : (physical ? "damping_per_s" : "beta");
        String label = this == FREQUENCY ? "frequency *f*" : "damping *β*";
        return new Axis(id, physical ? label : "dimensionless " + label, kind(physical), range);
    }

    /** One mode of a set. */
    public CurveSeries series(String name, Pen pen, ModeCurves set, int number, boolean physical) {
        return new CurveSeries(name, pen, new OneMode(this, set, number, physical));
    }

    private record OneMode(ModeQuantity quantity, ModeCurves set, int number, boolean physical)
            implements CurveSeries.Source {
        @Override
        public double y(double x) {
            return set.at(number, x, physical).map(zeta -> quantity.of(zeta, 1)).orElse(Double.NaN);
        }

        @Override
        public double[] features() {
            return set.points(number);
        }

        /** A file gets only the points that were solved. */
        @Override
        public double[] abscissae(AxisRange range) {
            return set instanceof CurvesAgainstInput ? features() : CurveSeries.Source.super.abscissae(range);
        }
    }

    /** Miller and Nyborg's estimate for mode 0, which takes the meniscus for a parabola: ω² = (15π/32)(P + 8). */
    public static CurveSeries millerNyborg(Pen pen, double rate) {
        return new CurveSeries("Miller and Nyborg", pen, new MillerNyborg(rate));
    }

    private record MillerNyborg(double rate) implements CurveSeries.Source {
        @Override
        public double y(double p) {
            return rate * Math.sqrt(15 * Math.PI / 32 * (p + 8)) / (2 * Math.PI);
        }

        @Override
        public double[] features() {
            return new double[] {2, 5};
        }
    }
}
