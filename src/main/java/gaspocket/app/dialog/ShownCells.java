package gaspocket.app.dialog;

import gaspocket.io.data.table.CellRange;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.RowPlaces.CellGrid;
import gaspocket.units.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The texts that the card shows for a table: the cells of its sheet or text or, where its points have no rows of their own
 * in the file, its columns as they were read. Rows count from 0, and columns from 1.
 */
final class ShownCells {
    private static final int DIGITS = 7;
    private static final int HEADER_LINES = 2;
    private static final int MEASURED_LINES = 20;
    private static final int MOST_CHARACTERS = 20;

    /** How many lines, spread over all, are looked at to find the widest. */
    private static final int SAMPLED_LINES = 500;

    /** A workbook's number as the reader writes it, with all the digits that were stored. */
    private static final Pattern STORED = Pattern.compile("^-?\\d+\\.\\d+[eE][+-]?\\d+");

    private final DataTable table;
    private final Optional<CellGrid> grid;

    ShownCells(DataTable table) {
        this.table = table;
        grid = table.places().grid();
    }

    /** The tables of one sheet or text have the same cells. */
    boolean isOf(DataTable other) {
        return hasGrid() ? grid.equals(other.places().grid()) : table.equals(other);
    }

    boolean hasGrid() {
        return grid.isPresent();
    }

    private boolean isSheet() {
        return table.places().noun().equals("row");
    }

    int size() {
        return grid.map(CellGrid::size).orElse(table.rows());
    }

    int width() {
        return grid.map(cells -> IntStream.range(0, size())
                        .filter(i -> i < SAMPLED_LINES || i % (size() / SAMPLED_LINES) == 0)
                        .map(i -> cells.cells().apply(i).size())
                        .max()
                        .orElse(0))
                .orElse(table.columns().size());
    }

    /** The number that a row has in the file. */
    int number(int index) {
        return grid.map(CellGrid::numbers).orElse(table.places().numbers()).applyAsInt(index);
    }

    /** The row from which a view shows the table with its header. */
    int headerIndex() {
        return Math.max(0, firstIndex() - HEADER_LINES);
    }

    private int firstIndex() {
        return indexOf(table.places().number(0));
    }

    int indexOf(int number) {
        return IntStream.range(0, size())
                .filter(i -> number(i) >= number)
                .findFirst()
                .orElse(0);
    }

    /** How many characters a column needs for its name and its first values. A preamble's long lines do not count. */
    int characters(int column) {
        int first = firstIndex();
        IntStream lengths = column == 0
                ? IntStream.of(Integer.toString(number(size() - 1)).length())
                : IntStream.range(Math.max(0, first - 1), Math.min(size(), first + MEASURED_LINES))
                        .map(i -> text(i, column).length());
        return Math.min(
                MOST_CHARACTERS,
                Math.max(title(column).length() + 1, lengths.max().orElse(0)));
    }

    /** The number by which the reader knows a column. */
    int columnNumber(int column) {
        return hasGrid() ? column : table.columns().get(column - 1).number();
    }

    /** Column 0 holds the numbers of the rows. */
    String title(int column) {
        if (column == 0) {
            return table.places().noun();
        }
        return !hasGrid()
                ? ColumnForm.describe(table.columns().get(column - 1))
                : isSheet() ? CellRange.letters(column) : Integer.toString(column);
    }

    String text(int index, int column) {
        if (grid.isEmpty()) {
            return text(table.columns().get(column - 1).get(index));
        }
        List<String> cells = grid.get().cells().apply(index);
        String cell = column <= cells.size() ? cells.get(column - 1) : "";
        return isSheet() ? STORED.matcher(cell).replaceFirst(number -> text(Double.parseDouble(number.group()))) : cell;
    }

    private static String text(double value) {
        return Double.isNaN(value) ? "" : value == Column.UNCOMPUTED ? "no value" : Numbers.format(value, DIGITS);
    }
}
