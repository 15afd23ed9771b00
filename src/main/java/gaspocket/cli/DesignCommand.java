package gaspocket.cli;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import gaspocket.io.table.TableFormat;
import gaspocket.physics.Mode;
import gaspocket.rules.Input;
import gaspocket.solver.Limits;
import gaspocket.study.advice.LossCheck;
import gaspocket.study.result.DesignResult;
import gaspocket.study.result.Overrides;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import gaspocket.units.Quantity;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "design", description = "The size, pressure or pitch that puts a mode at a frequency.")
final class DesignCommand extends PocketCommand {
    @Mixin
    private final TableOptions output = new TableOptions();

    @Option(names = "--frequency", required = true, paramLabel = "X", description = "The target, such as 200kHz.")
    private String frequency = "";

    @Option(
            names = "--vary",
            paramLabel = "INPUT",
            description = "radius (default), depth, volume, neck, pressure, or an array's pitch.")
    private String vary = "radius";

    @Option(
            names = "--mode",
            paramLabel = "N",
            description = "The mode to tune, 0 (default) to " + Limits.HIGHEST_MODE + ", or loudest.")
    private String mode = "0";

    @Override
    void run(Terminal terminal) throws IOException {
        Input input = EnumNames.parse(Input.offeredFor(Input.Use.DESIGN), "--vary", vary);
        double hertz = Quantity.FREQUENCY.parse("--frequency", frequency);
        inputs.vary(input, "--vary");
        SolveRequest request =
                inputs.request().withOverrides(Overrides.NONE.holding(inputs.heldWhileVarying(List.of(input))));
        boolean loudest = mode.strip().equalsIgnoreCase("loudest");
        Session session = request.session()
                .with(Settings.DESIGN_VARY, input)
                .with(Settings.DESIGN_LOUDEST, loudest)
                .with(Settings.DESIGN_IN_ARRAY, inputs.inArray());
        DesignResult design = solveOrAdvise(
                request.withSession(
                        loudest ? session : session.withChecked(Settings.DESIGN_MODE, "--mode", modeNumber())),
                asked -> DesignResult.solve(asked, hertz));
        Mode found = design.mode();
        SolveRequest designed = request.withSession(request.session().with(Settings.POCKET, found.pocket()));
        new ModeTable(inputs, designed, List.of(input)).write(List.of(found), output, terminal);
        terminal.warn(design.warnings());
        if (output.format() == TableFormat.TABLE) {
            terminal.err()
                    .println(design.answer(input) + " puts mode " + found.number() + " at "
                            + Quantity.FREQUENCY.format(hertz, 6) + ".");
        }
        new LossNote(wording(), terminal).print(new LossCheck(request).ofModes(List.of(found)));
    }

    private int modeNumber() {
        try {
            return new BigDecimal(mode.strip()).intValueExact();
        } catch (NumberFormatException | ArithmeticException notWhole) {
            throw new InvalidInputException(
                    "--mode must be a whole number or loudest, not " + ErrorPhrases.quote(mode) + ".", notWhole);
        }
    }
}
