package gaspocket.io.data.text;

import gaspocket.errors.InvalidInputException;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.Heading;
import gaspocket.io.data.table.Preamble;
import gaspocket.io.data.table.RowPlaces;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Reads a block in which each line is a quantity: perhaps its name and unit, and then its values. */
final class QuantitiesInRows {
    private static final int MAX_VALUES = 1_000_000;

    /**
     * A block without names is read as one quantity to a line if it has at least this many times as many columns as
     * lines.
     */
    private static final int WIDE = 4;

    private record Line(Heading heading, List<String> texts, IntPredicate isSummary) {}

    private QuantitiesInRows() {}

    /** {@code header} is what would be its header if its columns were the quantities. */
    static boolean areIn(SplitLines lines, RowBlock block, TableHeader header) {
        int values = Long.bitCount(
                block.usual().numbers() | lines.shape(block.from()).numbers());
        if (block.size() < 2 || values < 3 || header.namesAnAbscissa()) {
            return false;
        }
        List<String> names = IntStream.range(block.from(), Math.min(block.to(), block.from() + DataTable.MAX_COLUMNS))
                .mapToObj(i -> name(lines.cells(i), firstValue(lines, block, i)))
                .distinct()
                .toList();
        // More lines than a table has columns are several tables, and so their names come again.
        boolean named = (block.size() <= DataTable.MAX_COLUMNS || 2 * names.size() <= DataTable.MAX_COLUMNS)
                && names.stream().anyMatch(name -> Heading.of(name, "").role().isAbscissa());
        return named || block.usual().cells() >= WIDE * block.size();
    }

    /** The values start after the last word of most lines. Between spaces, names differ in their number of words. */
    private static int firstValue(SplitLines lines, RowBlock block, int line) {
        if (lines.separator() == Separator.SPACE) {
            return lines.shape(line).lead();
        }
        RowShape usual = block.usual();
        return Long.SIZE - Long.numberOfLeadingZeros(usual.words() & (Long.highestOneBit(usual.numbers()) - 1));
    }

    /** The words that stand directly before the values. */
    private static String name(List<String> cells, int firstValue) {
        int end = Math.min(firstValue, cells.size());
        int start = end;
        while (start > 0 && !Cell.isNumber(cells.get(start - 1))) {
            start--;
        }
        return String.join(" ", cells.subList(start, end));
    }

    /** A table for each run of lines up to a name that comes again. */
    static List<DataTable> read(SplitLines lines, RowBlock block, Preamble preamble, TableSource source) {
        List<DataTable> tables = new ArrayList<>();
        List<Line> quantities = new ArrayList<>();
        Map<String, Heading> headings = new HashMap<>();
        for (int line : IntStream.range(block.from(), block.to())
                .filter(i -> lines.shape(i).isData())
                .toArray()) {
            List<String> cells = lines.separator().split(lines.text(line), MAX_VALUES + Long.SIZE);
            if (cells.size() == MAX_VALUES + Long.SIZE) {
                throw new InvalidInputException("A line holds more than a million values; save them as a column.");
            }
            int first = Math.min(firstValue(lines, block, line), cells.size());
            Heading heading = headings.computeIfAbsent(name(cells, first), name -> Heading.of(name, ""));
            if (quantities.size() == DataTable.MAX_COLUMNS
                    || (!heading.name().isEmpty()
                            && quantities.stream().map(Line::heading).anyMatch(heading::equals))) {
                tables.add(table(quantities, preamble, lines.separator(), source));
                quantities.clear();
            }
            quantities.add(new Line(
                    heading,
                    cells.subList(first, cells.size()),
                    value -> source.summaries().isSummary(lines.number(line), first + value + 1, true)));
        }
        tables.add(table(quantities, preamble, lines.separator(), source));
        return tables;
    }

    private static DataTable table(List<Line> quantities, Preamble preamble, Separator separator, TableSource source) {
        int count = quantities.stream()
                .mapToInt(each -> TableHeader.filledWidth(each.texts))
                .max()
                .orElseThrow();
        char mark = source.markOf(
                        quantities.stream().flatMap(each -> each.texts.stream().limit(50)))
                .orUsualWith(separator);
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < quantities.size(); i++) {
            Line line = quantities.get(i);
            // A far shorter line is a setting, and would only be filled up with blanks.
            if (line.texts.size() >= count / WIDE) {
                ColumnCells cells = new ColumnCells(count, mark);
                IntStream.range(0, Math.min(count, line.texts.size()))
                        .forEach(row -> cells.set(row, line.texts.get(row), ""));
                cells.column(i + 1, line.heading).ifPresent(column -> columns.add(column.leavingOut(line.isSummary)));
            }
        }
        return source.table(
                columns, preamble, "a quantity in each line, " + source.format(separator, mark), RowPlaces.POINTS);
    }
}
