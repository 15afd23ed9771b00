package gaspocket.io.data.text;

import gaspocket.io.data.table.ColumnRole;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.Heading;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A text's lines, split by one separator. */
final class SplitLines {
    /** Enough of a line to tell a header by. */
    private static final int HEADER_CELLS = 12;

    private final TextLines lines;
    private final Separator separator;
    private final RowShape[] shapes;

    SplitLines(TextLines lines, Separator separator) {
        this.lines = lines;
        this.separator = separator;
        shapes = new RowShape[lines.size()];
        Map<RowShape, RowShape> known = new HashMap<>();
        for (int i = 0; i < shapes.length; i++) {
            RowShape shape = RowShape.of(cells(i));
            // Equal shapes share an object, since nearly all of a million are equal.
            shapes[i] =
                    i > 0 && shape.equals(shapes[i - 1]) ? shapes[i - 1] : known.computeIfAbsent(shape, same -> same);
        }
    }

    Separator separator() {
        return separator;
    }

    int size() {
        return shapes.length;
    }

    String text(int index) {
        return lines.get(index);
    }

    /** Its number in the file. */
    int number(int index) {
        return lines.number(index);
    }

    List<String> cells(int index) {
        return separator.split(text(index), DataTable.MAX_COLUMNS);
    }

    RowShape shape(int index) {
        return shapes[index];
    }

    /** Whether a cell of a line is the name of a frequency, or of an input that frequencies go against. */
    static boolean namesAnAbscissa(List<String> cells) {
        return cells.stream()
                .limit(HEADER_CELLS)
                .map(cell -> Heading.of(cell, "").role())
                .anyMatch(ColumnRole::isAbscissa);
    }
}
