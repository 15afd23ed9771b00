package gaspocket.cli;

import gaspocket.errors.Failure;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.io.AtomicFile;
import gaspocket.io.data.CentreChoice;
import gaspocket.io.data.DataFile;
import gaspocket.io.data.Interpretation;
import gaspocket.io.data.MeasuredRows;
import gaspocket.io.data.ReferenceSweep;
import gaspocket.io.data.UserChoices;
import gaspocket.io.data.table.AmplitudeScale;
import gaspocket.physics.Signal;
import gaspocket.rules.Input;
import gaspocket.study.session.Measurement;
import gaspocket.units.EnumNames;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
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

    @Mixin
    private final RowsOption rows = new RowsOption();

    @Option(
            names = "--reference",
            paramLabel = "FILE",
            description = "A sweep to divide by, such as the transducer's own.")
    private @Nullable String referenceFile;

    @Option(
            names = "--reference-y",
            paramLabel = "COLUMN",
            description = "Its column; without --reference, a column of the sweep's own file.")
    private @Nullable String referenceY;

    @Option(
            names = "--reference-table",
            paramLabel = "N",
            description = "One of its tables, records or sheets, from 1.")
    private @Nullable Integer referenceTable;

    private UserChoices choices(Optional<Input> against) {
        return new UserChoices(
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
                referenceFile == null ? referenceY : null,
                rows.cells());
    }

    /** Reads a file, or for "-" standard input. {@code against} says what x is, where the command knows. */
    MeasuredRows read(String file, Optional<Input> against, Terminal terminal) {
        if (file.equals("-") && "-".equals(referenceFile)) {
            throw new InvalidInputException("The sweep and the reference cannot both come from standard input.");
        }
        UserChoices given = choices(against);
        return MeasuredRows.of(Interpretation.of(open(file, terminal), given));
    }

    /** The reference, if one is asked for. {@code sweep} is empty for the measurement of a session, whose table is gone. */
    Optional<ReferenceSweep> reference(Optional<Interpretation> sweep, Terminal terminal) {
        UserChoices given = choices(Optional.empty());
        String file = referenceFile;
        if (file != null) {
            sweep.ifPresent(how -> Measurement.requireSweep(how.against()));
            return Optional.of(
                    ReferenceSweep.ofFile(name(file), () -> open(file, terminal), referenceTable, referenceY, given));
        } else if (referenceTable != null) {
            throw new InvalidInputException(
                    "--reference-table goes with --reference, which may name the sweep's own file.");
        }
        return Optional.ofNullable(referenceY)
                .map(column -> ReferenceSweep.ofColumn(
                        sweep.orElseThrow(() -> new InvalidInputException(
                                "--reference-y alone names a column of the sweep's file, and no such file is given.")),
                        column));
    }

    boolean hasReference() {
        return referenceFile != null || referenceY != null || referenceTable != null;
    }

    boolean hasRows() {
        return rows.isGiven();
    }

    private Optional<Signal> signal() {
        return Optional.ofNullable(signal).map(name -> EnumNames.parse(Signal.class, "--signal", name));
    }

    private static DataFile open(String file, Terminal terminal) {
        try {
            return file.equals("-") ? DataFile.read("", terminal.in()) : DataFile.read(AtomicFile.path(file));
        } catch (IOException failure) {
            throw Failure.INPUT_OR_OUTPUT.exception(Note.CANNOT_READ_INPUT.of(AtomicFile.reason(failure)), failure);
        }
    }

    /** The points of a file. {@code notes} takes each note on how they were read. */
    Measurement measurement(String file, Optional<Input> against, Terminal terminal, Consumer<Reason> notes) {
        MeasuredRows reading = read(file, against, terminal);
        Measurement measured = reading.measurement(name(file));
        return divided(measured, Optional.of(reading.how()), reading.notesWith(measured), terminal, notes);
    }

    /** A session's own measurement, with any signal and reference that the flags give. */
    Measurement applyTo(Measurement saved, Terminal terminal, Consumer<Reason> notes) {
        if (rows.isGiven()) {
            throw new InvalidInputException(
                    "--rows counts the lines of a file, and a session's measurement has none; give the file too.");
        }
        return divided(signal().map(saved::withSignal).orElse(saved), Optional.empty(), List.of(), terminal, notes);
    }

    /**
     * Divides a measurement by the reference, if there is one. The notes are passed on only afterwards, so that if the
     * reference is refused, the refusal is all that the user sees.
     */
    private Measurement divided(
            Measurement measured,
            Optional<Interpretation> how,
            List<Reason> ownNotes,
            Terminal terminal,
            Consumer<Reason> notes) {
        Optional<ReferenceSweep> reference = reference(how, terminal);
        Measurement divided = reference.map(by -> by.divide(measured)).orElse(measured);
        ownNotes.forEach(notes);
        reference.ifPresent(by -> by.notesWith(divided.outsideReference()).forEach(notes));
        how.filter(sweep -> reference.isEmpty())
                .flatMap(ReferenceSweep::unevenDrive)
                .ifPresent(drive -> notes.accept(ReferenceSweep.caution(drive)));
        return divided;
    }

    private static String name(String file) {
        return file.equals("-")
                ? "standard input"
                : String.valueOf(AtomicFile.path(file).getFileName());
    }
}
