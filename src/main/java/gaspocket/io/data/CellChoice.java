package gaspocket.io.data;

import gaspocket.errors.Control;
import gaspocket.errors.ReadingDoubt;
import gaspocket.io.data.table.CellRange;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.RowPlaces;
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

    public boolean takesAnyRowOf(DataTable table) {
        return IntStream.range(0, table.rows())
                .anyMatch(row -> !leavesOut(table.places().number(row)));
    }

    /** The table as it is to be read. It lets go of the file's cells, which may be large. */
    public DataTable applyTo(DataTable found) {
        DataTable table = found.places()
                .grid()
                .filter(grid -> !ranges.isEmpty())
                .map(grid -> grid.tableIn(bounds(found)))
                .orElse(Optional.of(found))
                .filter(this::takesAnyRowOf)
                .orElseThrow(() -> ReadingDoubt.NO_ROW_LEFT.exception(Control.ROWS));
        RowPlaces places = table.places();
        long count = IntStream.range(0, table.rows())
                .map(places::number)
                .filter(this::leavesOut)
                .count();
        return table.with(
                table.columns().stream()
                        .map(column -> column.leavingOut(row -> leavesOut(places.number(row))
                                || (column.isLeftOut(row) && !picked.containsKey(places.number(row)))))
                        .toList(),
                new RowPlaces(places.noun(), places.numbers(), Optional.empty()),
                count == 0 ? List.of() : List.of("Left out " + count + " of " + table.rows() + " rows, as chosen."));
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
