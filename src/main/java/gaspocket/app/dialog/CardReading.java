package gaspocket.app.dialog;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.Reason;
import gaspocket.figure.layout.MessageFigure;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.response.FitCharts;
import gaspocket.io.data.CentreChoice;
import gaspocket.io.data.ColumnChoice;
import gaspocket.io.data.DataFile;
import gaspocket.io.data.Decision;
import gaspocket.io.data.Interpretation;
import gaspocket.io.data.MeasuredRows;
import gaspocket.io.data.ReferenceSweep;
import gaspocket.io.data.TableChoice;
import gaspocket.io.data.UserChoices;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.DataTable;
import gaspocket.study.session.Measurement;
import java.util.List;
import java.util.Optional;

/**
 * What the card shows for some choices about a file. Where they leave a question open, its one note is that question.
 *
 * @param table with the user's choice of cells applied, if any row is left by that
 * @param x known before all else is, if only one column can be x
 * @param source empty while a question is open
 */
record CardReading(
        Decision<Integer> tableNumber,
        DataTable table,
        Optional<Decision<Column>> x,
        boolean hasOffsets,
        Optional<Interpretation> how,
        Optional<MeasurementSource> source,
        MarkedRows marks,
        Figure points,
        List<Reason> notes) {
    private static final Figure NO_POINTS = new MessageFigure("No points yet.");

    static CardReading of(DataFile file, UserChoices given, MeasurementDialog.Purpose purpose) {
        Interpretation how;
        try {
            how = Interpretation.of(file, given);
        } catch (InvalidInputException question) {
            return unsettled(file, given, Reason.behind(question));
        }
        MarkedRows marks = MarkedRows.of(how);
        Figure points = NO_POINTS;
        Optional<MeasurementSource> source = Optional.empty();
        List<Reason> notes;
        try {
            MeasuredRows rows = MeasuredRows.of(how);
            Measurement measured = rows.measurement(purpose.name());
            points = FitCharts.withLeftOut(
                    measured, marks.pointsLeftOut(), purpose.dividend().isPresent());
            notes = rows.notesWith(measured);
            if (purpose.dividend().isPresent()) {
                ReferenceSweep reference = ReferenceSweep.of(purpose.name(), how);
                measured = reference.divide(purpose.dividend().get());
                notes = reference.notesWith(measured.outsideReference());
            }
            source = Optional.of(new MeasurementSource(measured, how));
        } catch (InvalidInputException refusal) {
            notes = List.of(Reason.behind(refusal));
        }
        boolean offsets = how.isSweep() && CentreChoice.mayBeOffsets(how.x().value());
        return new CardReading(
                how.tableNumber(),
                how.table(),
                Optional.of(how.x()),
                offsets,
                Optional.of(how),
                source,
                marks,
                points,
                notes);
    }

    private static CardReading unsettled(DataFile file, UserChoices given, Reason question) {
        Decision<Integer> number = TableChoice.of(file, given);
        DataTable table = file.tables().get(number.value() - 1);
        List<Column> xs = List.of();
        try {
            table = given.cells().applyTo(table);
            xs = new ColumnChoice(table, given).abscissae();
        } catch (InvalidInputException theSameQuestion) {
            // Interpretation.of took these same two steps first, so this is the question that the note holds.
        }
        Optional<Column> x = xs.size() == 1 ? Optional.of(xs.get(0)) : Optional.empty();
        return new CardReading(
                number,
                table,
                x.map(Decision::known),
                given.against() == null && x.filter(CentreChoice::mayBeOffsets).isPresent(),
                Optional.empty(),
                Optional.empty(),
                MarkedRows.of(table, given.cells(), x),
                NO_POINTS,
                List.of(question));
    }
}
