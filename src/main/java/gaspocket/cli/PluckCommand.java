package gaspocket.cli;

import gaspocket.errors.InvalidInputException;
import gaspocket.io.export.WavWriter;
import gaspocket.physics.Pluck;
import gaspocket.rules.Combination;
import gaspocket.rules.Feature;
import gaspocket.study.result.Overrides;
import gaspocket.study.result.PluckResult;
import gaspocket.study.result.Resonances;
import gaspocket.study.result.RingSound;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "pluck",
        description = "The motion after the meniscus is pressed and let go. -o x.wav writes its sound.")
final class PluckCommand extends PocketCommand {
    @Mixin
    private final TableOptions output = new TableOptions();

    @Mixin
    private final PluckOptions pluck = new PluckOptions();

    @Option(names = "--points", paramLabel = "N", description = "How many times, from 0 (default ${DEFAULT-VALUE}).")
    private int points = 201;

    @Option(
            names = "--slowdown",
            paramLabel = "X",
            description = "How many times a .wav is slowed (default: a round factor that makes it audible).")
    private @Nullable String slowdown;

    @Override
    void run(Terminal terminal) throws IOException {
        inputs.requireCombinable(Combination.of(Feature.PLUCK));
        SolveRequest plain = inputs.request();
        SolveRequest request = plain.withSession(pluck.applyTo(plain.session()))
                .withOverrides(Overrides.NONE.withUntil(pluck.until(plain.pocket())));
        Optional<Path> wav = output.fileEndingIn(".wav");
        if (wav.isPresent()) {
            writeSound(request, wav.get(), terminal);
        } else {
            Pluck motion = solveOrAdvise(request, PluckResult::converged);
            SweepRange times = SweepRange.fromZero(motion.until(), points);
            double rate = request.pocket().rate();
            output.write(
                    terminal,
                    List.of("t", "time_s", "centre", "H"),
                    new BriefTable(
                            BriefTable.heading(request, input -> true, false, "elevations per pa/σ"),
                            List.of(
                                    BriefTable.Column.of("time", "time_s", Quantity.TIME),
                                    BriefTable.Column.plain("centre", "centre"),
                                    BriefTable.Column.plain("volume", "H"))),
                    rows -> times.<List<Object>>solve(
                            t -> List.of(t, t / rate, motion.centre(t), motion.volumeChange(t)),
                            rows::add,
                            terminal.progress()));
        }
        terminal.warn(Resonances.of(request).validityWarnings());
    }

    private void writeSound(SolveRequest request, Path path, Terminal terminal) {
        double asked = slowdown == null
                ? request.get(Settings.LISTEN_SLOWDOWN)
                : Quantity.NUMBER.parse("--slowdown", slowdown);
        RingSound sound = RingSound.of(
                request.withSession(request.session().withChecked(Settings.LISTEN_SLOWDOWN, "--slowdown", asked)));
        if (slowdown != null && sound.slowdown() != asked) {
            throw new InvalidInputException("--slowdown " + Numbers.brief(asked)
                    + " would put the ring outside hearing; try " + Numbers.brief(sound.slowdown()) + ".");
        }
        WavWriter.write(sound, path);
        terminal.err().println("The sound is " + Numbers.slowdown(sound.slowdown()) + ".");
    }
}
