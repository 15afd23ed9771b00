package gaspocket.io.data;

import gaspocket.errors.Control;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.ReadingDoubt;
import gaspocket.errors.Reason;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.ColumnRole;
import gaspocket.io.data.table.ColumnTrend;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.SkippedRows;
import gaspocket.numerics.fit.Sample;
import gaspocket.rules.Input;
import gaspocket.study.session.MeasuredTrace;
import gaspocket.study.session.Measurement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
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
        Decision<DoubleUnaryOperator> transform = how.xTransform();
        double ySize = how.isSweep() ? 1 : how.yUnit().value().size();
        Optional<CompanionColumns.Values> phases =
                CompanionColumns.phases(table, y).filter(found -> how.isSweep());
        Optional<CompanionColumns.Values> errors = CompanionColumns.relativeErrors(
                table, y, how.yUnit().value(), how.scale().value());
        SkippedRows skipped = new SkippedRows();
        List<Sample> rows = new ArrayList<>();
        for (int i = 0; i < table.rows(); i++) {
            int row = i;
            double along = how.centre().value()
                    + how.xUnit().value().size() * transform.value().applyAsDouble(x.get(i));
            double value = ySize * how.scale().value().toLinear(y.get(i));
            String fault = fault(how, x.get(i), y.get(i), along, value);
            if (fault.isEmpty()) {
                double error = errors.isEmpty()
                        ? 0
                        : Math.abs(value * errors.get().byRow().applyAsDouble(i));
                double phase =
                        phases.isEmpty() ? Double.NaN : phases.get().byRow().applyAsDouble(i);
                rows.add(new Sample(
                        along, value, Column.isOverflow(phase) ? Double.NaN : phase, error < 1e30 ? error : 0));
            } else if (!isBeyondItsSet(table, x, y, i)) {
                skipped.add(fault, () -> table.place().apply(row));
            }
        }
        if (rows.isEmpty()) {
            throw new InvalidInputException(
                    "No row has a number above zero in " + x.label() + " and a number in " + y.label() + ".");
        }
        rows.sort(Comparator.comparingDouble(Sample::x));
        List<Reason> notes = new ArrayList<>(List.of(Reason.words(summary(how, rows.size(), phases, errors))));
        transform.note().ifPresent(notes::add);
        how.decisions().forEach(decision -> decision.note().ifPresent(notes::add));
        Stream.of(table.remarks(), skipped.sentences(), cautions(how, rows, errors.isPresent()))
                .flatMap(List::stream)
                .map(Reason::words)
                .forEach(notes::add);
        return new MeasuredRows(how, rows, List.copyOf(notes));
    }

    private static String fault(Interpretation how, double x, double y, double along, double value) {
        if (Double.isNaN(x) || Double.isNaN(y)) {
            return "a cell that is empty or not a number";
        } else if (x == Column.UNCOMPUTED || y == Column.UNCOMPUTED) {
            return "a formula whose value was not saved";
        } else if (Column.isOverflow(x) || Column.isOverflow(y)) {
            return "an instrument's overflow value";
        } else if (!(along > 0)) {
            return "a " + noun(how) + " of zero or less";
        }
        return Double.isFinite(value) && Double.isFinite(along) ? "" : "a value that its scale does not allow";
    }

    /** A row that is empty in both columns belongs to a longer set of points beside them. */
    private static boolean isBeyondItsSet(DataTable table, Column x, Column y, int row) {
        return table.columns().size() > 3 && Double.isNaN(x.get(row)) && Double.isNaN(y.get(row));
    }

    private static String noun(Interpretation how) {
        return how.against().map(Input::noun).orElse("frequency");
    }

    private static String summary(
            Interpretation how,
            int count,
            Optional<CompanionColumns.Values> phases,
            Optional<CompanionColumns.Values> errors) {
        String unit = how.xUnit().value().symbol();
        return "Read " + count + (count == 1 ? " point (" : " points (")
                + how.table().format() + "): " + noun(how)
                + " from " + marked(how.x().value().label(), how.x()) + " in " + unit
                + (unit.contains("rad") ? ", divided by 2π" : "")
                + (how.isSweep() ? ", amplitude from " : ", frequency from ")
                + marked(how.y().value().label(), how.y())
                + (how.isSweep()
                        ? " as " + marked(how.scale().value().label(), how.scale())
                        : " in " + how.yUnit().value().symbol())
                + phases.map(found -> ", phase from " + found.source()).orElse("")
                + errors.map(found -> ", errors from " + found.source()).orElse("") + ".";
    }

    private static String marked(String text, Decision<?> decision) {
        return decision.assumed() ? text + " (assumed)" : text;
    }

    private static List<String> cautions(Interpretation how, List<Sample> rows, boolean errorsUsed) {
        List<String> cautions = new ArrayList<>();
        Column x = how.x().value();
        Column y = how.y().value();
        long unusable = rows.stream().filter(row -> row.y() <= 0).count();
        if (unusable > 0) {
            cautions.add(unusable + " of the values " + (unusable == 1 ? "is" : "are")
                    + " zero or less, and cannot be drawn or fitted"
                    + (how.isSweep() && how.scale().assumed() && 10 * unusable > rows.size()
                            ? "; are they in dB?"
                            : "."));
        }
        if (y.role() == ColumnRole.REAL || y.role() == ColumnRole.IMAGINARY) {
            how.table().columns().stream()
                    .filter(column -> column.isComplex() && column.name().contains(y.name()))
                    .findFirst()
                    .ifPresent(whole -> cautions.add(y.label()
                            + " is one part of a complex value, whose magnitude is column " + whole.number() + "."));
        }
        if (rows.size() > 2
                && rows.stream().allMatch(row -> row.y() == rows.get(0).y())) {
            cautions.add(y.label() + " is the same in every row, so it is hardly what was measured.");
        }
        how.table().columns().stream()
                .filter(column -> !column.equals(x) && !column.equals(y) && column.uncomputed() > 0)
                .findFirst()
                .ifPresent(column -> cautions.add(
                        "The formulas of " + column.label() + " were saved without their values, and were not used."));
        how.table().columns().stream()
                .filter(column -> y.role() != ColumnRole.AMPLITUDE && column.role() == ColumnRole.AMPLITUDE)
                .filter(column -> IntStream.range(0, column.rows()).allMatch(row -> column.get(row) == 0))
                .findFirst()
                .ifPresent(column -> cautions.add(column.label() + " is zero in every row, and was not used."));
        long passes = how.isSweep() && rows.size() > 20 ? new ColumnTrend(x).passes() : 1;
        if (passes > 1) {
            cautions.add("The frequencies run through their range " + passes + " times; all were taken as one sweep.");
        }
        if (x.hasErrors()
                || (!errorsUsed
                        && how.table().columns().stream()
                                .anyMatch(column -> column.role() == ColumnRole.ERROR && !column.equals(x)))) {
            cautions.add(
                    "The file has errors that were not used, since they do not read as those of " + y.label() + ".");
        }
        return cautions;
    }

    public Measurement measurement(String name) {
        List<Sample> signals = !how.overOmega()
                ? rows
                : rows.stream()
                        .map(row -> {
                            double omega = 2 * Math.PI * row.x();
                            return new Sample(row.x(), row.y() / omega, row.phase() - 90, row.error() / omega);
                        })
                        .toList();
        Measurement measurement = new Measurement(
                name,
                how.against(),
                how.signal().value(),
                how.signal().assumed(),
                MeasuredTrace.of(signals),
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
        return rows.size() <= MeasuredTrace.MAX_POINTS
                        || measurement.points().size()
                                == rows.stream().filter(row -> row.y() > 0).count()
                ? notes
                : Stream.concat(
                                notes.stream(),
                                Stream.of(Reason.words("Close neighbours were averaged, to "
                                        + measurement.points().size() + " points, each with the error of its mean.")))
                        .toList();
    }
}
