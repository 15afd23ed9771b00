package gaspocket.io.data.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;

/**
 * The filled cells of a sheet, row by row. They are kept in arrays, so that millions take little memory. A cell is known by
 * its index, and a line is a row that has a filled cell. Rows and columns count from 0.
 */
final class SheetCells {
    static final int MAX_COLUMNS = 1 << 14;
    static final int MAX_ROWS = 1 << 20;

    /** What a cell holds. */
    enum Kind {
        STORED_NUMBER,
        /** Text that reads as a number. */
        TYPED_NUMBER,
        /** A formula whose value was not saved. */
        UNCOMPUTED,
        DATE,
        TEXT,
        REMOVED;

        boolean isNumber() {
            return this == STORED_NUMBER || this == TYPED_NUMBER || this == UNCOMPUTED;
        }
    }

    private static final List<Kind> KINDS = List.of(Kind.values());

    /** The stored numbers, each followed by a tab. */
    private final StringBuilder numbers = new StringBuilder();

    private final List<String> texts = new ArrayList<>();
    /** For each cell, where its text is in one of those two. */
    private int[] places = new int[256];

    private short[] columns = new short[256];
    private byte[] kinds = new byte[256];
    private int count;
    /** For each line, its row and its first cell. */
    private int[] lines = new int[256];

    private int lineCount;
    private final Map<Integer, SortedMap<Integer, String>> rewrittenRows = new HashMap<>();

    /** The cells must come in the order of reading. Returns the new one's index. */
    int add(int row, int column, Kind kind, String text) {
        if (count == places.length) {
            places = Arrays.copyOf(places, 2 * count);
            columns = Arrays.copyOf(columns, 2 * count);
            kinds = Arrays.copyOf(kinds, 2 * count);
        }
        if (lineCount == 0 || row(lineCount - 1) != row) {
            lines = 2 * lineCount == lines.length ? Arrays.copyOf(lines, 2 * lines.length) : lines;
            lines[2 * lineCount] = row;
            lines[2 * lineCount++ + 1] = count;
        }
        columns[count] = (short) column;
        set(count, kind, text);
        return count++;
    }

    @SuppressWarnings("EnumOrdinal") // the byte never leaves this class
    void set(int cell, Kind kind, String text) {
        kinds[cell] = (byte) kind.ordinal();
        if (kind == Kind.STORED_NUMBER) {
            places[cell] = numbers.length();
            numbers.append(text).append('\t');
            WorkbookArchive.requireWithinLimit(numbers.length());
        } else {
            places[cell] = texts.size();
            texts.add(text);
        }
    }

    void remove(int cell) {
        set(cell, Kind.REMOVED, "");
    }

    /** Puts other texts, by column, in the place of a row that has a cell. Only {@link #asLines} sees them. */
    void rewrite(int row, SortedMap<Integer, String> byColumn) {
        rewrittenRows.put(row, byColumn);
    }

    int size() {
        return count;
    }

    int lines() {
        return lineCount;
    }

    int row(int line) {
        return lines[2 * line];
    }

    /** A line's cells are from this one up to the next line's first. */
    int first(int line) {
        return line == lineCount ? count : lines[2 * line + 1];
    }

    IntStream cellsOf(int line) {
        return IntStream.range(first(line), first(line + 1)).filter(cell -> kind(cell) != Kind.REMOVED);
    }

    /** The first line at or below a row; {@link #lines} if there is none. */
    int lineFrom(int row) {
        int low = 0;
        int high = lineCount;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (row(middle) < row) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The cell of a line in a column, or −1. */
    int find(int line, int column) {
        int cell = line < 0 || line >= lineCount
                ? -1
                : Arrays.binarySearch(columns, first(line), first(line + 1), (short) column);
        return cell < 0 || kind(cell) == Kind.REMOVED ? -1 : cell;
    }

    int column(int cell) {
        return columns[cell];
    }

    Kind kind(int cell) {
        return KINDS.get(kinds[cell]);
    }

    /** False for −1. */
    boolean isNumber(int cell) {
        return cell >= 0 && kind(cell).isNumber();
    }

    String text(int cell) {
        return kind(cell) == Kind.STORED_NUMBER
                ? numbers.substring(places[cell], numbers.indexOf("\t", places[cell]))
                : texts.get(places[cell]);
    }

    /** How long {@link #asLines} will be, but for the rewritten rows. */
    long length() {
        long tabs = IntStream.range(0, lineCount)
                .mapToLong(line -> column(first(line + 1) - 1))
                .sum();
        return numbers.length()
                + texts.stream().mapToLong(String::length).sum()
                + tabs
                + (lineCount == 0 ? 0 : row(lineCount - 1));
    }

    /** A line of text for each row, so that its number is the row's, with tabs between the cells. */
    String asLines() {
        StringBuilder all = new StringBuilder((int) length() + 1000);
        for (int line = 0; line < lineCount; line++) {
            all.append("\n".repeat(row(line) - (line == 0 ? 0 : row(line - 1))));
            SortedMap<Integer, String> rewritten = rewrittenRows.isEmpty() ? null : rewrittenRows.get(row(line));
            int column = 0;
            if (rewritten != null) {
                for (Map.Entry<Integer, String> cell : rewritten.entrySet()) {
                    all.append("\t".repeat(cell.getKey() - column)).append(cell.getValue());
                    column = cell.getKey();
                }
                continue;
            }
            for (int cell = first(line); cell < first(line + 1); cell++) {
                if (kind(cell) != Kind.REMOVED) {
                    all.append("\t".repeat(column(cell) - column)).append(text(cell));
                    column = column(cell);
                }
            }
        }
        return all.toString();
    }
}
