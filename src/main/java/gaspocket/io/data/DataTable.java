package gaspocket.io.data;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The numeric columns of a file's first table.
 *
 * @param format how it was read, such as "semicolons, a decimal comma, UTF-8"
 * @param skipped how many rows inside or after the table were passed over, by reason
 * @param moreTables how many further tables the file holds
 */
public record DataTable(List<Column> columns, String format, Map<String, Integer> skipped, int moreTables) {
    /**
     * One column. A cell with no number is NaN.
     *
     * @param number its place in the file, from 1
     * @param name as the file has it; empty if it has none
     * @param unit from the name, a line of units or the cells; empty if none is given
     */
    public record Column(int number, String name, String unit, DoubleBuffer values) {
        /** For a sentence or a menu. */
        public String label() {
            return name.isEmpty() ? "column " + number : ErrorPhrases.quote(name);
        }

        public double get(int row) {
            return values.get(row);
        }

        /** Its values, without the cells that hold none. */
        double[] numbers() {
            return IntStream.range(0, values.limit())
                    .mapToDouble(values::get)
                    .filter(Double::isFinite)
                    .toArray();
        }
    }

    public int rows() {
        return columns.get(0).values.limit();
    }

    /** The column with this number or, in any case and with or without its unit, this name. */
    public Column column(String flag, String wanted) {
        String name = wanted.strip();
        List<Column> found = columns.stream()
                .filter(column -> name.matches("\\d+")
                        ? name.equals(Integer.toString(column.number))
                        : column.name.equalsIgnoreCase(name))
                .toList();
        if (found.isEmpty() && !name.matches("\\d*")) {
            found = columns.stream()
                    .filter(column -> column.name.toLowerCase(Locale.ROOT).startsWith(name.toLowerCase(Locale.ROOT)))
                    .toList();
        }
        if (found.size() != 1) {
            throw new InvalidInputException(flag + " must be " + list(found.isEmpty() ? columns : found)
                    + ", by name or number, not " + ErrorPhrases.quote(wanted) + ".");
        }
        return found.get(0);
    }

    /** The first few columns, with their numbers. */
    static String list(List<Column> columns) {
        return ErrorPhrases.either(columns.stream()
                .limit(8)
                .map(column -> column.label() + (column.name.isEmpty() ? "" : " (" + column.number + ")"))
                .toList());
    }
}
