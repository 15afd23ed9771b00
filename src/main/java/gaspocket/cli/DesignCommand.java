package gaspocket.cli;

import gaspocket.io.TableFormat;
import gaspocket.physics.Mode;
import gaspocket.study.Input;
import gaspocket.study.Session;
import gaspocket.study.Settings;
import gaspocket.study.Study;
import gaspocket.units.Keys;
import gaspocket.units.Quantity;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "design", description = "The radius, depth or pressure that puts a mode at a frequency.")
final class DesignCommand extends Subcommand {
    @Mixin
    private final TableOutput output = new TableOutput();

    @Option(names = "--frequency", required = true, paramLabel = "X", description = "The target, such as 200kHz.")
    private String frequency = "";

    @Option(names = "--vary", paramLabel = "INPUT", description = "radius (default), depth or pressure.")
    private String vary = "radius";

    @Option(names = "--mode", paramLabel = "N", description = "The mode to tune, 0 (default) to 7.")
    private int mode;

    @Override
    void run(Terminal terminal) throws IOException {
        Input input = Keys.parse(Settings.DESIGNABLE, "--vary", vary);
        double hertz = Quantity.FREQUENCY.parse("--frequency", frequency);
        DoubleFunction<Session> sessions = inputs.varying(input, "--vary");
        Study study = inputs.study();
        Mode found = study.solverFor(Settings.MODE.codec().read("--mode", mode))
                .design(
                        study.pocket(),
                        input.parameter(),
                        value -> sessions.apply(value).pocket(),
                        mode,
                        hertz);
        new ModeTable(study.get(Settings.MODEL), input).write(List.of(found), output, terminal);
        if (output.format() == TableFormat.TABLE) {
            terminal.err()
                    .println(input.label() + " " + input.show(found.pocket()) + " puts mode " + mode + " at "
                            + Quantity.FREQUENCY.format(hertz, 6) + ".");
        }
    }
}
