package gaspocket.cli;

import java.util.function.ToDoubleBiFunction;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that give a range of values. */
final class RangeOptions {
    @Mixin
    private final IntervalOptions interval = new IntervalOptions();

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

    Ends ends() {
        return interval.ends();
    }

    /** The values, with {@code parser} given each end's flag and text. */
    SweepRange values(ToDoubleBiFunction<String, String> parser) {
        return ends().values(parser, points, log);
    }
}
