package gaspocket.io.data.workbook;

import gaspocket.io.data.text.Cell;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the notes that stand beside a sheet's table, and removes them from its rows. What stands above it stays, as its preamble. */
final class SideNotes {
    /** The fewest numbers, one below the other, that are a column of a table. */
    private static final int LEAST_RUN = 3;
    /** A list of names and values is seldom longer than this. */
    private static final int LONGEST_LIST = 30;

    private static final int HEADER_LINES = 3;

    private final SheetCells cells;
    private final int[] numbers;
    private final int longest;
    private final BitSet dataLines = new BitSet();
    /** The columns that are kept. */
    private final BitSet table = new BitSet();

    private SideNotes(SheetCells cells) {
        this.cells = cells;
        numbers = new int
                [1 + IntStream.range(0, cells.size()).map(cells::column).max().orElse(0)];
        IntStream.range(0, cells.size()).filter(cells::isNumber).forEach(cell -> numbers[cells.column(cell)]++);
        longest = IntStream.of(numbers).max().orElseThrow();
    }

    /** Returns a sentence, if there were any. */
    static Optional<String> remove(SheetCells cells) {
        SideNotes notes = new SideNotes(cells);
        // Where the sheet is wider than it is long, the quantities may be its rows, and their names stand beside them.
        return notes.longest < LEAST_RUN
                        || notes.columns().filter(notes::isLong).count() > notes.longest
                ? Optional.empty()
                : notes.remove();
    }

    private IntStream columns() {
        return IntStream.range(0, numbers.length);
    }

    private boolean isLong(int column) {
        return 2 * numbers[column] >= longest;
    }

    private Optional<String> remove() {
        int[] filled = findDataLines();
        if (dataLines.isEmpty()) {
            return Optional.empty();
        }
        table.or(core(filled));
        if (table.cardinality() == numbers.length) {
            return Optional.empty();
        }
        table.or(furtherColumns());
        removeSummaries();
        Optional<String> first = Optional.empty();
        for (int line = 0; line < cells.lines(); line++) {
            int[] aside = cells.cellsOf(line)
                    .filter(cell -> !table.get(cells.column(cell)))
                    .toArray();
            if (aside.length > 0 && isBesideTable(line)) {
                first = first.isPresent()
                        ? first
                        : Optional.of(CellRange.name(cells.row(line), cells.column(aside[0])));
                IntStream.of(aside).forEach(cells::remove);
            }
        }
        return first.map(cell -> "Left out the notes beside the table, from " + cell + ".");
    }

    /** Removes the numbers of the last rows, where a lone label beside them makes them a mean or a sum of the others. */
    private void removeSummaries() {
        for (int line = dataLines.length() - 1; line > 0; line--) {
            int[] aside = cells.cellsOf(line)
                    .filter(cell -> !table.get(cells.column(cell)))
                    .toArray();
            if (aside.length != 1 || !Cell.namesASummary(cells.text(aside[0]))) {
                return;
            }
            cells.cellsOf(line).filter(cells::isNumber).forEach(cells::remove);
        }
    }

    /**
     * Marks as data each line that has at least two numbers in long columns. Returns, for each column, how many of
     * those lines have a cell in it.
     */
    private int[] findDataLines() {
        int[] filled = new int[numbers.length];
        for (int line = 0; line < cells.lines(); line++) {
            int count = 0;
            for (int cell = cells.first(line); cell < cells.first(line + 1); cell++) {
                count += cells.isNumber(cell) && isLong(cells.column(cell)) ? 1 : 0;
            }
            dataLines.set(line, count >= 2);
            for (int cell = cells.first(line); count >= 2 && cell < cells.first(line + 1); cell++) {
                filled[cells.column(cell)]++;
            }
        }
        return filled;
    }

    /** Of the runs of neighbouring columns that are mostly filled, the one with the most numbers. */
    private BitSet core(int[] filled) {
        int rows = dataLines.cardinality();
        BitSet core = new BitSet();
        long most = 0;
        for (int from = 0, to = 0; to <= numbers.length; to++) {
            if (to == numbers.length || 2 * filled[to] <= rows) {
                long sum = Arrays.stream(numbers, from, to).sum();
                if (sum > most) {
                    most = sum;
                    core.clear();
                    core.set(from, to);
                }
                from = to + 1;
            }
        }
        return core;
    }

    /** Long columns, and shorter ones that start with the table; but not the values in a list of names. */
    private BitSet furtherColumns() {
        int[] named = new int[numbers.length];
        BitSet startWithTable = new BitSet();
        for (int line = 0; line < cells.lines(); line++) {
            boolean afterName = false;
            for (int cell = cells.first(line); cell < cells.first(line + 1); cell++) {
                int column = cells.column(cell);
                afterName &= cell > cells.first(line) && cells.column(cell - 1) == column - 1;
                if (table.get(column) || !cells.isNumber(cell)) {
                    afterName = !table.get(column);
                } else {
                    named[column] += afterName ? 1 : 0;
                    startWithTable.set(column, startWithTable.get(column) || startsARun(line, column));
                }
            }
        }
        BitSet further = new BitSet();
        columns()
                .filter(column -> 2 * named[column] > numbers[column]
                        ? isLong(column) && longest > LONGEST_LIST
                        : isLong(column) || startWithTable.get(column))
                .forEach(further::set);
        return further;
    }

    private boolean startsARun(int line, int column) {
        return dataLines.get(line)
                && (line == 0 || !dataLines.get(line - 1))
                && !cells.isNumber(cells.find(line - 1, column))
                && IntStream.range(line, line + LEAST_RUN).allMatch(below -> cells.isNumber(cells.find(below, column)));
    }

    /** Whether a line is a row of the table or of its header, or is below their start and has nothing but notes. */
    private boolean isBesideTable(int line) {
        if (dataLines.get(line)) {
            return true;
        }
        int[] own = cells.cellsOf(line)
                .filter(cell -> table.get(cells.column(cell)))
                .toArray();
        boolean anyNumber = IntStream.of(own).anyMatch(cells::isNumber);
        boolean aboveData = line + 1 < cells.lines() && dataLines.get(line + 1);
        boolean nearData = !dataLines.get(line, line + HEADER_LINES + 1).isEmpty();
        boolean belowData = line > 0 && dataLines.get(line - 1) && cells.row(line) == cells.row(line - 1) + 1;
        return aboveData
                || belowData
                || (nearData && own.length >= 2 && !anyNumber)
                || (own.length == 0 && line > dataLines.nextSetBit(0));
    }
}
