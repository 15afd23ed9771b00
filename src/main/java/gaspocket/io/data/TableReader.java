package gaspocket.io.data;

import gaspocket.errors.InvalidInputException;
import gaspocket.numerics.BoundedCache;
import gaspocket.units.Quantity;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.DoubleBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Finds the table of numbers in a text: its separator, its decimal mark, where it starts and ends, and its names. */
public final class TableReader {
    /** In the order of preference, when they read equally well. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', ' ', ',');

    private static final List<String> SEPARATOR_NAMES = List.of("tabs", "semicolons", "spaces", "commas");
    private static final int MAX_COLUMNS = 256;
    private static final List<Quantity> CONVERTED = List.of(Quantity.FREQUENCY, Quantity.LENGTH, Quantity.PRESSURE);

    private final char separator;
    private final CellNumbers numbers;
    /** Parsing two units takes far longer than reading a row. */
    private final BoundedCache<List<String>, DoubleUnaryOperator> conversions = new BoundedCache<>(64);

    private final List<Block> blocks = new ArrayList<>();
    private final Deque<List<String>> lastText = new ArrayDeque<>();
    private boolean headerSeen = true;

    /** Rows of numbers that no line of names interrupts. */
    private static final class Block {
        final List<List<String>> above;
        final List<DoubleStream.Builder> columns = new ArrayList<>();
        final Map<Integer, String> units = new HashMap<>();
        final Map<String, Integer> skipped = new TreeMap<>();
        int rows;
        int firstWidth;

        Block(List<List<String>> above) {
            this.above = above;
        }
    }

    private TableReader(char separator, CellNumbers numbers) {
        this.separator = separator;
        this.numbers = numbers;
    }

    public static DataTable read(DataText data) {
        String text = data.text();
        // The start and the middle: either alone may be all preamble.
        String sample = text.length() < 40_000
                ? text
                : text.substring(0, 20_000) + "\n" + text.substring(text.length() / 2, text.length() / 2 + 20_000);
        TableReader best = null;
        double bestScore = 0;
        for (char separator : SEPARATORS) {
            List<List<String>> rows = new ArrayList<>();
            parse(sample, separator, rows::add);
            CellNumbers either = new CellNumbers('.');
            List<List<String>> numeric = rows.stream()
                    .filter(row -> row.stream()
                                    .filter(cell ->
                                            either.read(cell) != null || new CellNumbers(',').read(cell) != null)
                                    .count()
                            >= 2)
                    .toList();
            CellNumbers numbers =
                    CellNumbers.guess(numeric.stream().flatMap(List::stream).toList(), separator);
            double score = numeric.stream()
                    .mapToDouble(row -> (double) row.stream()
                                    .filter(cell -> numbers.read(cell) != null && !cell.matches(".*[,.]"))
                                    .count()
                            / row.stream().filter(cell -> !cell.isEmpty()).count())
                    .sum();
            if (score > bestScore + 1e-9) {
                best = new TableReader(separator, numbers);
                bestScore = score;
            }
        }
        if (best == null) {
            throw new InvalidInputException(
                    text.isBlank() ? "The file is empty." : "No table was found: no row holds two numbers.");
        }
        parse(text, best.separator, best::add);
        return best.firstTable(data.encoding());
    }

    private static void parse(String text, char separator, Consumer<List<String>> rows) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setLenientEof(true)
                .setTrailingData(true)
                .setIgnoreSurroundingSpaces(separator != ' ' && separator != '\t')
                .get();
        // A stray quotation mark must not swallow the lines after it.
        Stream<String> lines = text.lines()
                .map(line -> line.indexOf('"') >= 0
                                && line.chars().filter(c -> c == '"').count() % 2 == 1
                        ? line.replace("\"", "")
                        : line);
        String cleaned = (separator == ' ' ? lines.map(line -> line.strip().replace('\t', ' ')) : lines)
                .collect(Collectors.joining("\n"));
        try (CSVParser parser = CSVParser.parse(cleaned, format)) {
            for (CSVRecord record : parser) {
                rows.accept(record.stream()
                        .map(String::strip)
                        .filter(cell -> separator != ' ' || !cell.isEmpty())
                        .limit(MAX_COLUMNS)
                        .toList());
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw new InvalidInputException("The file's quotation marks do not pair up.", malformed);
        }
    }

