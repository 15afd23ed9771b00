package gaspocket.cli;

import gaspocket.errors.InvalidInputException;
import gaspocket.numerics.Interval;
import gaspocket.rules.Input;
import gaspocket.units.Numbers;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The two ends of a range as they were typed. Either may be left out.
 *
 * @param prefix what the names of its flags start with
 */
record Ends(String prefix, @Nullable String from, @Nullable String to) {
    boolean hasAnEnd() {
        return from != null || to != null;
    }

    boolean hasBothEnds() {
        return from != null && to != null;
    }

    /** {@code parser} is given each end's flag and text. An end that is left out is that of {@code usual}. */
    Interval interval(ToDoubleBiFunction<String, String> parser, Interval usual) {
        return new Interval(
                from == null ? usual.from() : parser.applyAsDouble(prefix + "from", from),
                to == null ? usual.to() : parser.applyAsDouble(prefix + "to", to));
    }

    /** The same for the axis of a figure, which needs a length. It is empty if no end is given. */
    Optional<Interval> ofAxis(Input input, Interval usual) {
        Optional<Interval> typed = Optional.of(this)
                .filter(Ends::hasAnEnd)
                .map(ends -> ends.interval((flag, text) -> input.parse(text), usual));
        if (typed.filter(range -> range.max() - range.min() <= 1e-6 * Math.abs(range.min()))
                .isPresent()) {
            throw new InvalidInputException(prefix + "from and " + prefix + "to must differ.");
        }
        return typed;
    }

    /** So many values between them. An end that is left out is the usual one for P. */
    SweepRange values(ToDoubleBiFunction<String, String> parser, int points, boolean log) {
        Interval range = interval(parser, new Interval(log ? 1 : 0, 500));

        requireLogarithms(range, log);
        return SweepRange.counted(range, prefix + "points", points, log);
    }

    /** Refuses a range that is to be spaced in the logarithm, and has none. */
    void requireLogarithms(Interval range, boolean log) {
        if (log && !(range.min() > 0)) {
            throw new InvalidInputException(prefix + "log needs " + prefix + "from and " + prefix
                    + "to above zero, not " + Numbers.brief(range.min()) + ".");
        }
    }
}
