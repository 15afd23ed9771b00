package gaspocket.io.data.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The text that a sheet's cells show. A row is kept as one string with tabs, so that millions of cells take little memory. */
final class SheetCells {
    private final List<String> rows = new ArrayList<>();
    private long length;

    record Place(int row, int column) {}

    int lastRow() {
        return rows.size();
    }

    /** Rows and columns count from 1. */
    void setRow(int row, String tabbed) {
        rows.addAll(Collections.nCopies(Math.max(0, row - rows.size()), ""));
        length += tabbed.length() - rows.set(row - 1, tabbed).length();
        WorkbookArchive.requireWithinLimit(length);
    }

    List<String> row(int row) {
        return row < 1 || row > rows.size()
                ? List.of()
                : List.of(rows.get(row - 1).split("\t", 0));
    }

    String get(int row, int column) {
        List<String> cells = row(row);
        return column > cells.size() ? "" : cells.get(column - 1);
    }

    void set(int row, int column, String text) {
        List<String> cells = new ArrayList<>(row(row));
        cells.addAll(Collections.nCopies(Math.max(0, column - cells.size()), ""));
        cells.set(column - 1, text);
        setRow(row, String.join("\t", cells).stripTrailing());
    }

    void replaceAll(String pattern, String replacement) {
        Pattern compiled = Pattern.compile(pattern);
        rows.replaceAll(row -> compiled.matcher(row).replaceAll(replacement));
    }

    /** The cells in which a pattern is found, in the order of reading. */
    Stream<Place> where(Pattern pattern) {
        return IntStream.rangeClosed(1, rows.size())
                .filter(row -> pattern.matcher(rows.get(row - 1)).find())
                .boxed()
                .flatMap(row -> {
                    List<String> cells = row(row);
                    return IntStream.range(0, cells.size())
                            .filter(i -> pattern.matcher(cells.get(i)).find())
                            .mapToObj(i -> new Place(row, i + 1));
                });
    }

    /** A line of text for each row, so that its number is the row's. */
    String asLines() {
        return String.join("\n", rows);
    }
}