    private void add(List<String> row) {
        CellNumbers.Cell[] cells = new CellNumbers.Cell[row.size()];
        int filled = 0;
        int numeric = 0;
        int width = 0;
        for (int i = 0; i < cells.length; i++) {
            CellNumbers.Cell cell = numbers.read(row.get(i));
            filled += row.get(i).isEmpty() ? 0 : 1;
            if (cell != null) {
                cells[i] = cell;
                numeric++;
                width = i + 1;
            }
        }
        Block block = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
        boolean comment = filled > 0
                && !row.get(0).isEmpty()
                && "#*%!".indexOf(row.get(0).charAt(0)) >= 0
                && !row.get(0).matches("#[A-Z/0]+[!?]?");
        if (!comment
                && (numeric >= 2 || (numeric == 1 && block != null && !headerSeen && row.size() >= block.firstWidth))) {
            // A first row or two of another width are numbers of the preamble.
            if (block == null
                    || headerSeen
                    || (block.rows <= 2 && numeric >= 2 && row.size() != block.firstWidth && block.above.isEmpty())) {
                block = new Block(List.copyOf(lastText));
                block.firstWidth = row.size();
                blocks.add(block);
            }
            headerSeen = false;
            lastText.clear();
            append(block, cells, width);
        } else if (filled > 0) {
            headerSeen |= numeric == 0
                    && filled >= 2
                    && block != null
                    && row.size() >= block.columns.size()
                    && !row.stream().allMatch(cell -> cell.matches("(?i)|nan|n/a|-+|#.*"))
                    && (!comment || block.rows < 3);
            lastText.push(row);
            if (lastText.size() > 2) {
                lastText.removeLast();
            }
            if (block != null && !headerSeen) {
                block.skipped.merge("text", 1, Integer::sum);
            }
        }
    }

    private void append(Block block, CellNumbers.Cell[] cells, int width) {
        while (block.columns.size() < width) {
            DoubleStream.Builder column = DoubleStream.builder();
            IntStream.range(0, block.rows).forEach(row -> column.add(Double.NaN));
            block.columns.add(column);
        }
        for (int i = 0; i < block.columns.size(); i++) {
            CellNumbers.Cell cell = i < cells.length ? cells[i] : null;
            block.columns
                    .get(i)
                    .add(
                            cell == null
                                    ? Double.NaN
                                    : cell.unit().isEmpty() ? cell.value() : inColumnsUnit(block, i, cell));
        }
        block.rows++;
    }

    /** The first unit written in a column is the column's, and a cell in another is converted to it. */
    private double inColumnsUnit(Block block, int column, CellNumbers.Cell cell) {
        String unit = block.units.computeIfAbsent(column, missing -> cell.unit());
        if (unit.equals(cell.unit())) {
            return cell.value();
        }
        return conversions
                .get(List.of(cell.unit(), unit), TableReader::conversion)
                .applyAsDouble(cell.value());
    }

    /** From the first of two units to the second; NaN if they are not of one kind. */
    private static DoubleUnaryOperator conversion(List<String> units) {
        return CONVERTED.stream()
                .flatMap(kind -> kind
                        .unit(units.get(1))
                        .flatMap(to -> kind.unit(units.get(0))
                                .<DoubleUnaryOperator>map(
                                        from -> value -> to.count(from.size().doubleValue() * value)))
                        .stream())
                .findFirst()
                .orElse(value -> Double.NaN);
    }

    /** A block far shorter than the longest is part of a preamble or a footer. */
    private DataTable firstTable(String encoding) {
        int longest = blocks.stream().mapToInt(block -> block.rows).max().orElse(0);
        List<Block> tables = blocks.stream()
                .filter(block -> block.rows == longest || block.rows > Math.max(2, longest / 20))
                .toList();
        if (tables.isEmpty()) {
            throw new InvalidInputException("No table was found: no row holds two numbers.");
        }
        Block table = tables.get(0);
        List<List<String>> header = ColumnNames.find(table.above, separator, table.columns.size(), numbers);
        List<DataTable.Column> columns = new ArrayList<>();
        for (int i = 0; i < table.columns.size(); i++) {
            double[] values = table.columns.get(i).build().toArray();
            if (Arrays.stream(values).anyMatch(Double::isFinite)) {
                columns.add(new DataTable.Column(
                        i + 1,
                        header.get(0).get(i),
                        table.units.getOrDefault(i, header.get(1).get(i)),
                        DoubleBuffer.wrap(values)));
            }
        }
        String format = SEPARATOR_NAMES.get(SEPARATORS.indexOf(separator)) + ", a decimal "
                + (numbers.decimalMark() == '.' ? "point" : "comma") + ", " + encoding;
        return new DataTable(List.copyOf(columns), format, Map.copyOf(table.skipped), tables.size() - 1);
    }
}
