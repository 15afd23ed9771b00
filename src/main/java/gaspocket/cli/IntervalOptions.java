package gaspocket.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give the two ends of a range. */
final class IntervalOptions {
    @Option(names = "--from", paramLabel = "X", description = "The first value.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "X", description = "The last value.")
    private @Nullable String to;

    Ends ends() {
        return new Ends("--", from, to);
    }
}
