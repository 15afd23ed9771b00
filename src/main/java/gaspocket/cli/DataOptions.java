package gaspocket.cli;

import gaspocket.io.AtomicFile;
import gaspocket.io.data.ColumnChoice;
import gaspocket.io.data.DataTable;
import gaspocket.io.data.DataText;
import gaspocket.io.data.MeasuredRows;
import gaspocket.io.data.TableReader;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.PocketInput;
import gaspocket.units.EnumNames;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read a file of measurements. */
final class DataOptions {
    @Option(
            names = "--x",
            paramLabel = "COLUMN",
            description = "The column of frequency, or of radius, depth or pressure: a name, or a number from 1.")
    private @Nullable String x;

    @Option(
            names = "--y",
            paramLabel = "COLUMN",
            description = "The column of amplitude, or of the measured frequency.")
    private @Nullable String y;

    @Option(names = "--x-unit", paramLabel = "UNIT", description = "The unit of x, such as kHz.")
    private @Nullable String xUnit;

    @Option(names = "--y-scale", paramLabel = "NAME", description = "linear, db or power.")
    private @Nullable String scale;

    @Option(
            names = "--signal",
            paramLabel = "NAME",
            description = "What a sweep records: displacement (default), velocity, volume or sound.")
    private String signal = "displacement";

    /** Reads a file, and reports what was chosen. {@code against} says what x is, where the command knows. */
    MeasuredRows read(String file, Optional<PocketInput> against, Terminal terminal) {
        DataTable table = TableReader.read(DataText.read(AtomicFile.path(file)));
        MeasuredRows reading = MeasuredRows.of(
                table,
                ColumnChoice.of(
                        table,
                        new ColumnChoice.Given(
                                Optional.ofNullable(x),
                                Optional.ofNullable(y),
                                Optional.ofNullable(xUnit),
                                Optional.ofNullable(scale)
                                        .map(name -> EnumNames.parse(ColumnChoice.Scale.class, "--y-scale", name)),
                                against)));
        reading.notes().forEach(terminal.err()::println);
        return reading;
    }

    Measurement measurement(String file, Optional<PocketInput> against, Terminal terminal) {
        Measurement.Signal chosen = EnumNames.parse(Measurement.Signal.class, "--signal", signal);
        return read(file, against, terminal)
                .measurement(String.valueOf(AtomicFile.path(file).getFileName()), chosen);
    }
}
