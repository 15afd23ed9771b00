package gaspocket.numerics.fit;

import gaspocket.numerics.Interval;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Measured values and a model of them, over a box of coordinates in each of which a unit step matters about equally. */
public interface Objective {
    /** How closely the model is solved. */
    enum Effort {
        /** About 40 of the points, roughly. */
        SCAN,
        /** Every point, roughly. */
        ROUGH,
        CONVERGED
    }

    List<Interval> bounds();

    /** log(measured/model) at each point; empty where the model has no answer. */
    Optional<double[]> logRatios(double[] place, Effort effort);

    /** For each of those points, 1 over the error of its logarithm; all 1 if the errors are unknown. */
    double[] weights(Effort effort);

    /** Whether the weights come from known errors. */
    boolean hasErrors();

    /** Whether the model has an unknown factor, which in logarithms is the mean residual. */
    boolean hasGain();

    /** How many of the last coordinates cost little to move. A scan does not cover them, but descends in them at each of its places. */
    default int cheapCoordinates() {
        return 0;
    }

    /** Places that differ from this one in the cheap coordinates alone, and from which a descent may reach another valley. */
    default List<double[]> restarts(double[] place) {
        return List.of();
    }

    /** Whether the rough model is near the converged one at a place, as far as a few points show. */
    default boolean isResolvedRoughly(double[] place) {
        return true;
    }

    /** The noise that neighbouring points have in common, if they have any. */
    default Optional<SharedNoise> sharedNoise() {
        return Optional.empty();
    }

    /** The nearest place within the bounds. */
    default double[] clamped(double[] place) {
        List<Interval> bounds = bounds();
        return IntStream.range(0, place.length)
                .mapToDouble(i ->
                        Math.max(bounds.get(i).min(), Math.min(bounds.get(i).max(), place[i])))
                .toArray();
    }
}
