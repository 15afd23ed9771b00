package gaspocket.numerics.fit;

import java.util.List;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/** Tests of whether a fit's residuals are more than noise. */
public final class Significance {
    /** Fewer values show no pattern. */
    private static final int LEAST_FOR_PATTERN = 8;

    /** Normal noise passes this many standard deviations once in 100 times. */
    private static final double DEVIATIONS = 2.33;

    private Significance() {}

    /**
     * Whether neighbouring residuals are more alike than pure noise would make them, by the test of Durbin and Watson,
     * Biometrika 37, 409 (1950). Fitting itself makes neighbours less alike, especially when the points are few, so the
     * statistic's mean and variance are computed for this fit's own {@code directions}.
     *
     * @param directions orthonormal changes of the residuals that the fit could make
     * @param explained the correlation of neighbours that shared noise accounts for, which does not count as a pattern
     */
    public static boolean followAPattern(RealVector residuals, List<RealVector> directions, double explained) {
        int count = residuals.getDimension();
        int freedom = count - directions.size();
        if (count < LEAST_FOR_PATTERN || freedom < 2) {
            return false;
        }
        // The traces of MA and of its square, where M projects the directions out and rᵀAr is the sum of the squared
        // steps.
        double trace = 2.0 * (count - 1);
        double traceOfSquare = 2.0 * (3 * count - 4);
        List<RealVector> stepped = directions.stream().map(Significance::steps).toList();
        for (RealVector one : stepped) {
            trace -= square(one);
            traceOfSquare -= 2 * square(steps(new ArrayRealVector(1).append(one).append(0)));
            traceOfSquare += stepped.stream()
                    .mapToDouble(other -> Math.pow(one.dotProduct(other), 2))
                    .sum();
        }
        double mean = trace / freedom;
        double deviation = Math.sqrt(2 * (traceOfSquare - trace * mean) / (freedom * (freedom + 2.0)));
        double excessCorrelation = (mean - square(steps(residuals)) / square(residuals)) / 2;
        // Real noise is seldom of one size along a sweep, which widens the chance scatter of many points.
        return excessCorrelation - explained
                > Math.max(DEVIATIONS * deviation / 2, Math.min(0.4, 4 / Math.sqrt(count)));
    }

    /**
     * The chance, by the F test, that adding {@code unknowns} more unknowns would lower the sum of squares this far if
     * the residuals were pure noise. {@code freedom} is the number of degrees of freedom left after adding them.
     */
    public static double chanceOfFall(double costBefore, double costAfter, int unknowns, int freedom) {
        if (freedom < 1 || !(costAfter < costBefore)) {
            return 1;
        }
        return costAfter <= 0
                ? 0
                : 1
                        - new FDistribution(null, unknowns, freedom)
                                .cumulativeProbability((costBefore / costAfter - 1) * freedom / unknowns);
    }

    private static RealVector steps(RealVector values) {
        int count = values.getDimension() - 1;
        return values.getSubVector(1, count).subtract(values.getSubVector(0, count));
    }

    private static double square(RealVector values) {
        return values.dotProduct(values);
    }
}
