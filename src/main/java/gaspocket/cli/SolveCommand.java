package gaspocket.cli;

import gaspocket.physics.Mode;
import gaspocket.study.Settings;
import gaspocket.study.Study;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "solve", description = "Frequency, damping and Q of each mode.")
final class SolveCommand extends Subcommand {
    @Mixin
    private final TableOptions output = new TableOptions();

    @Override
    void run(Terminal terminal) throws IOException {
        Study study = inputs.study();
        List<Mode> modes = study.solver().modes(study.pocket());
        new ModeTable(study.get(Settings.MODEL)).write(modes, output, terminal);
        terminal.warn(modes.stream()
                .flatMap(mode -> mode.warnings().stream())
                .distinct()
                .toList());
    }
}
