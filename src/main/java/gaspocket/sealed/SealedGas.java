package gaspocket.sealed;

import gaspocket.numerics.Interval;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A fixed amount of gas under a pinned cap. A slow change is isothermal, so n = (p + 2σ sin θ/a)(1 + λv) keeps its
 * value, where p is the liquid's pressure and πv the cap's volume. Angles are in degrees, and pressures in Pa.
 *
 * @param amount n, which is the pressure that this gas would have under a flat meniscus
 * @param capillaryPressure 2σ/a
 */
public record SealedGas(double amount, double capillaryPressure, double lambda) {
    /** The gas of a pocket that has a bulge at a pressure of the liquid. */
    public static SealedGas of(double pressure, double bulge, double capillaryPressure, double lambda) {
        double gasPressure = pressure + capillaryPressure * Math.sin(Math.toRadians(bulge));
        return new SealedGas(gasPressure * volumeRatio(lambda, bulge), capillaryPressure, lambda);
    }

    /** The gas's volume over the pit's, 1 + λv. */
    public static double volumeRatio(double lambda, double bulge) {
        double height = Math.tan(Math.toRadians(bulge) / 2);
        return 1 + lambda * height * (3 + height * height) / 6;
    }

    /** The pressure of the gas itself under a bulge. */
    public double gasPressureAt(double bulge) {
        return amount / volumeRatio(lambda, bulge);
    }

    /** The pressure of the liquid at which the meniscus has a bulge. It falls as the bulge rises. */
    public double pressureAt(double bulge) {
        return gasPressureAt(bulge) - capillaryPressure * Math.sin(Math.toRadians(bulge));
    }

    /** The inverse of {@link #pressureAt} within a range of bulges. A pressure beyond that range gives its nearer end. */
    public double bulgeAt(double pressure, Interval bulges) {
        if (pressure >= pressureAt(bulges.min())) {
            return bulges.min();
        } else if (pressure <= pressureAt(bulges.max())) {
            return bulges.max();
        }
        return new BrentSolver(1e-15, 1e-13, 0)
                .solve(200, bulge -> pressureAt(bulge) - pressure, bulges.min(), bulges.max());
    }
}
