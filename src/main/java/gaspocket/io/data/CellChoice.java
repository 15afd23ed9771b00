package gaspocket.io.data;

import gaspocket.errors.Control;
import gaspocket.errors.ReadingDoubt;
import gaspocket.io.data.table.CellRange;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.RowPlaces;
import gaspocket.io.data.table.RowPlaces.CellGrid;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The cells of a table that a user wants read. Rows are counted as the file counts them.
 *
 * @param ranges where the table is; empty if that is left to the reader
 * @param picked the single rows that are taken (true) or left out (false), whatever the ranges and the reader say
 */
public record CellChoice(List<CellRange> ranges, Map<Integer, Boolean> picked) {
    public static final CellChoice ALL = new CellChoice(List.of(), Map.of());

    /** The last row or column of a range that runs to the table's end. */
    public static final int END = Integer.MAX_VALUE;

    public boolean leavesOut(int number) {
        return !picked.getOrDefault(
                number, ranges.isEmpty() || ranges.stream().anyMatch(range -> range.holdsRow(number)));
    }

    public long countLeftOut(DataTable table) {
        return IntStream.range(0, table.rows())
                .map(table.places()::number)
                .filter(this::leavesOut)
                .count();
    }

    /** The table as it is to be read. */
    public DataTable applyTo(DataTable found) {
        Optional<CellGrid> grid = found.places().grid().filter(cells -> !ranges.isEmpty());
        Optional<DataTable> reached =
                grid.isEmpty() ? Optional.of(found) : grid.get().tableIn().apply(bounds(found));
        DataTable table = reached.filter(each -> countLeftOut(each) < each.rows())
                .orElseThrow(() -> ReadingDoubt.NO_ROW_LEFT.exception(Control.ROWS));
        RowPlaces places = table.places();
        DataTable chosen = table.keepingOnly(table.columns().stream()
                .map(column -> column.leavingOut(row -> leavesOut(places.number(row))
                        || (column.isLeftOut(row) && !picked.containsKey(places.number(row)))))
                .toList());
        long count = countLeftOut(table);
        String remark = "Left out " + count + " of " + table.rows() + " rows, as chosen.";
        return count == 0 ? chosen : chosen.withRemarks(List.of(remark));
    }

    /** One range around all. A range with no end stays within the table that was found. */
    private CellRange bounds(DataTable found) {
        int last = found.places().number(found.rows() - 1);
        IntSummaryStatistics rows = ranges.stream()
                .flatMapToInt(range -> range.bottom() == END
                        ? IntStream.of(Math.max(range.top(), last))
                        : IntStream.of(range.top(), range.bottom()))
                .summaryStatistics();
        CellRange first = ranges.get(0);
        return new CellRange(rows.getMin(), first.left(), rows.getMax(), first.right());
    }
}
