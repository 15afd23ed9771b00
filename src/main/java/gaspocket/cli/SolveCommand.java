package gaspocket.cli;

import gaspocket.errors.Reason;
import gaspocket.physics.Mode;
import gaspocket.study.advice.LossCheck;
import gaspocket.study.result.SolveRequest;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "solve",
        description = {
            "Frequency, damping and Q of each mode.",
            "The columns omega, beta and f are dimensionless; frequency_hz and damping_per_s are in SI."
        })
final class SolveCommand extends PocketCommand {
    @Mixin
    private final TableOptions output = new TableOptions();

    @Override
    void run(Terminal terminal) throws IOException {
        SolveRequest request = inputs.request();
        List<Mode> modes = solveOrAdvise(request, asked -> inputs.solver(asked).modes(asked.pocket()));
        new ModeTable(inputs, request, List.of()).write(modes, output, terminal);
        terminal.warn(Reason.firstOfEach(modes.stream().flatMap(mode -> Reason.behind(mode.warnings()).stream())));
        if (terminal.outputOnScreen().getAsBoolean()) {
            new LossNote(wording(), terminal).print(new LossCheck(request).ofModes(modes));
        }
    }
}
