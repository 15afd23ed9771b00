package gaspocket.io.data;

import gaspocket.errors.Control;
import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.ReadingDoubt;
import gaspocket.errors.Reason;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.ColumnRole;
import gaspocket.io.data.table.ColumnTrend;
import gaspocket.io.data.table.ComplexPairs;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.SkippedRows;
import gaspocket.numerics.fit.Sample;
import gaspocket.study.session.MeasuredTrace;
import gaspocket.study.session.Measurement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A file's points, by one interpretation of it.
 *
 * @param rows by rising x, in SI and linear
 * @param notes on what was chosen, assumed and skipped
 */
public record MeasuredRows(Interpretation how, List<Sample> rows, List<Reason> notes) {

    public static MeasuredRows of(Interpretation how) {
        DataTable table = how.table();
        Column x = how.x().value();
        Column y = how.y().value();
        RowPoints points = RowPoints.of(how);
        SkippedRows skipped = new SkippedRows();
        List<Sample> rows = new ArrayList<>();
        boolean anyLeftOut = false;
        for (int row = 0; row < table.rows(); row++) {
            anyLeftOut |= points.isLeftOut(row);
            String fault = points.isLeftOut(row) ? "a mean, a total or another summary" : points.fault(row);
            if (fault.isEmpty()) {
                rows.add(points.point(row));
            } else if (!how.given().cells().leavesOut(table.places().number(row))
                    && !isBeyondItsSet(table, x, y, row)) {
                skipped.add(fault, table.places().number(row));
            }
        }
        if (rows.isEmpty()) {
            throw anyLeftOut
                    ? ReadingDoubt.NO_ROW_LEFT.exception(Control.ROWS)
                    : new InvalidInputException(
                            "No row has a number above zero in " + x.label() + " and a number in " + y.label() + ".");
        }
        rows.sort(Comparator.comparingDouble(Sample::x));
        List<Reason> notes = new ArrayList<>(List.of(Reason.words(summary(how, rows.size(), points))));
        how.decisions().forEach(decision -> decision.note().ifPresent(notes::add));
        Stream.of(table.remarks(), skipped.sentences(table.places().noun()), cautions(how, rows), unused(how, points))
                .flatMap(List::stream)
                .map(Reason::words)
                .forEach(notes::add);
        return new MeasuredRows(how, rows, List.copyOf(notes));
    }

    /** A row that is empty in both columns belongs to a longer set of points beside them. */
    private static boolean isBeyondItsSet(DataTable table, Column x, Column y, int row) {
        return table.columns().size() > 3 && Double.isNaN(x.get(row)) && Double.isNaN(y.get(row));
    }

    private static String summary(Interpretation how, int count, RowPoints points) {
        String unit = how.xUnit().value().symbol();
        String x = marked(how.x().value().label(), how.x()) + " in " + unit
                + (unit.contains("rad") ? ", divided by 2π" : "");
        String y = marked(how.y().value().label(), how.y());
        String measured = how.isSweep()
                ? "amplitude from " + y + " as " + marked(how.scale().value().label(), how.scale())
                : "frequency from " + y + " in " + how.yUnit().value().symbol();
        String phases =
                points.phases().map(found -> ", phase from " + found.source()).orElse("");
        String errors =
                points.errors().map(found -> ", errors from " + found.source()).orElse("");
        return "Read " + count + (count == 1 ? " point (" : " points (")
                + how.table().format() + "): " + how.xNoun() + " from " + x + ", " + measured + phases + errors + ".";
    }

    private static String marked(String text, Decision<?> decision) {
        return decision.assumed() ? text + " (assumed)" : text;
    }

    private static List<String> cautions(Interpretation how, List<Sample> rows) {
        List<String> cautions = new ArrayList<>();
        Column x = how.x().value();
        Column y = how.y().value();
        long unusable = rows.stream().filter(row -> row.y() <= 0).count();
        if (unusable > 0) {
            boolean decibels = how.isSweep() && how.scale().assumed() && 10 * unusable > rows.size();
            cautions.add(unusable + " of the values " + (unusable == 1 ? "is" : "are")
                    + " zero or less, and cannot be drawn or fitted" + (decibels ? "; are they in dB?" : "."));
        }
        how.table().columns().stream()
                .filter(column -> ComplexPairs.isPartOf(y, column))
                .findFirst()
                .ifPresent(whole -> cautions.add(y.label()
                        + " is one part of a complex value, whose magnitude is column " + whole.number() + "."));
        if (rows.size() > 2
                && rows.stream().allMatch(row -> row.y() == rows.get(0).y())) {
            cautions.add(y.label() + " is the same in every row, so it is hardly what was measured.");
        }
        // A name of one word, such as abs(Y), has no unit in its brackets.
        if (how.isSweep() && !y.heading().unreadUnit().isEmpty() && y.name().contains(" ")) {
            cautions.add("In the heading of " + y.label() + ", "
                    + ErrorPhrases.quote(y.heading().unreadUnit()) + " was not understood, and was not applied.");
        }
        long phaseless = rows.stream().filter(row -> Double.isNaN(row.phase())).count();
        if (phaseless > 0 && phaseless < rows.size()) {
            cautions.add("The phase is missing, or is no number, in " + phaseless + " of the rows.");
        }
        long passes = how.isSweep() && rows.size() > 20 ? new ColumnTrend(x).passes() : 1;
        if (passes > 1) {
            cautions.add("The frequencies run through their range " + passes + " times; all were taken as one sweep.");
        }
        return cautions;
    }

    /** A sentence that names the numbers in the table that went into no point, with any phases and errors first. */
    private static List<String> unused(Interpretation how, RowPoints points) {
        Column x = how.x().value();
        List<Column> unused = new ArrayList<>(how.table().columns());
        unused.removeAll(points.columns());
        unused.removeIf(ComplexPairs::isMadeOfParts);
        Optional.ofNullable(how.given().reference()).map(how.table()::find).ifPresent(unused::removeAll);
        unused.sort(
                Comparator.comparing(column -> column.role() != ColumnRole.PHASE && column.role() != ColumnRole.ERROR));
        String names = SkippedRows.firstFew(Stream.concat(
                Stream.of("the errors in " + x.label()).filter(errors -> x.hasErrors()),
                unused.stream()
                        .map(column -> (column.role() == ColumnRole.PHASE ? "the phase in " : "") + column.label())));
        return names.isEmpty() ? List.of() : List.of("These were not used: " + names + ".");
    }

    public Measurement measurement(String name) {
        Measurement measurement = new Measurement(
                name,
                how.against(),
                how.signal().value(),
                how.signal().assumed(),
                MeasuredTrace.of(rows.stream().map(how.toSignal()).toList()),
                Optional.empty());
        if (measurement.points().isEmpty()) {
            throw how.isSweep()
                    ? ReadingDoubt.NOTHING_ABOVE_ZERO.exception(how.y().value().label(), Control.Y_SCALE)
                    : new InvalidInputException("No value in " + how.y().value().label() + " is above zero.");
        }
        return measurement;
    }

    /** The notes, and one on the averaging if the measurement has fewer points than were read. */
    public List<Reason> notesWith(Measurement measurement) {
        int kept = measurement.points().size();
        long drawable = rows.stream().filter(row -> row.y() > 0).count();
        Reason averaged = Reason.words(
                "Close neighbours were averaged, to " + kept + " points, each with the error of its mean.");
        return drawable <= MeasuredTrace.MAX_POINTS
                ? notes
                : Stream.concat(notes.stream(), Stream.of(averaged)).toList();
    }
}
