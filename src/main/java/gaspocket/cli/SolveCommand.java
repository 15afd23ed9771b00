package gaspocket.cli;

import gaspocket.study.Settings;
import gaspocket.study.Study;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "solve", description = "Frequency, damping and Q of each mode.")
final class SolveCommand extends Subcommand {
    @Mixin
    private final TableOutput output = new TableOutput();

    @Override
    void run(Terminal terminal) throws IOException {
        Study study = inputs.study();
        new ModeTable(study.get(Settings.MODEL)).write(study.solver().modes(study.pocket()), output, terminal);
    }
}
