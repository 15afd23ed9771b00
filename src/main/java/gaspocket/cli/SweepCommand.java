package gaspocket.cli;

import gaspocket.errors.InvalidInputException;
import gaspocket.rules.Input;
import gaspocket.units.EnumNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sweep",
        description = "The rows of solve, over a range of one input, or over every pair of values of two.")
final class SweepCommand extends PocketCommand {
    private static final int POINTS = 201;

    @Mixin
    private final TableOptions output = new TableOptions();

    @Option(
            names = "--over",
            paramLabel = "INPUT",
            description = "The input to vary, named as its flag, or pitch (default P, from 0 to 500).")
    private String over = "P";

    @Mixin
    private final RangeOptions range = new RangeOptions(POINTS);

    @Mixin
    private final SecondInputOptions second = new SecondInputOptions();

    @Override
    void run(Terminal terminal) throws IOException {
        Input first = EnumNames.parse(Input.class, "--over", over);
        Optional<Input> other = second.input(List.of(Input.values()));
        if (other.isEmpty() && second.hasRange()) {
            throw new InvalidInputException("The flags of a second range need its input; give it with --and.");
        }
        List<Input> swept = Stream.concat(Stream.of(first), other.stream()).toList();
        Input.requireIndependent(swept);
        requireEnds(first, range.ends());
        List<SweepRange> ranges = new ArrayList<>(List.of(range.values((flag, text) -> first.parse(text))));
        inputs.vary(first, "--over");
        other.ifPresent(input -> {
            requireEnds(input, second.ends());
            ranges.add(
                    second.ends().values((flag, text) -> input.parse(text), second.pointsOr(POINTS), second.isLog()));
            inputs.vary(input, SecondInputOptions.FLAG);
        });
        new ModeSweep(this, new SweepGrid(swept, ranges)).write(output, terminal);
    }

    /** Only P has a usual range. */
    private static void requireEnds(Input input, Ends ends) {
        if (input != Input.P && !ends.hasBothEnds()) {
            throw new InvalidInputException("A sweep over " + input.noun() + " needs both " + ends.prefix()
                    + "from and " + ends.prefix() + "to.");
        }
    }
}
