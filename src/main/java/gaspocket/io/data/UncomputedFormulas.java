package gaspocket.io.data;

import gaspocket.errors.InvalidInputException;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.ColumnRole;
import gaspocket.io.data.table.DataTable;
import java.util.List;
import java.util.stream.Stream;

/** Refuses a table whose measurement may be in formulas that were saved without their values, as a script saves them. */
final class UncomputedFormulas {
    /**
     * Up to this many formulas without values in a column are taken for sums or means below the table, and their rows
     * are skipped.
     */
    private static final int FEW = 2;

    private UncomputedFormulas() {}

    static void refuse(DataTable table, UserChoices given) {
        for (Column column : table.columns()) {
            long count = column.uncomputed();
            if ((count > FEW || 2 * count > table.rows()) && mayBeRead(column, table, given)) {
                throw new InvalidInputException(
                        (column.name().isEmpty() ? "Column " + column.number() : column.label())
                                + " has formulas whose values were not saved; open the workbook in a spreadsheet program, recalculate, and save it once.");
            }
        }
    }

    private static boolean mayBeRead(Column column, DataTable table, UserChoices given) {
        if (Stream.of(given.x(), given.y())
                .anyMatch(name -> name != null && table.find(name).equals(List.of(column)))) {
            return true;
        }
        boolean xKnown = given.x() != null
                || table.columns().stream().anyMatch(other -> other.role().isAbscissa());
        boolean yKnown =
                given.y() != null || table.columns().stream().anyMatch(other -> other.role() == ColumnRole.AMPLITUDE);
        return switch (column.role()) {
            case PHASE, ERROR, TIME, INDEX, NO_RESPONSE -> false;
            case UNKNOWN -> !xKnown || !yKnown;
            case AMPLITUDE, REAL, IMAGINARY -> given.y() == null;
            case FREQUENCY, RADIUS, DIAMETER, DEPTH, PRESSURE -> given.x() == null || given.y() == null;
        };
    }
}
