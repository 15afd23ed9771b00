package gaspocket.io.data.workbook;

import gaspocket.io.data.table.ColumnRole;
import gaspocket.io.data.table.ColumnUnit;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.Heading;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Joins the rows of a header that has merged cells into its lowest one, so that each column has its whole name and its unit there. */
final class MergedHeaders {
    /** How many lines above a table's first row a merged cell may start. */
    private static final int REACH = 4;
    /** A larger merged cell is a box for remarks. */
    private static final int LARGEST = 64;

    private final SheetCells cells;
    private final List<CellRange> merged;

    private MergedHeaders(SheetCells cells, List<CellRange> merged) {
        this.cells = cells;
        this.merged = merged;
    }

    static void join(SheetCells cells, List<CellRange> merged) {
        MergedHeaders all = new MergedHeaders(cells, merged);
        List<CellRange> small = merged.stream()
                .filter(range -> range.top() >= 0
                        && range.left() >= 0
                        && range.bottom() >= range.top()
                        && range.right() >= range.left())
                .filter(range -> (range.bottom() - range.top() + 1L) * (range.right() - range.left() + 1L) <= LARGEST)
                .toList();
        small.forEach(all::removeCovered);
        small.stream()
                .filter(all::holdsText)
                .collect(Collectors.groupingBy(all::firstDataLineBelow))
                .forEach((line, ranges) -> {
                    if (line >= 0 && ranges.size() <= DataTable.MAX_COLUMNS) {
                        new MergedHeaders(cells, ranges).joinAbove(line);
                    }
                });
    }

    private int cellAt(int row, int column) {
        int line = cells.lineFrom(row);
        return line < cells.lines() && cells.row(line) == row ? cells.find(line, column) : -1;
    }

    /** A merged cell shows its first value alone, though the others may be saved. */
    private void removeCovered(CellRange range) {
        for (int row = range.top(); row <= range.bottom(); row++) {
            for (int column = row == range.top() ? range.left() + 1 : range.left(); column <= range.right(); column++) {
                int cell = cellAt(row, column);
                if (cell >= 0) {
                    cells.remove(cell);
                }
            }
        }
    }

    private boolean holdsText(CellRange range) {
        int cell = cellAt(range.top(), range.left());
        return cell >= 0 && !cells.isNumber(cell);
    }

    private int[] numberColumns(int line) {
        return cells.cellsOf(line)
                .filter(cells::isNumber)
                .map(cells::column)
                .limit(DataTable.MAX_COLUMNS)
                .toArray();
    }

    /** −1 unless the range heads some of a table's columns. One over all of them is a title. */
    private int firstDataLineBelow(CellRange range) {
        int own = cells.lineFrom(range.top());
        return IntStream.range(own, Math.min(cells.lines(), own + REACH + 1))
                .filter(line -> numberColumns(line).length >= 2)
                .limit(1)
                .filter(line -> {
                    int[] columns = numberColumns(line);
                    long headed = IntStream.of(columns)
                            .filter(column -> range.holds(range.top(), column))
                            .count();
                    return cells.row(line) > range.bottom() && headed > 0 && headed < columns.length;
                })
                .findFirst()
                .orElse(-1);
    }

    /** A cell that is merged across heads the line below it. */
    private int lowestLine(CellRange range, int dataLine) {
        int last = cells.lineFrom(range.bottom() + 1) - 1;
        return Math.min(dataLine - 1, range.right() > range.left() ? last + 1 : last);
    }

    private void joinAbove(int dataLine) {
        int top = merged.stream()
                .mapToInt(range -> cells.lineFrom(range.top()))
                .min()
                .orElseThrow();
        int bottom = merged.stream()
                .mapToInt(range -> lowestLine(range, dataLine))
                .max()
                .orElseThrow();
        SortedMap<Integer, String> names = new TreeMap<>();
        cells.cellsOf(bottom).forEach(cell -> names.put(cells.column(cell), cells.text(cell)));
        IntStream.concat(IntStream.of(numberColumns(dataLine)), merged.stream().mapToInt(CellRange::left))
                .forEach(column -> names.put(column, name(top, bottom, column)));
        // Equal names are told apart by their group's.
        List<String> all = List.copyOf(names.values());
        names.replaceAll((column, name) -> {
            String group = shown(top, column);
            return Collections.frequency(all, name) > 1 && !name.contains(group) ? group + ": " + name : name;
        });
        cells.rewrite(cells.row(bottom), names);
    }

    private Optional<CellRange> rangeAt(int line, int column) {
        return merged.stream()
                .filter(range -> range.holds(cells.row(line), column))
                .findFirst();
    }

    private String shown(int line, int column) {
        int cell = rangeAt(line, column)
                .map(range -> cellAt(range.top(), range.left()))
                .orElseGet(() -> cells.find(line, column));
        return cell < 0 ? "" : cells.text(cell);
    }

    private String name(int top, int bottom, int column) {
        String name = shown(bottom, column);
        for (int line = bottom - 1; line >= top; line--) {
            String upper = shown(line, column);
            name = name.contains(upper)
                    ? name
                    : joined(upper, name, rangeAt(line, column).isPresent());
        }
        return name;
    }

    /** A group's name counts for a column where it says what is measured, and the column's own does not say otherwise. */
    private static String joined(String upper, String lower, boolean group) {
        String unit = lower.replaceAll("^[(\\[](.*)[)\\]]$", "$1");
        if (lower.isEmpty()) {
            return upper;
        } else if (!unit.equals(lower)
                || (ColumnUnit.parse(unit).isPresent() && !(group && unit.matches("[A-UW-Z\\d]")))) {
            return upper + " (" + unit + ")";
        }
        Heading above = Heading.of(upper, "");
        ColumnRole own = Heading.of(lower, "").role();
        boolean tells = above.role() != ColumnRole.UNKNOWN || above.unit().isWritten();
        return group && tells && (own == ColumnRole.UNKNOWN || own == above.role()) ? upper + ": " + lower : lower;
    }
}
