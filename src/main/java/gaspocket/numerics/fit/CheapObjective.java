package gaspocket.numerics.fit;

import gaspocket.numerics.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;

/** The cheap coordinates of an objective, with the others held. */
final class CheapObjective implements Objective {
    private final Objective whole;
    private final double[] held;

    CheapObjective(Objective whole, double[] place) {
        this.whole = whole;
        held = Arrays.copyOf(place, place.length - whole.cheapCoordinates());
    }

    /**
     * Converts a trial of the whole objective into a trial of this one, by dropping the held coordinates. The trial
     * must have been made at the values that are held.
     */
    Trial narrowed(Trial trial) {
        return new Trial(
                this,
                trial.effort(),
                trial.place().getSubVector(held.length, whole.cheapCoordinates()),
                trial.logRatios());
    }

    Trial widened(Trial trial) {
        return new Trial(
                whole,
                trial.effort(),
                new ArrayRealVector(wholePlace(trial.place().toArray())),
                trial.logRatios());
    }

    private double[] wholePlace(double[] place) {
        double[] all = Arrays.copyOf(held, held.length + place.length);
        System.arraycopy(place, 0, all, held.length, place.length);
        return all;
    }

    @Override
    public List<Interval> bounds() {
        return whole.bounds().subList(held.length, whole.bounds().size());
    }

    @Override
    public Optional<double[]> logRatios(double[] place, Effort effort) {
        return whole.logRatios(wholePlace(place), effort);
    }

    @Override
    public double[] weights(Effort effort) {
        return whole.weights(effort);
    }

    @Override
    public boolean hasErrors() {
        return whole.hasErrors();
    }

    @Override
    public boolean hasGain() {
        return whole.hasGain();
    }
}
