package gaspocket.io.data;

import gaspocket.errors.Control;
import gaspocket.errors.ReadingDoubt;
import gaspocket.io.data.table.CellRange;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.RowPlaces.CellGrid;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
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

    /** How many rows of a table it leaves out. */
    public long countIn(DataTable table) {
        return IntStream.range(0, table.rows())
                .map(table.places()::number)
                .filter(this::leavesOut)
                .count();
    }

    /** The table as it is to be read. */
    public DataTable applyTo(DataTable found) {
        Optional<CellGrid> grid = found.places().grid().filter(cells -> !ranges.isEmpty());
        DataTable table = (grid.isEmpty()
                        ? Optional.of(found)
                        : grid.get().tableIn().apply(bounds(found)))
                .filter(reached -> countIn(reached) < reached.rows())
                .orElseThrow(() -> ReadingDoubt.NO_ROW_LEFT.exception(Control.ROWS));
        IntUnaryOperator number = table.places().numbers();
        List<Column> columns = table.columns().stream()
                .map(column -> column.leavingOut(row -> leavesOut(number.applyAsInt(row))
                        || (column.isLeftOut(row) && !picked.containsKey(number.applyAsInt(row)))))
                .toList();
        long count = countIn(table);
        return table.keepingOnly(columns)
                .withRemarks(
                        count == 0
                                ? List.of()
                                : List.of("Left out " + count + " of " + table.rows() + " rows, as chosen."));
    }

    /** One range around all. A range with no end stays within the table that was found. */
    private CellRange bounds(DataTable found) {
        int last = found.places().number(found.rows() - 1);
        IntSummaryStatistics rows = ranges.stream()
                .flatMapToInt(range -> range.bottom() == END
                        ? IntStream.of(Math.max(range.top(), last))
                        : IntStream.of(range.top(), range.bottom()))
                .summaryStatistics();
        return new CellRange(
                rows.getMin(),
                ranges.get(0).left(),
                rows.getMax(),
                ranges.get(0).right());
    }
}
