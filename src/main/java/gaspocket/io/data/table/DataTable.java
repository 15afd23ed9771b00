package gaspocket.io.data.table;

import gaspocket.errors.Control;
import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.ReadingDoubt;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One table, record or sheet of a file. It has a column at least, and a row.
 *
 * @param title the sheet's or record's name; empty if there is none
 * @param format how it was read, such as "semicolons, a decimal comma, UTF-8"
 * @param remarks sentences on what was assumed or skipped in finding it
 */
public record DataTable(
        String title,
        List<Column> columns,
        Preamble preamble,
        String format,
        RowPlaces places,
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

    public DataTable withRemarks(List<String> more) {
        List<String> all = Stream.concat(remarks.stream(), more.stream()).toList();
        return new DataTable(title, columns, preamble, format, places, all, visibility);
    }

    /** With other columns, and without the file's cells, which may take much memory. */
    public DataTable keepingOnly(List<Column> others) {
        RowPlaces bare = new RowPlaces(places.noun(), places.numbers(), Optional.empty());
        return new DataTable(title, others, preamble, format, bare, remarks, visibility);
    }

    public int rows() {
        return columns.get(0).rows();
    }

    /** The columns with this number or, in any case, this name or else the start of it. A group's name before it may be left out. */
    public List<Column> find(String wanted) {
        String name = wanted.strip();
        if (name.matches("\\d*")) {
            return columns.stream()
                    .filter(column -> name.equals(Integer.toString(column.number())))
                    .toList();
        }
        Function<Pattern, List<Column>> named = form -> columns.stream()
                .filter(column -> form.matcher(column.name()).matches())
                .toList();
        return Stream.of("%s", ".*: %s", "%s.*", ".*: %s.*")
                .map(form -> named.apply(ColumnRole.words("(?s)" + form.replace("%s", Pattern.quote(name)))))
                .reduce(List.of(), (closer, looser) -> closer.isEmpty() ? looser : closer);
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
