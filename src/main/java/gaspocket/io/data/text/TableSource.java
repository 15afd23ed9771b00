package gaspocket.io.data.text;

import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.ComplexPairs;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.Preamble;
import gaspocket.io.data.table.RowPlaces;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a text came from.
 *
 * @param title the name of its sheet, if it is one
 * @param encoding empty for a sheet, which has no separator or decimal mark to speak of
 * @param remarks sentences that hold for each of its tables
 */
public record TableSource(
        String title, String encoding, DataTable.Visibility visibility, List<String> remarks, Summaries summaries) {
    private static final Pattern EXPONENT = Pattern.compile("\\d[eE][+-]?\\d");

    /** Tells the cells whose formula sums up other values of the same quantity. */
    public interface Summaries {
        boolean isSummary(int row, int column, boolean quantitiesInRows);
    }

    boolean isSheet() {
        return encoding.isEmpty();
    }

    /** What some cells show of the decimal mark. A sheet's stored numbers, which have an exponent, say nothing of its typed ones. */
    DecimalMark markOf(Stream<String> cells) {
        return DecimalMark.of(
                cells.filter(cell -> !isSheet() || !EXPONENT.matcher(cell).find())
                        .toList());
    }

    String rowNoun() {
        return isSheet() ? "row" : "line";
    }

    /** How a table was read, for a note. */
    String format(Separator separator, char decimalMark) {
        return isSheet()
                ? "a workbook"
                : separator.plural() + ", a decimal " + (decimalMark == '.' ? "point" : "comma") + ", " + encoding;
    }

    /** A table of these columns, and of the magnitude of each pair of real and imaginary parts among them. */
    DataTable table(List<Column> columns, Preamble preamble, String format, RowPlaces places) {
        return new DataTable(title, ComplexPairs.added(columns), preamble, format, places, remarks, visibility);
    }
}
