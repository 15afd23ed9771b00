package gaspocket.io.data.table;

import gaspocket.errors.Control;
import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.ReadingDoubt;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * One table, record or sheet of a file. It has a column at least, and a row.
 *
 * @param title the sheet's or record's name; empty if there is none
 * @param format how it was read, such as "semicolons, a decimal comma, UTF-8"
 * @param place where a row stands in the file, such as "line 12"
 * @param remarks sentences on what was assumed or skipped in finding it
 */
public record DataTable(
        String title,
        List<Column> columns,
        Preamble preamble,
        String format,
        IntFunction<String> place,
        List<String> remarks,
        Visibility visibility) {
    /** The most tables in one file, and the most columns in one table. */
    public static final int MAX_TABLES = 10_000;

    public static final int MAX_COLUMNS = 256;

    /** How a workbook shows the table's sheet. Any other table is visible. */
    public enum Visibility {
        /** The workbook opens on it. */
        IN_FRONT,
        VISIBLE,
        HIDDEN
    }

    public DataTable(
            String title,
            List<Column> columns,
            Preamble preamble,
            String format,
            IntFunction<String> place,
            List<String> remarks) {
        this(title, columns, preamble, format, place, remarks, Visibility.VISIBLE);
    }

    /** With what is known of its sheet. */
    public DataTable onSheet(Visibility shown, List<String> ofSheet) {
        return new DataTable(
                title,
                columns,
                preamble,
                format,
                place,
                Stream.concat(ofSheet.stream(), remarks.stream()).toList(),
                shown);
    }

    /** A table of these columns, and of the magnitude of each pair of real and imaginary parts among them. */
    public static DataTable withComplexPairs(
            String title,
            List<Column> columns,
            Preamble preamble,
            String format,
            IntFunction<String> place,
            List<String> remarks) {
        return new DataTable(title, ComplexPairs.added(columns), preamble, format, place, remarks);
    }

    public int rows() {
        return columns.get(0).rows();
    }

    /** The columns with this number or, in any case, this name or the start of it. */
    public List<Column> find(String wanted) {
        String name = wanted.strip();
        List<Column> found = columns.stream()
                .filter(column -> name.matches("\\d+")
                        ? name.equals(Integer.toString(column.number()))
                        : column.name().equalsIgnoreCase(name))
                .toList();
        return !found.isEmpty() || name.matches("\\d*")
                ? found
                : columns.stream()
                        .filter(column ->
                                column.name().toLowerCase(Locale.ROOT).startsWith(name.toLowerCase(Locale.ROOT)))
                        .toList();
    }

    /** The one column that a user names. */
    public Column column(Control control, String wanted) {
        List<Column> found = find(wanted);
        if (found.size() != 1) {
            throw ReadingDoubt.NO_SUCH_COLUMN.exception(
                    Column.list(found.isEmpty() ? columns : found), ErrorPhrases.quote(wanted), control);
        }
        return found.get(0);
    }
}
