package gaspocket.io.data.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * Where a table's rows stand in their file.
 *
 * @param noun what the numbers count, such as "line"
 * @param numbers gives the number of a row, from its index
 * @param grid the cells that the rows were read from; empty unless each line of the file is a row of cells
 */
public record RowPlaces(String noun, IntUnaryOperator numbers, Optional<CellGrid> grid) {
    /** For a file whose points have no lines of their own. */
    public static final RowPlaces POINTS = new RowPlaces("point", row -> row + 1, Optional.empty());

    /**
     * The lines of a text, or the rows of a sheet, that are not blank.
     *
     * @param numbers gives the number that a line has in its file, from its index
     * @param tableIn gives the table that a range reaches, or the several as one, without the columns beyond the range
     */
    public record CellGrid(
            int size,
            IntUnaryOperator numbers,
            IntFunction<List<String>> cells,
            Function<CellRange, Optional<DataTable>> tableIn) {}

    public int number(int row) {
        return numbers.applyAsInt(row);
    }
}
