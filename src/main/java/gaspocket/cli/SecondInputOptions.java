package gaspocket.cli;

import gaspocket.rules.Input;
import gaspocket.units.EnumNames;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give a second input with its range, for a sweep or a map. */
final class SecondInputOptions {
    static final String FLAG = "--and";

    @Option(names = FLAG, paramLabel = "INPUT", description = "A second input, to pair with every value of the first.")
    private @Nullable String name;

    @Option(names = "--and-from", paramLabel = "X", description = "Its first value.")
    private @Nullable String from;

    @Option(names = "--and-to", paramLabel = "X", description = "Its last value.")
    private @Nullable String to;

    @Option(
            names = "--and-points",
            paramLabel = "N",
            description = "How many values it takes; by default as many as the first input's default.")
    private @Nullable Integer points;

    @Option(names = "--and-log", description = "Space its values evenly in the logarithm.")
    private boolean log;

    /** The input, which must be one of some. */
    Optional<Input> input(List<Input> allowed) {
        return Optional.ofNullable(name).map(word -> EnumNames.parse(allowed, FLAG, word));
    }

    /** Whether any flag of its range is given. */
    boolean hasRange() {
        return ends().hasAnEnd() || points != null || log;
    }

    Ends ends() {
        return new Ends("--and-", from, to);
    }

    int pointsOr(int usual) {
        return Objects.requireNonNullElse(points, usual);
    }

    boolean isLog() {
        return log;
    }
}
