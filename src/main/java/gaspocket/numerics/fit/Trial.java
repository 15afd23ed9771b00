package gaspocket.numerics.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;

/** The model at one place in the space that a fit searches. */
public record Trial(Objective objective, Objective.Effort effort, RealVector place, RealVector logRatios) {
    /** Of a coordinate, for a derivative. */
    private static final double STEP = 2e-4;

    public static Optional<Trial> at(Objective objective, Objective.Effort effort, double[] place) {
        return objective
                .logRatios(place, effort)
                .map(ratios -> new Trial(objective, effort, new ArrayRealVector(place), new ArrayRealVector(ratios)));
    }

    public Optional<Trial> with(Objective.Effort other) {
        return at(objective, other, place.toArray());
    }

    RealVector weights() {
        return new ArrayRealVector(objective.weights(effort), false);
    }

    /** 0 if the model has no gain. */
    public double logGain() {
        return offset(logRatios);
    }

    /** The part of some logarithms that a gain takes up: their weighted mean. */
    double offset(RealVector logarithms) {
        if (!objective.hasGain() || !objective.hasErrors()) {
            return objective.hasGain() ? StatUtils.mean(logarithms.toArray()) : 0;
        }
        RealVector squares = weights().ebeMultiply(weights());
        return logarithms.dotProduct(squares) / squares.getL1Norm();
    }

    /** log(measured/model), with the gain in the model. */
    public RealVector residuals() {
        return logRatios.mapSubtract(logGain());
    }

    public RealVector weightedResiduals() {
        return residuals().ebeMultiply(weights());
    }

    /** The sum of the squared weighted residuals. */
    public double cost() {
        return Math.pow(weightedResiduals().getNorm(), 2);
    }

    /** Empty beyond the range that is searched, or where there is no answer. */
    public Optional<Trial> moved(int index, double step) {
        double[] other = place.toArray();
        other[index] += step;
        return Arrays.equals(other, objective.clamped(other)) ? at(objective, effort, other) : Optional.empty();
    }

    /** The derivatives of the model's logarithm, a column for each coordinate. One-sided differences cost half as much. */
    RealMatrix slopes(boolean central) {
        return derivatives(trial -> trial.logRatios.mapMultiply(-1), central);
    }

    /** The derivatives of some quantities, a row for each, with a column for each coordinate. */
    RealMatrix derivatives(Function<Trial, RealVector> quantities, boolean central) {
        RealMatrix derivatives = new Array2DRowRealMatrix(quantities.apply(this).getDimension(), place.getDimension());
        for (int i = 0; i < place.getDimension(); i++) {
            Optional<Trial> up = moved(i, STEP);
            Trial above = up.orElse(this);
            Trial below = central || up.isEmpty() ? moved(i, -STEP).orElse(this) : this;
            derivatives.setColumnVector(
                    i,
                    quantities
                            .apply(above)
                            .subtract(quantities.apply(below))
                            .mapDivide(Math.max(STEP / 2, above.place.getEntry(i) - below.place.getEntry(i))));
        }
        return derivatives;
    }
}
