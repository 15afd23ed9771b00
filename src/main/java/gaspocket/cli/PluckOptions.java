package gaspocket.cli;

import gaspocket.errors.InvalidInputException;
import gaspocket.physics.Pocket;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import gaspocket.units.Quantity;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that describe a pluck. */
final class PluckOptions {
    @Option(names = "--start", paramLabel = "NAME", description = "What holds the meniscus: finger (default) or step.")
    private @Nullable String start;

    @Option(
            names = "--at",
            paramLabel = "X",
            description = "Where the finger presses, from 0 (the centre, default) to 1.")
    private @Nullable String at;

    @Option(
            names = "--until",
            paramLabel = "X",
            description = "The end of a pluck: dimensionless, or a time such as 50us. With --over time, the last time.")
    private @Nullable String until;

    Session applyTo(Session session) {
        Settings.PluckStart chosen = start != null
                ? EnumNames.parse(Settings.PluckStart.class, "--start", start)
                : at != null ? Settings.PluckStart.FINGER : session.get(Settings.PLUCK_START);
        Session started = session.with(Settings.PLUCK_START, chosen);
        double place = at == null ? session.get(Settings.PLUCK_AT) : Quantity.NUMBER.parse("--at", at);
        if (at != null && place != 0 && chosen == Settings.PluckStart.STEP) {
            throw new InvalidInputException("--at places a finger, and a step presses everywhere; give one of them.");
        }
        return started.withChecked(Settings.PLUCK_AT, "--at", place);
    }

    /** A chart against time reads this flag in its own way. */
    Optional<String> untilAsTyped() {
        return Optional.ofNullable(until);
    }

    /** The dimensionless time of {@code --until}. */
    OptionalDouble until(Pocket pocket) {
        if (until == null) {
            return OptionalDouble.empty();
        }
        boolean hasUnit = until.strip().matches(".*\\p{L}");
        return OptionalDouble.of(
                hasUnit
                        ? Quantity.TIME.parse("--until", until) * pocket.rate()
                        : Quantity.NUMBER.parse("--until", until));
    }
}
