package gaspocket.cli;

import gaspocket.errors.Refusal;
import gaspocket.physics.Life;
import gaspocket.rules.Combination;
import gaspocket.rules.Feature;
import gaspocket.rules.Input;
import gaspocket.rules.SealedPit;
import gaspocket.study.session.Session;
import gaspocket.units.Quantity;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "dissolve", description = "The rows of solve against time, as the gas dissolves.")
final class DissolveCommand extends PocketCommand {
    @Mixin
    private final TableOptions output = new TableOptions();

    @Option(
            names = "--until",
            paramLabel = "X",
            description = "The last time, such as 30s (default: the end of its life, or nearly at rest).")
    private @Nullable String until;

    @Option(
            names = "--points",
            paramLabel = "N",
            description = "How many times, up to " + SweepRange.MAX_COUNT + " (default ${DEFAULT-VALUE}).")
    private int points = 101;

    @Override
    void run(Terminal terminal) throws IOException {
        inputs.requireCombinable(Combination.of(Feature.DISSOLVING));
        inputs.vary(Input.TIME, "dissolve over");
        Session start = inputs.sessionsOfVaried().apply(Map.of(Input.TIME, 0.0));
        Life life = start.pocket().life();
        boolean endsAtOnce = life.seconds() == 0 && !life.comesToRest();

        SweepRange times = until != null
                ? SweepRange.fromZero(lastTime(until), points)
                : endsAtOnce
                        ? SweepRange.fromZero(0, 1)
                        : SweepRange.fromZero(Input.TIME.usualRange(start).max(), points);
        new ModeSweep(this, SweepGrid.of(Input.TIME, times)).write(output, terminal);
        terminal.tell(new SealedPit(start).ending());
    }

    /** Reads {@code --until} as a time in s. */
    static double lastTime(String text) {
        double seconds = Quantity.TIME.parse("--until", text);
        if (!(seconds > 0)) {
            throw Refusal.VALUE_NOT_ABOVE_ZERO.exception("--until", Input.TIME.amount(seconds));
        }
        return Input.TIME.check(seconds);
    }
}
