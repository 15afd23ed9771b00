package gaspocket.cli;

import gaspocket.errors.IoFailureException;
import gaspocket.io.AtomicFile;
import gaspocket.io.data.CentreChoice;
import gaspocket.io.data.DataFile;
import gaspocket.io.data.Interpretation;
import gaspocket.io.data.MeasuredRows;
import gaspocket.io.data.UserChoices;
import gaspocket.io.data.table.AmplitudeScale;
import gaspocket.physics.Signal;
import gaspocket.rules.Input;
import gaspocket.study.session.Measurement;
import gaspocket.units.EnumNames;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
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

    @Option(
            names = "--centre",
            paramLabel = "FREQUENCY",
            description = "What x is an offset from, if the file does not say; 0 if it is none.")
    private @Nullable String centre;

    @Option(names = "--y-unit", paramLabel = "UNIT", description = "The unit of a measured frequency.")
    private @Nullable String yUnit;

    @Option(names = "--y-scale", paramLabel = "NAME", description = "linear, db, power, log10 or ln.")
    private @Nullable String scale;

    @Option(
            names = "--signal",
            paramLabel = "NAME",
            description = "What a sweep records, if the file does not say: displacement, velocity, volume or sound.")
    private @Nullable String signal;

    @Option(names = "--table", paramLabel = "N", description = "One of several tables, records or sheets, from 1.")
    private @Nullable Integer table;

    /** Reads a file, or for "-" standard input. {@code against} says what x is, where the command knows. */
    MeasuredRows read(String file, Optional<Input> against, Terminal terminal) {
        UserChoices given = new UserChoices(
                table,
                against.orElse(null),
                false,
                x,
                xUnit,
                y,
                yUnit,
                scale == null ? null : EnumNames.parse(AmplitudeScale.class, "--y-scale", scale),
                signal().orElse(null),
                centre == null ? null : CentreChoice.parse("--centre", centre, "Hz"),
                null);
        return MeasuredRows.of(Interpretation.of(open(file, terminal), given));
    }

    Optional<Signal> signal() {
        return Optional.ofNullable(signal).map(name -> EnumNames.parse(Signal.class, "--signal", name));
    }

    private static DataFile open(String file, Terminal terminal) {
        try {
            return file.equals("-") ? DataFile.read("", terminal.in()) : DataFile.read(AtomicFile.path(file));
        } catch (IOException failure) {
            throw new IoFailureException("Cannot read standard input: " + AtomicFile.reason(failure) + ".", failure);
        }
    }

    /** The points of a file. {@code notes} takes each sentence on how they were read. */
    Measurement measurement(String file, Optional<Input> against, Terminal terminal, Consumer<String> notes) {
        MeasuredRows reading = read(file, against, terminal);
        Measurement measured = reading.measurement(
                file.equals("-")
                        ? "standard input"
                        : String.valueOf(AtomicFile.path(file).getFileName()));
        reading.notesWith(measured).forEach(notes);
        return measured;
    }
}
