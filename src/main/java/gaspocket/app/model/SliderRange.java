package gaspocket.app.model;

import gaspocket.figure.paint.AxisRange;
import gaspocket.numerics.Interval;
import gaspocket.rules.Input;
import gaspocket.study.session.Session;
import gaspocket.units.Numbers;
import java.util.OptionalDouble;

/**
 * The range of a slider, and the values at which it stops.
 *
 * @param home the value to which a linear slider snaps; empty for a logarithmic one
 * @param none the value to which it snaps at its left end, if that stands for having none
 */
public record SliderRange(double min, double max, OptionalDouble home, OptionalDouble none) {
    /** A linear slider has at least this many steps, each a round number. */
    private static final int STEPS = 300;

    /** A linear slider snaps to its home from this many steps away. */
    private static final int SNAP = 5;

    /** The share of its travel, at the left, that stands for none. */
    private static final double NONE = 0.02;

    /** The slider of a sealed pressure goes this share past each end of the pocket's range, so that a drag stops there and says why. */
    private static final double OVERRUN = 0.03;

    /** A logarithmic slider. */
    public SliderRange(double min, double max) {
        this(min, max, OptionalDouble.empty(), OptionalDouble.empty());
    }

    public static SliderRange of(Input input, Session session) {
        Interval usual = input.usualRange(session);
        if (input.isSealedPressureOf(session)) {
            double overrun = OVERRUN * (usual.max() - usual.min());
            double home =
                    session.with(Input.PRESSURE, session.get(Input.SEALED_AT)).get(input);
            return new SliderRange(
                    Math.max(0, usual.min() - overrun),
                    usual.max() + overrun,
                    OptionalDouble.of(home),
                    OptionalDouble.empty());
        }
        boolean linear = input.isLinearIn(session);
        return new SliderRange(
                usual.min(),
                usual.max(),
                linear ? OptionalDouble.of(0) : OptionalDouble.empty(),
                input.is(Input.Trait.UNSET) || (input.is(Input.Trait.OPTIONAL) && !linear)
                        ? OptionalDouble.of(input.initial())
                        : OptionalDouble.empty());
    }

    private AxisRange axis() {
        return new AxisRange(min, max, home.isEmpty());
    }

    /** Where the thumb sits, from 0 to 1. A value outside the range pins it at an end. */
    public double position(double value) {
        return Double.isNaN(value) ? 0 : Numbers.clamp(axis().position(value), 0, 1);
    }

    /** The value at its left end. */
    public double first() {
        return none.orElse(min);
    }

    /** The value at a position, rounded to a step or to three significant digits, as far as that keeps it within the range. */
    public double value(double position) {
        double value = axis().value(position);
        if (none.isPresent() && position < NONE) {
            return first();
        } else if (home.isEmpty()) {
            return Numbers.clamp(Numbers.round(value, 3), min, max);
        }
        return position >= 1
                ? max
                : Math.abs(value - home.getAsDouble()) < SNAP * step() ? home.getAsDouble() : rounded(value, step());
    }

    /** The same for a sweep, which would seem to stumble if it snapped to home. */
    public double sweptTo(double position) {
        return home.isEmpty() || position >= 1 ? value(position) : rounded(axis().value(position), step() / 5);
    }

    private double step() {
        return Numbers.roundDown((max - min) / STEPS, 1, 2, 5);
    }

    private double rounded(double value, double unit) {
        return Numbers.clamp(Numbers.round(unit * Math.rint(value / unit), 12), min, max);
    }

    /** A value after a key press that multiplies it by {@code factor}. The keys stop at the ends of the range. */
    public double nudged(double value, double factor) {
        if (none.isPresent() && Double.compare(value, first()) == 0) {
            return factor > 1 ? min : value;
        } else if (home.isPresent()) {
            // A factor of 1 % is two steps, and the keys stop at home on their way past it.
            double moved = rounded(value + 2 * step() * Numbers.clamp(100 * Math.log(factor), -10, 10), step() / 5);
            return (moved - home.getAsDouble()) * (value - home.getAsDouble()) < 0
                    ? home.getAsDouble()
                    : value <= min && factor < 1 ? first() : moved;
        } else if (value == 0) {
            return factor > 1 ? min : 0;
        } else if (none.isPresent() && value * factor < min) {
            return first();
        }
        double nudged = Numbers.round(value * factor, Math.abs(factor - 1) < 0.005 ? 5 : 4);
        return Numbers.clamp(nudged, Math.min(min, value), Math.max(max, value));
    }
}
