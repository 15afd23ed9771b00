package gaspocket.io.data;

import gaspocket.errors.Control;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.IoFailureException;
import gaspocket.errors.ReadingDoubt;
import gaspocket.errors.Reason;
import gaspocket.io.data.table.AmplitudeScale;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.ColumnRole;
import gaspocket.io.data.table.ColumnTrend;
import gaspocket.io.data.table.DataTable;
import gaspocket.numerics.fit.ReferenceCurve;
import gaspocket.numerics.fit.Sample;
import gaspocket.study.session.MeasuredTrace;
import gaspocket.study.session.Measurement;
import gaspocket.units.Quantity;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sweep that another is divided by: a column of that one's table, or a file of its own.
 *
 * @param notes on how it was read
 */
public record ReferenceSweep(String name, List<Sample> rows, List<Reason> notes) {
    /**
     * A refusal from the reader names the controls of a sweep. This maps each of them to the matching control of a
     * reference.
     */
    private static final Map<Control, Control> OWN_CONTROLS = Map.of(
            Control.TABLE,
            Control.REFERENCE_TABLE,
            Control.Y_COLUMN,
            Control.REFERENCE_COLUMN,
            Control.CENTRE,
            Control.REFERENCE_CENTRE);

    /** What the user has said of the sweep's scale serves a column that does not say its own. */
    public static ReferenceSweep ofColumn(Interpretation sweep, String wanted) {
        Measurement.requireSweep(sweep.against());
        DataTable table = sweep.table();
        Column column = table.column(Control.REFERENCE_COLUMN, wanted);
        if (!columnsOf(sweep).contains(column)) {
            throw new InvalidInputException(column.label() + " is the sweep's own "
                    + (column.equals(sweep.x().value()) ? "frequency" : "amplitude")
                    + ", so it cannot be the reference.");
        }
        return explained(() -> {
            Decision<AmplitudeScale> written = new AmplitudeChoice(column, table.preamble())
                    .scaleOrThatOfSweep(sweep.given().scale());
            MeasuredRows read = MeasuredRows.of(sweep.asReference(Decision.known(column), written));
            // If the reference would share its column of phases with the sweep, only the sweep keeps them.
            boolean shared = phaseSource(table, column)
                    .equals(phaseSource(table, sweep.y().value()));
            List<Sample> rows = read.rows().stream()
                    .map(row -> shared ? new Sample(row.x(), row.y(), Double.NaN, row.error()) : row)
                    .toList();
            Reason note = Reason.words("The sweep is divided by " + column.label() + ", as "
                    + written.value().label() + (written.assumed() ? " (assumed)." : "."));
            return new ReferenceSweep(column.name().isEmpty() ? column.label() : column.name(), rows, List.of(note));
        });
    }

    /** The columns of a sweep's table that are neither its x nor its y. */
    public static List<Column> columnsOf(Interpretation sweep) {
        return sweep.table().columns().stream()
                .filter(column -> !column.equals(sweep.x().value())
                        && !column.equals(sweep.y().value()))
                .toList();
    }

    /** A column beside a sweep that is named as a drive and is not steady. A fit would take its trend for the pit's or the bench's. */
    public static Optional<Column> unevenDrive(Interpretation sweep) {
        return columnsOf(sweep).stream()
                .filter(column -> sweep.isSweep() && column.heading().isOfDrive())
                .filter(column -> isUneven(new ColumnTrend(column)))
                .findFirst();
    }

    private static boolean isUneven(ColumnTrend trend) {
        return trend.varies() && !trend.hardlyVaries();
    }

    /** What to say of such a column while the sweep is not divided. */
    public static Reason caution(Column drive) {
        return ReadingDoubt.UNEVEN_DRIVE.of(drive.label(), drive.number(), Control.DIVISION);
    }

    /**
     * Reads a file of its own. What the user has said of the sweep's x, unit, centre and scale serves where this file leaves them open.
     *
     * @param table and {@code y} are the user's choices for this file
     */
    public static ReferenceSweep ofFile(
            String name, Supplier<DataFile> source, @Nullable Integer table, @Nullable String y, UserChoices ofSweep) {
        return explained(() -> {
            DataFile file = source.get();
            UserChoices bare = UserChoices.ofSweep(table, null, y, null, null, null);
            DataTable chosen = file.tables().get(TableChoice.of(file, bare).value() - 1);
            String x = new ColumnChoice(chosen, bare).abscissae().size() == 1 ? null : ofSweep.x();
            String column = y == null && isOfDrive(chosen) ? "2" : y;
            UserChoices named = UserChoices.ofSweep(table, x, column, null, null, null);

            ColumnChoice.Columns columns = new ColumnChoice(chosen, named).columns();
            Column along = columns.x().value();
            boolean needsCentre = chosen.preamble().centres().isEmpty() && CentreChoice.mayBeOffsets(along);
            Decision<AmplitudeScale> scale =
                    new AmplitudeChoice(columns.y().value(), chosen.preamble()).scaleOrThatOfSweep(ofSweep.scale());
            String unit = along.unit().measures(Quantity.FREQUENCY) ? null : ofSweep.xUnit();
            Interpretation how = Interpretation.of(
                    file,
                    UserChoices.ofSweep(table, x, column, unit, scale.value(), needsCentre ? ofSweep.centre() : null));
            return of(name, how.asReference(how.y(), scale));
        });
    }

    /** Whether a table is a frequency and one column that is no response, such as a force. */
    private static boolean isOfDrive(DataTable table) {
        return table.columns().size() == 2
                && table.columns().get(1).number() == 2
                && table.columns().get(1).role() == ColumnRole.NO_RESPONSE;
    }

    /** From a reading of its own file as a sweep. */
    public static ReferenceSweep of(String name, Interpretation how) {
        MeasuredRows read = MeasuredRows.of(how.asReference(how.y(), how.scale()));
        Stream<Reason> notes = read.notes().stream().map(note -> note.withControls(OWN_CONTROLS));
        return new ReferenceSweep(
                name, read.rows(), notes.map(ReadingDoubt.OF_REFERENCE::of).toList());
    }

    private static Optional<Column> phaseSource(DataTable table, Column column) {
        return CompanionColumns.phases(table, column).map(CompanionColumns.Values::column);
    }

    /** Says of a refusal that it is the reference's. */
    private static ReferenceSweep explained(Supplier<ReferenceSweep> reading) {
        try {
            return reading.get();
        } catch (InvalidInputException | IoFailureException refusal) {
            throw ReadingDoubt.REFERENCE_UNUSABLE
                    .of(Reason.behind(refusal).withControls(OWN_CONTROLS))
                    .inPlaceOf(refusal);
        }
    }

    /** A measurement divided by this, in place of any reference that it had. */
    public Measurement divide(Measurement measured) {
        Measurement.requireSweep(measured.against());
        return measured.dividedBy(
                name,
                MeasuredTrace.of(
                        ReferenceCurve.usable(rows, measured.undivided().range())));
    }

    /** The notes, and one on the points of a sweep that were left out. */
    public List<Reason> notesWith(int leftOut) {
        return Stream.concat(notes.stream(), ReferenceCurve.leftOut(leftOut).stream())
                .toList();
    }
}
