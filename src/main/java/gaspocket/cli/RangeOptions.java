package gaspocket.cli;

import gaspocket.numerics.Interval;
import java.util.function.ToDoubleBiFunction;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that give a range of values. */
final class RangeOptions {
    @Mixin
    final IntervalOptions ends = new IntervalOptions();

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

    /**
     * The values, with {@code parser} given each end's flag and text. An end that is left out is the usual one for P.
     */
    SweepRange values(ToDoubleBiFunction<String, String> parser) {
        Interval range = ends.interval(parser, new Interval(log ? 1 : 0, 500));
        return new SweepRange(range.from(), range.to(), points, log);
    }
}
