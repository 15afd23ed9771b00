package gaspocket.io.data.workbook;

import gaspocket.io.data.table.CellRange;
import gaspocket.io.data.table.DataTable;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds the formulas that sum up other cells of their own column or row, as a mean does. Their values are no measurements. */
final class SummaryFormulas {
    /** A whole column of a named table, as in Pits[Radius]. One cell of it has @ or #This Row. */
    private static final Pattern WHOLE_COLUMN = Pattern.compile("(?is)(?!.*(@|#This Row)).*\\[[^]]*\\p{L}.*");

    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** For each column, the rows in which it has such a formula. */
    private final Map<Integer, BitSet> overOwnColumn = new HashMap<>();

    private final Map<Integer, BitSet> overOwnRow = new HashMap<>();

    private final Map<String, Formula> shared = new HashMap<>();
    private final Map<Integer, String> lastInColumn = new HashMap<>();

    /**
     * @param shape its text without digits, which stays the same when it is filled down
     * @param mayContinue whether it could be one step of a series, since none of its ranges ends further up than the cell above
     */
    private record Formula(String shape, boolean overColumn, boolean overRow, boolean mayContinue) {}

    /** The cells come in the order of reading. Of those that have the same {@code sharedId}, only the first has a text. */
    void add(int row, int column, String sharedId, String text) {
        Formula formula =
                text.isEmpty() && shared.containsKey(sharedId) ? shared.get(sharedId) : read(row, column, text);
        if (!sharedId.isEmpty()) {
            shared.put(sharedId, formula);
        }
        boolean sameAsAbove = (row - 1 + formula.shape).equals(lastInColumn.put(column, row + formula.shape));
        if (sameAsAbove && formula.mayContinue) {
            rows(overOwnColumn, column).clear(row - 1);
        } else {
            rows(overOwnColumn, column).set(row, formula.overColumn);
        }
        rows(overOwnRow, column).set(row, formula.overRow);
    }

    private Formula read(int row, int column, String text) {
        List<CellRange> named = CellRange.allIn(text);
        List<CellRange> inColumn = named.stream()
                .filter(range -> range.holdsColumn(column) && !range.holdsRow(row))
                .toList();
        int cells = inColumn.stream()
                .mapToInt(range -> range.bottom() - range.top() + 1)
                .sum();
        boolean ofSummary = inColumn.stream().anyMatch(range -> isSummary(range.top(), column, false));
        return new Formula(
                DIGITS.matcher(text).replaceAll(""),
                cells >= 2
                        || ofSummary
                        || (named.isEmpty() && WHOLE_COLUMN.matcher(text).matches()),
                named.stream().anyMatch(range -> range.holdsRow(row) && range.right() > range.left()),
                inColumn.stream().allMatch(range -> range.top() == range.bottom() || range.bottom() >= row - 1));
    }

    /** The last row of a named table that has a row of totals. */
    void addTotals(CellRange table) {
        for (int column = table.left(); column <= Math.min(table.right(), DataTable.MAX_COLUMNS); column++) {
            rows(overOwnColumn, column).set(table.bottom());
        }
    }

    private static BitSet rows(Map<Integer, BitSet> byColumn, int column) {
        return byColumn.computeIfAbsent(column, first -> new BitSet());
    }

    boolean isSummary(int row, int column, boolean quantitiesInRows) {
        return rows(quantitiesInRows ? overOwnRow : overOwnColumn, column).get(row);
    }
}
