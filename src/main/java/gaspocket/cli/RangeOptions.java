package gaspocket.cli;

import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give a range of values. */
final class RangeOptions {
    @Option(names = "--from", paramLabel = "X", description = "The first value.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "X", description = "The last value.")
    private @Nullable String to;

    @Option(
            names = "--points",
            paramLabel = "N",
            description = "How many values, up to " + SweepRange.MAX_COUNT + " (default ${DEFAULT-VALUE}).")
    private int points;

    @Option(names = "--log", description = "Space the values evenly in the logarithm.")
    private boolean log;

    RangeOptions(int defaultPoints) {
        points = defaultPoints;
    }

    boolean hasAnEnd() {
        return from != null || to != null;
    }

    boolean hasBothEnds() {
        return from != null && to != null;
    }

    /**
     * The values, with {@code parser} given each end's flag and text. An end that is left out is the usual one for P.
     */
    SweepRange values(ToDoubleBiFunction<String, String> parser) {
        return new SweepRange(
                parser.applyAsDouble("--from", Objects.requireNonNullElse(from, log ? "1" : "0")),
                parser.applyAsDouble("--to", Objects.requireNonNullElse(to, "500")),
                points,
                log);
    }
}
