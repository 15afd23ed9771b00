package gaspocket.numerics.fit;

import gaspocket.units.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The standard errors of a fit's coordinates and, last, of any log gain, from the singular values of the Jacobian.
 *
 * <p>The formula is in Press et al., Numerical Recipes, 3rd ed. (2007), §15.4. Each error is that of a weighted sum of
 * the residuals, so the covariances of any noise that points share are added with the same weights.
 */
public final class StandardErrors {
    /**
     * A direction counts as having no effect on the curve if its singular value is below this share of the largest one,
     * or of the norm of the weights if that is greater.
     */
    private static final double NO_EFFECT = 1e-5;

    private final Trial best;
    private final RealMatrix jacobian;
    private final SingularValueDecomposition decomposition;
    private final double leastValue;
    private final int freedom;
    private final double scatter;
    private final double noise;
    private final Optional<SharedNoise> shared;

    /** The variance of the source of the shared noise, as the residuals show it. */
    private final double sharedVariance;

    /** What the shared noise adds to the variance along the fit's directions, summed over them. */
    private final double sharedInFit;

    public StandardErrors(Trial best) {
        this.best = best;
        int coordinates = best.place().getDimension();
        int rows = best.logRatios().getDimension();
        jacobian =
                new Array2DRowRealMatrix(rows, coordinates + (best.objective().hasGain() ? 1 : 0)).scalarAdd(1);
        if (coordinates > 0) {
            jacobian.setSubMatrix(best.slopes(true).getData(), 0, 0);
        }
        for (int i = 0; i < jacobian.getColumnDimension(); i++) {
            jacobian.setColumnVector(i, jacobian.getColumnVector(i).ebeMultiply(best.weights()));
        }
        decomposition = new SingularValueDecomposition(jacobian);
        leastValue =
                NO_EFFECT * Math.max(decomposition.getNorm(), best.weights().getNorm());
        freedom = rows - jacobian.getColumnDimension();
        shared = best.objective().sharedNoise();
        double inDirections =
                directions().stream().mapToDouble(this::sharedAlong).sum();
        sharedVariance =
                shared.map(source -> estimatedVariance(source, inDirections)).orElse(0.0);
        sharedInFit = Math.max(0, sharedVariance * inDirections);
        // The fit has taken up more of the shared noise than of independent noise.
        scatter = Math.sqrt((best.cost() + sharedInFit) / Math.max(1, freedom));
        // A few points can agree by chance far better than their errors promise.
        noise = best.objective().hasErrors() ? Math.max(1, scatter) : scatter;
    }

    private double sharedAlong(RealVector direction) {
        return shared.map(source -> source.inSum(direction.ebeMultiply(best.weights())))
                .orElse(0.0);
    }

    /** From the products of neighbouring residuals, less the part that the fit's own smooth directions have taken from them. */
    private double estimatedVariance(SharedNoise source, double inDirections) {
        RealVector residuals = best.weightedResiduals();
        int steps = residuals.getDimension() - 1;
        double found = residuals.getSubVector(0, steps).dotProduct(residuals.getSubVector(1, steps))
                + jacobian.getColumnDimension() * best.cost() / Math.max(1, freedom);
        double expected = source.ofNeighbours(best.weights()) - inDirections;
        return expected > 0 ? Numbers.clamp(found / expected, 0, source.mostVariance()) : source.mostVariance();
    }

    /** The largest correlation of neighbouring residuals that their shared noise can explain. */
    public double mostSharedCorrelation() {
        return shared.map(source -> source.mostVariance() * source.ofNeighbours(best.weights()) / best.cost())
                .orElse(0.0);
    }

    /** The {@link #freedom}, lowered by the factor by which shared noise raises the variance of the fit's unknowns. */
    public int independentFreedom() {
        return sharedInFit == 0
                ? freedom
                : (int) Math.round(freedom / (1 + sharedInFit / (directions().size() * noise * noise)));
    }

    /** The number of points, less that of the unknowns. */
    public int freedom() {
        return freedom;
    }

    /** The standard deviation of the weighted residuals: with known errors, the root of the reduced χ². */
    public double scatter() {
        return scatter;
    }

    /**
     * The standard deviation of a weighted residual, as used to scale the standard errors. It is the {@link #scatter},
     * but at least 1 if the points have known errors.
     */
    public double noise() {
        return noise;
    }

    /** Infinite if the coordinate can move, with others, and leave the curve as it is. */
    public double of(int index) {
        return along(decomposition, decomposition.getV().getRowVector(index));
    }

    /** Of a quantity that follows from the coordinates, to first order. */
    public double of(ToDoubleFunction<double[]> quantity) {
        RealVector gradient = new ArrayRealVector(decomposition.getV().getRowDimension());
        gradient.setSubVector(
                0,
                best.derivatives(
                                trial -> new ArrayRealVector(
                                        1, quantity.applyAsDouble(trial.place().toArray())),
                                true)
                        .getRowVector(0));
        return along(decomposition, decomposition.getV().preMultiply(gradient));
    }

    /** Of a quantity with these slopes along the singular vectors. */
    private double along(SingularValueDecomposition of, RealVector slopes) {
        double[] values = of.getSingularValues();
        // The quantity's error is a weighted sum of the residuals. These are the weights, along the singular vectors.
        RealVector weights = new ArrayRealVector(values.length);
        for (int k = 0; k < values.length; k++) {
            if (values[k] > leastValue) {
                weights.setEntry(k, slopes.getEntry(k) / values[k]);
            } else if (Math.abs(slopes.getEntry(k)) > 0.01 * slopes.getNorm()) {
                return Double.POSITIVE_INFINITY;
            }
        }
        double ofShared =
                sharedVariance == 0 ? 0 : sharedVariance * sharedAlong(of.getU().operate(weights));
        return Math.hypot(noise * weights.getNorm(), Math.sqrt(Math.max(0, ofShared)));
    }

    /** What the error of a coordinate would be if some others were known. */
    public double holding(Set<Integer> held, int index) {
        int[] free = IntStream.range(0, jacobian.getColumnDimension())
                .filter(i -> !held.contains(i))
                .toArray();
        SingularValueDecomposition fewer = new SingularValueDecomposition(jacobian.getSubMatrix(
                IntStream.range(0, jacobian.getRowDimension()).toArray(), free));
        return along(fewer, fewer.getV().getRowVector(Arrays.binarySearch(free, index)));
    }

    /** Orthonormal changes of the weighted residuals, which span all that the unknowns can do to first order. */
    public List<RealVector> directions() {
        return IntStream.range(0, decomposition.getSingularValues().length)
                .filter(k -> decomposition.getSingularValues()[k] > leastValue)
                .mapToObj(decomposition.getU()::getColumnVector)
                .toList();
    }

    /** The part of the cost that a step to the bottom would take off, if the model were linear. */
    public double removableCost() {
        RealVector residuals = best.weightedResiduals();
        return directions().stream()
                .mapToDouble(direction -> Math.pow(direction.dotProduct(residuals), 2))
                .sum();
    }

    /** Whether a coordinate has a sizeable component in the direction that the points decide least. */
    public boolean isInWeakestDirection(int index) {
        return Math.abs(decomposition.getV().getEntry(index, decomposition.getSingularValues().length - 1)) > 0.1;
    }
}
