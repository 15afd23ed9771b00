package gaspocket.io.data;

import gaspocket.io.data.table.AmplitudeScale;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.ColumnRole;
import gaspocket.io.data.table.ColumnTrend;
import gaspocket.io.data.table.ColumnUnit;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.Heading;
import gaspocket.units.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the phases and the errors that go with the measured column. */
final class CompanionColumns {
    private static final Pattern RELATIVE = ColumnRole.words("rel|relative");

    /** Values by row, the column that holds them, and how the summary names it. */
    record Values(IntToDoubleFunction byRow, Column column, String source) {}

    private CompanionColumns() {}

    /** In degrees. */
    static Optional<Values> phases(DataTable table, Column y) {
        if (y.isComplex()) {
            return Optional.of(new Values(y::phase, y, "the same"));
        }
        return companion(withRole(table, ColumnRole.PHASE), y).map(column -> {
            boolean radians = !column.unit().measures(Quantity.ANGLE) && fitsRadians(new ColumnTrend(column));
            double size = radians
                    ? Math.toDegrees(1)
                    : column.unit().measures(Quantity.ANGLE) ? column.unit().size() : 1;
            return new Values(
                    row -> size * column.get(row), column, column.label() + (radians ? " in radians (assumed)" : ""));
        });
    }

    /** A phase turns by many degrees across a resonance, so one that stays within ±2π is in radians. */
    private static boolean fitsRadians(ColumnTrend phase) {
        return phase.min() >= -6.3 && phase.max() <= 6.3 && phase.max() - phase.min() > 1;
    }

    /** As shares of the linear value. {@code unit} is that of y. */
    static Optional<Values> relativeErrors(DataTable table, Column y, ColumnUnit unit, AmplitudeScale scale) {
        if (y.hasErrors()) {
            return Optional.of(new Values(row -> y.error(row) * scale.relativeSlope(y.get(row)), y, "the same"));
        }
        List<Column> errors = withRole(table, ColumnRole.ERROR).stream()
                .filter(column -> !isOfAnother(column, y, table) && isMostlyPositive(column, y))
                .filter(column -> isRelative(column) || !Double.isNaN(factor(column.unit(), unit)))
                .toList();
        return companion(errors, y).map(column -> {
            ColumnUnit own = column.unit();
            double size = own.isDecibels() ? AmplitudeScale.DB.relativeSlope(0) : own.isPerCent() ? 0.01 : 1;
            double factor = factor(own, unit);
            IntToDoubleFunction share =
                    isRelative(column) ? row -> size : row -> factor * scale.relativeSlope(y.get(row));
            return new Values(row -> share.applyAsDouble(row) * column.get(row), column, column.label());
        });
    }

    private static boolean isRelative(Column error) {
        return error.unit().isDecibels()
                || error.unit().isPerCent()
                || error.heading().says(RELATIVE);
    }

    private static double factor(ColumnUnit ofError, ColumnUnit ofY) {
        return ofError.isWritten() ? ofError.factorTo(ofY) : 1;
    }

    /** A column called "Error" that is mostly zero holds an instrument's status. */
    private static boolean isMostlyPositive(Column error, Column y) {
        return 2 * Arrays.stream(error.numbers()).filter(value -> value > 0).count() > y.numbers().length;
    }

    /**
     * Whether a column of errors belongs to a column other than y. Its name may say so, as "phase_err" and
     * "frequencystddev" do, or it may stand directly after that other column.
     */
    private static boolean isOfAnother(Column error, Column y, DataTable table) {
        String subject = subject(error);
        ColumnRole about = Heading.of(subject, "").role();
        if ((about == ColumnRole.PHASE || about.isAbscissa()) && about != y.role()) {
            return true;
        }
        return !isNamedAfter(subject, y)
                && table.columns().stream()
                        .filter(other -> !other.equals(y) && other.role() != ColumnRole.ERROR)
                        .anyMatch(other -> isNamedAfter(subject, other)
                                || (other.number() == error.number() - 1 && other.role() != ColumnRole.PHASE));
    }

    /** The name of a column of errors, less the words that say so. */
    private static String subject(Column error) {
        return String.join("", error.heading().words())
                .toLowerCase(Locale.ROOT)
                .replaceAll("std(dev|ev)?|err(ors?)?|uncertainty|sigma|delta|^[δσ]|^d(?=f$)", "");
    }

    private static boolean isNamedAfter(String subject, Column column) {
        String name = String.join("", column.heading().words()).toLowerCase(Locale.ROOT);
        return !subject.isEmpty() && name.startsWith(subject);
    }

    private static List<Column> withRole(DataTable table, ColumnRole role) {
        return table.columns().stream().filter(column -> column.role() == role).toList();
    }

    /** Of some columns, the one that is named after y, or else the next, or else the one of the same channel. */
    private static Optional<Column> companion(List<Column> candidates, Column y) {
        List<Column> others =
                candidates.stream().filter(column -> !column.equals(y)).toList();
        String channel = y.name().replaceAll("\\D", "");
        return Stream.<Predicate<Column>>of(
                        column -> column.role() == ColumnRole.ERROR && isNamedAfter(subject(column), y),
                        column -> column.number() == y.number() + 1,
                        column -> column.name().replaceAll("\\D", "").equals(channel))
                .flatMap(test -> others.stream().filter(test))
                .findFirst();
    }
}
