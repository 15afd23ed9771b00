package gaspocket.cli;

import gaspocket.errors.InvalidInputException;
import gaspocket.rules.Input;
import gaspocket.units.EnumNames;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sweep", description = "The rows of solve, over a range of one input.")
final class SweepCommand extends PocketCommand {
    @Mixin
    private final TableOptions output = new TableOptions();

    @Option(
            names = "--over",
            paramLabel = "INPUT",
            description = "The input to vary, named as its flag, or pitch (default P, from 0 to 500).")
    private String over = "P";

    @Mixin
    private final RangeOptions range = new RangeOptions(201);

    @Override
    void run(Terminal terminal) throws IOException {
        Input input = EnumNames.parse(Input.class, "--over", over);
        if (input != Input.P && !range.ends.hasBothEnds()) {
            throw new InvalidInputException("A sweep over " + over + " needs both --from and --to.");
        }
        SweepRange values = range.values((flag, text) -> input.parse(text));
        inputs.vary(input, "--over");
        new ModeSweep(this, input).write(values, output, terminal);
    }
}
