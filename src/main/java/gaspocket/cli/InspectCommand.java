package gaspocket.cli;

import gaspocket.io.data.MeasuredRows;
import gaspocket.io.data.ReferenceSweep;
import gaspocket.numerics.fit.ReferenceCurve;
import gaspocket.numerics.fit.Sample;
import gaspocket.rules.Input;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = "What is read from a file of measurements, in SI and with the amplitude linear.")
final class InspectCommand extends PocketCommand {
    @Parameters(
            paramLabel = "FILE",
            description = "A table, workbook, Touchstone or Universal File; - is standard input.")
    private String file = "";

    @Mixin
    private final DataOptions data = new DataOptions();

    @Mixin
    private final AgainstOption over = new AgainstOption();

    @Mixin
    private final TableOptions output = new TableOptions();

    @Override
    void run(Terminal terminal) throws IOException {
        MeasuredRows reading = data.read(file, over.input(), terminal);
        Optional<ReferenceSweep> reference = data.reference(Optional.of(reading.how()), terminal);
        List<Sample> samples = reference
                .map(by -> ReferenceCurve.divide(reading.rows(), by.rows()))
                .orElse(reading.rows());
        reading.notes().forEach(terminal::tell);
        reference.ifPresent(
                by -> by.notesWith(reading.rows().size() - samples.size()).forEach(terminal::tell));
        Optional<Input> against = reading.how().against();
        output.write(
                terminal,
                against.map(input -> List.of(input.column(), "frequency_hz", "error_hz"))
                        .orElse(List.of("frequency_hz", "amplitude", "phase_deg")),
                rows -> {
                    for (Sample row : samples) {
                        rows.add(List.of(row.x(), row.y(), against.isEmpty() ? row.phase() : row.error()));
                    }
                });
    }
}
