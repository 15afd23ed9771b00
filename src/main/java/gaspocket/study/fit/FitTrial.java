package gaspocket.study.fit;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;

/** The model at one place in the space that a fit searches. */
record FitTrial(FitProblem problem, FitProblem.Effort effort, RealVector place, RealVector logRatios) {
    /** Of a coordinate, for a derivative. */
    private static final double STEP = 2e-4;

    static Optional<FitTrial> at(FitProblem problem, FitProblem.Effort effort, double[] place) {
        return problem.logRatiosAt(place, effort)
                .map(ratios -> new FitTrial(problem, effort, new ArrayRealVector(place), new ArrayRealVector(ratios)));
    }

    Optional<FitTrial> with(FitProblem.Effort other) {
        return at(problem, other, place.toArray());
    }

    double logGain() {
        return mean(logRatios);
    }

    static double mean(RealVector values) {
        return StatUtils.mean(values.toArray());
    }

    RealVector residuals() {
        return logRatios.mapSubtract(logGain());
    }

    /** The sum of the squared residuals. */
    double cost() {
        return Math.pow(residuals().getNorm(), 2);
    }

    /** Empty beyond the range that is searched, or where there is no answer. */
    Optional<FitTrial> moved(int index, double step) {
        double[] other = place.toArray();
        other[index] += step;
        return Arrays.equals(other, problem.clamped(other)) ? at(problem, effort, other) : Optional.empty();
    }

    /** The derivatives of the model's logarithm, a column for each variable. One-sided differences cost half as much. */
    RealMatrix slopes(boolean central) {
        RealMatrix slopes = new Array2DRowRealMatrix(logRatios.getDimension(), place.getDimension());
        for (int i = 0; i < place.getDimension(); i++) {
            Optional<FitTrial> up = moved(i, STEP);
            FitTrial above = up.orElse(this);
            FitTrial below = central || up.isEmpty() ? moved(i, -STEP).orElse(this) : this;
            slopes.setColumnVector(
                    i,
                    below.logRatios
                            .subtract(above.logRatios)
                            .mapDivide(Math.max(STEP / 2, above.place.getEntry(i) - below.place.getEntry(i))));
        }
        return slopes;
    }
}
