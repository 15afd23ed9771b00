package gaspocket.io.table;

import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Rows in aligned columns. The widths come from the first rows, so that a long table can still stream. */
final class AlignedTable implements TableFormat.Rows {
    private static final int ROWS_TO_MEASURE = 500;
    private static final String HERTZ = "frequency_hz";

    private final List<String> columns;
    private final Writer out;
    private final int[] widths;
    private final List<List<String>> waiting = new ArrayList<>();
    private int count;

    AlignedTable(List<String> columns, Writer out) {
        this.columns = columns;
        this.out = out;
        widths = new int[columns.size()];
        hold(columns.stream()
                .map(column -> column.equals(HERTZ) ? "frequency" : column)
                .toList());
    }

    @Override
    public void add(List<Object> row) throws IOException {
        hold(IntStream.range(0, row.size())
                .mapToObj(i -> cell(columns.get(i), row.get(i)))
                .toList());
        if (++count >= ROWS_TO_MEASURE) {
            finish();
        }
    }

    private void hold(List<String> cells) {
        Arrays.setAll(widths, i -> Math.max(widths[i], cells.get(i).length()));
        waiting.add(cells);
    }

    private static String cell(String column, Object value) {
        if (!(value instanceof Double number)) {
            return value.toString();
        }
        if (!Double.isFinite(number)) {
            return number.isNaN() ? "-" : "inf";
        }
        return column.equals(HERTZ) ? Quantity.FREQUENCY.format(number, 4) : Numbers.format(number, 6);
    }

    @Override
    public void finish() throws IOException {
        for (List<String> cells : waiting) {
            for (int i = 0; i < widths.length; i++) {
                out.write(" ".repeat(widths[i] - cells.get(i).length() + (i == 0 ? 0 : 2)) + cells.get(i));
            }
            out.write('\n');
        }
        waiting.clear();
    }
}
