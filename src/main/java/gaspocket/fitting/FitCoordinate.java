package gaspocket.fitting;

import gaspocket.errors.Amount;
import gaspocket.numerics.Interval;
import gaspocket.rules.Input;
import gaspocket.rules.InputValues;
import gaspocket.units.Numbers;

/**
 * An input that a fit varies, and the coordinate in which it is searched. That is the input's logarithm or, for the
 * bulge, its angle in units of {@link #DEGREES}.
 */
record FitCoordinate(Input input) {
    /** A bulge is searched in steps of this many degrees, which matter about as much as a factor e in the others. */
    private static final double DEGREES = 30;

    String noun() {
        return input.noun();
    }

    /** The value at a coordinate, to three digits, for a sentence. */
    Amount amount(double coordinate) {
        return input.amount(Numbers.round(value(coordinate), 3));
    }

    double coordinate(double value) {
        return isLinear() ? value / DEGREES : Math.log(value);
    }

    /**
     * The input's value at a coordinate. A bulge of exactly 0 is replaced by a tiny one, because a flat meniscus is
     * solved by another method, and the small difference between the methods would spoil a derivative.
     */
    double value(double coordinate) {
        if (!isLinear()) {
            return Math.exp(coordinate);
        }
        return coordinate == 0 ? 1e-9 : Numbers.clamp(DEGREES * coordinate, input.least(), input.most());
    }

    /** The change of the value for a small unit step of its coordinate. */
    double slope(double value) {
        return isLinear() ? DEGREES : value;
    }

    /** The coordinates of the range that is searched. */
    Interval bounds(InputValues start) {
        Interval range = input.fitRange(start);
        return new Interval(coordinate(range.min()), coordinate(range.max()));
    }

    private boolean isLinear() {
        return input.is(Input.Trait.LINEAR);
    }
}
