package gaspocket.cli;

import gaspocket.numerics.Interval;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give the two ends of a range. */
final class IntervalOptions {
    @Option(names = "--from", paramLabel = "X", description = "The first value.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "X", description = "The last value.")
    private @Nullable String to;

    boolean hasAnEnd() {
        return from != null || to != null;
    }

    boolean hasBothEnds() {
        return from != null && to != null;
    }

    /** {@code parser} is given each end's flag and text. An end that is left out is that of {@code usual}. */
    Interval interval(ToDoubleBiFunction<String, String> parser, Interval usual) {
        return new Interval(
                from == null ? usual.from() : parser.applyAsDouble("--from", from),
                to == null ? usual.to() : parser.applyAsDouble("--to", to));
    }
}
