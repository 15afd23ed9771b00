package gaspocket.io.data.text;

import gaspocket.io.data.table.CellRange;
import gaspocket.io.data.table.ColumnRole;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.Heading;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A text's lines, split by one separator. */
final class SplitLines {
    /** Enough of a line to tell a header by. */
    private static final int HEADER_CELLS = 12;

    private final TextLines lines;
    private final Separator separator;
    private final RowShape[] shapes;

    /** A bit for each column that is read. The last bit stands for all further columns too. */
    private final long columns;

    SplitLines(TextLines lines, Separator separator) {
        this(lines, separator, -1);
    }

    private SplitLines(TextLines lines, Separator separator, long columns) {
        this.lines = lines;
        this.separator = separator;
        this.columns = columns;
        shapes = new RowShape[lines.size()];
        Map<RowShape, RowShape> known = new HashMap<>();
        for (int i = 0; i < shapes.length; i++) {
            RowShape shape = RowShape.of(cells(i));
            // Equal shapes share an object, since nearly all of a million are equal.
            shapes[i] =
                    i > 0 && shape.equals(shapes[i - 1]) ? shapes[i - 1] : known.computeIfAbsent(shape, same -> same);
        }
    }

    /** The same lines, with the cells of all other columns read as empty. */
    SplitLines keeping(long kept) {
        return Arrays.stream(shapes).allMatch(shape -> (shape.filled() & ~kept) == 0)
                ? this
                : new SplitLines(lines, separator, kept);
    }

    SplitLines keeping(CellRange range) {
        long upToRight = -1L >>> Math.max(0, Long.SIZE - range.right());
        return keeping(upToRight & (-1L << Math.min(Long.SIZE - 1, range.left() - 1)));
    }

    /** {@code index} counts from 0. */
    boolean keeps(int index) {
        return (columns >>> Math.min(index, Long.SIZE - 1) & 1) != 0;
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
        return split(text(index));
    }

    /** Between spaces, a name may have several words and so does not stand over its column. There no cell is emptied. */
    List<String> split(String line) {
        List<String> cells = separator.split(line, DataTable.MAX_COLUMNS);
        if (columns == -1 || separator == Separator.SPACE) {
            return cells;
        }
        List<String> kept = IntStream.range(0, cells.size())
                .mapToObj(i -> keeps(i) ? cells.get(i) : "")
                .toList();
        return kept.subList(0, TableHeader.filledWidth(kept));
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
