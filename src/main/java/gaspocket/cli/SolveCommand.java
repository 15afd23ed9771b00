package gaspocket.cli;

import gaspocket.physics.Mode;
import gaspocket.study.advice.LossCheck;
import gaspocket.study.result.SolveRequest;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "solve", description = "Frequency, damping and Q of each mode.")
final class SolveCommand extends PocketCommand {
    @Mixin
    private final TableOptions output = new TableOptions();

    @Override
    void run(Terminal terminal) throws IOException {
        SolveRequest request = inputs.request();
        List<Mode> modes = inputs.solver(request).modes(request.pocket());
        new ModeTable(inputs, request, Optional.empty()).write(modes, output, terminal);
        terminal.warn(modes.stream()
                .flatMap(mode -> mode.warnings().stream())
                .distinct()
                .toList());
        if (terminal.outputOnScreen().getAsBoolean()) {
            LossNote.print(new LossCheck(request).ofModes(modes), terminal);
        }
    }
}
