package gaspocket.io.data.table;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** A rectangle of cells, such as B1:C2. Rows and columns count from 1, and both ends belong to it. */
public record CellRange(int top, int left, int bottom, int right) {
    /** A cell or a range that no sheet's name stands before, and that is no function such as LOG10. */
    private static final Pattern REFERENCE =
            Pattern.compile("(?<![\\w!.:])([A-Z]{1,3})([1-9]\\d{0,6})(?::([A-Z]{1,3})([1-9]\\d{0,6}))?+(?![\\w(!])");

    /** The distinct ranges of its own sheet that a text, such as a formula, names. */
    public static List<CellRange> allIn(String text) {
        return REFERENCE
                .matcher(text.replace("$", "").toUpperCase(Locale.ROOT))
                .results()
                .map(found -> new CellRange(
                        Integer.parseInt(found.group(2)),
                        columnOf(found.group(1)),
                        Integer.parseInt(Objects.requireNonNullElse(found.group(4), found.group(2))),
                        columnOf(Objects.requireNonNullElse(found.group(3), found.group(1)))))
                .distinct()
                .toList();
    }

    /** Of a cell such as B7; 0 if its name starts with no letter. */
    public static int columnOf(String cell) {
        int column = 0;
        for (int i = 0; i < Math.min(4, cell.length()) && Character.digit(cell.charAt(i), 36) > 9; i++) {
            column = 26 * column + Character.digit(cell.charAt(i), 36) - 9;
        }
        return column;
    }

    /** A, B, … Z, AA and so on. */
    public static String letters(int column) {
        return column == 0 ? "" : letters((column - 1) / 26) + (char) ('A' + (column - 1) % 26);
    }

    public boolean holdsRow(int row) {
        return row >= top && row <= bottom;
    }

    public boolean holdsColumn(int column) {
        return column >= left && column <= right;
    }
}
