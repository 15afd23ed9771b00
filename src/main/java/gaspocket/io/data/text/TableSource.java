package gaspocket.io.data.text;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a text came from.
 *
 * @param title the name of its sheet, if it is one
 * @param encoding empty for a sheet, which has no separator or decimal mark to speak of
 */
record TableSource(String title, String encoding) {
    private static final Pattern EXPONENT = Pattern.compile("\\d[eE][+-]?\\d");

    boolean isSheet() {
        return encoding.isEmpty();
    }

    /** What some cells show of the decimal mark. A sheet's stored numbers, which have an exponent, say nothing of its typed ones. */
    DecimalMark markOf(Stream<String> cells) {
        return DecimalMark.of(
                cells.filter(cell -> !isSheet() || !EXPONENT.matcher(cell).find())
                        .toList());
    }

    /** "line 12", or on a sheet "row 12". */
    String place(int number) {
        return (isSheet() ? "row " : "line ") + number;
    }

    /** How a table was read, for a note. */
    String format(Separator separator, char decimalMark) {
        return isSheet()
                ? "a workbook"
                : separator.plural() + ", a decimal " + (decimalMark == '.' ? "point" : "comma") + ", " + encoding;
    }
}
