package gaspocket.io.data.workbook;

import gaspocket.io.data.table.CellRange;
import gaspocket.io.data.table.ColumnRole;
import gaspocket.io.data.table.ColumnUnit;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.Heading;
import gaspocket.io.data.text.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives a merged cell's value to each row that it covers. Where merged cells tie the rows of a header together, the lowest
 * row gets each column's whole name.
 */
final class MergedCells {
    private MergedCells() {}

    static void spread(SheetCells cells, List<CellRange> merged) {
        // For each row that is tied to the next, the ranges that tie it.
        SortedMap<Integer, List<CellRange>> ties = new TreeMap<>();
        for (CellRange range : merged) {
            String value = cells.get(range.top(), range.left());
            boolean isName = !value.isEmpty() && !Cell.isNumber(value);
            for (int row = range.top(); row <= Math.min(range.bottom(), cells.lastRow()); row++) {
                // A merged cell shows its first value alone, though the others may be saved.
                for (int column = Math.min(range.right(), cells.row(row).size()); column > range.left(); column--) {
                    cells.set(row, column, "");
                }
                if (cells.row(row).stream().anyMatch(cell -> !cell.isEmpty())) {
                    cells.set(row, range.left(), value);
                }
                if (isName && (row < range.bottom() || range.right() > range.left())) {
                    ties.computeIfAbsent(row, first -> new ArrayList<>()).add(range);
                }
            }
        }
        ties.forEach((row, ranges) -> {
            if (!holdsPoints(cells, row) && !holdsPoints(cells, row + 1) && !isTitle(cells, row, ranges.get(0))) {
                joinToNext(cells, row, ranges);
            }
        });
    }

    private static boolean holdsPoints(SheetCells cells, int row) {
        return cells.row(row).stream().filter(Cell::isNumber).count() >= 2;
    }

    /** A title spans everything in its own row and the next. */
    private static boolean isTitle(SheetCells cells, int row, CellRange range) {
        return Stream.of(cells.row(row), cells.row(row + 1))
                .allMatch(texts -> IntStream.range(0, texts.size())
                        .allMatch(i -> texts.get(i).isEmpty() || range.holdsColumn(i + 1)));
    }

    private static void joinToNext(SheetCells cells, int row, List<CellRange> ranges) {
        int width = Math.max(cells.row(row).size(), cells.row(row + 1).size());
        for (int column = 1; column <= Math.min(width, DataTable.MAX_COLUMNS); column++) {
            int first = column;
            for (CellRange range : ranges) {
                first = range.holdsColumn(column) ? range.left() : first;
            }
            cells.set(row + 1, column, joined(cells.get(row, first), cells.get(row + 1, column)));
        }
    }

    /** The upper name is left out where it would change what the lower one says is measured. */
    private static String joined(String upper, String lower) {
        String unit = lower.replaceAll("^[(\\[](.*)[)\\]]$", "$1");
        if (upper.isEmpty() || lower.isEmpty() || upper.equals(lower)) {
            return upper.isEmpty() ? lower : upper;
        } else if (!unit.equals(lower) || ColumnUnit.besideNumber(unit).isPresent()) {
            return upper + " (" + unit + ")";
        }
        ColumnRole own = Heading.of(lower, "").role();
        String both = upper + ": " + lower;
        return own == ColumnRole.UNKNOWN || own == Heading.of(both, "").role() ? both : lower;
    }
}
