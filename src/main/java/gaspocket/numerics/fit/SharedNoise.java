package gaspocket.numerics.fit;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Noise that the points of a fit have in common, of a known form and a bounded size.
 *
 * @param overlap the covariance of each two different points' logarithms, if its source has a variance of 1. The diagonal is 0
 * @param mostVariance the most that the source's variance may be
 */
public record SharedNoise(RealMatrix overlap, double mostVariance) {
    /** What the covariances add to the variance of a weighted sum of the points, for a source with a variance of 1. */
    double inSum(RealVector weights) {
        return weights.dotProduct(overlap.operate(weights));
    }

    /** The expected sum of the products of neighbouring points, each with its weight, for a source with a variance of 1. */
    double ofNeighbours(RealVector weights) {
        return IntStream.range(1, weights.getDimension())
                .mapToDouble(i -> weights.getEntry(i - 1) * weights.getEntry(i) * overlap.getEntry(i - 1, i))
                .sum();
    }
}
