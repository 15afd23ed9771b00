package gaspocket.io.data.text;

/**
 * Where a text came from.
 *
 * @param title the name of its sheet, if it is one
 * @param encoding empty for a sheet, which has no separator or decimal mark to speak of
 */
record TableSource(String title, String encoding) {
    /** How a table was read, for a note. */
    String format(Separator separator, char decimalMark) {
        return encoding.isEmpty()
                ? "a workbook"
                : separator.plural() + ", a decimal " + (decimalMark == '.' ? "point" : "comma") + ", " + encoding;
    }
}
