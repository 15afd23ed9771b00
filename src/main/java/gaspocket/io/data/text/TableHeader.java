package gaspocket.io.data.text;

import gaspocket.io.data.table.ColumnRole;
import gaspocket.io.data.table.ColumnUnit;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.Heading;
import gaspocket.io.data.table.Preamble;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The names and units of a table's columns, found in the lines above its rows.
 *
 * @param headings one for each name; there may be fewer or more than columns
 * @param lines those that the names and units stand in
 */
record TableHeader(List<Heading> headings, List<Integer> lines) {
    static final TableHeader NONE = new TableHeader(List.of(), List.of());

    /** How far above the rows the names may stand. */
    private static final int REACH = 8;

    private static final int LONGEST_LINE = 20_000;
    private static final Pattern COMMENT_MARK = Pattern.compile("^\\s*(?:[#*%!;]+|//)[ \\t]*");
    private static final Pattern RULE = Pattern.compile("[-=+|:_*#~`\\s]*[-=_~`]{2}[-=+|:_*#~`\\s]*");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[].*[)\\]]");
    private static final Pattern SETTING = Pattern.compile("(?i).*(:|=|units?|unit.label)");

    /**
     * The separators to try for a line of names that is not separated as the numbers are. The last two split after a
     * unit's closing bracket, and the very last also splits before a capital.
     */
    private static final List<Pattern> OTHER_SEPARATORS = Stream.of(
                    "\t+", " {2,}", ";", ",(?! )", ",", "(?<=[)\\]]) +", "(?<=[)\\]]) +|(?<![/ ]) +(?=\\p{Lu})")
            .map(Pattern::compile)
            .toList();

    /** A line above the rows, cut into about as many cells as they have. */
    private record Row(int line, List<String> cells, boolean exact) {
        boolean isOfUnits() {
            List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
            long units = filled.stream()
                    .filter(cell -> ColumnUnit.parse(cell).isPresent()
                            || BRACKETED.matcher(cell).matches()
                            || cell.equals("#"))
                    .count();
            // A row with an unknown unit still counts as a row of units if one cell is in hertz or decibels, and no
            // cell names a quantity or a setting.
            return units == filled.size()
                    || (filled.stream().anyMatch(cell -> cell.matches("(?i)\\W*([kmg]?hz|db\\p{L}{0,2})\\W*"))
                            && filled.stream()
                                    .noneMatch(cell -> Heading.of(cell, "").namesItsRole()
                                            || SETTING.matcher(cell).matches()));
        }

        String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }
    }

    /** {@code earliest} is the first line that may be of the header, and {@code width} is the number of cells in a row. */
    static TableHeader find(SplitLines lines, int earliest, RowBlock block, int width) {
        List<Row> rows = new ArrayList<>();
        int nearest = -1;
        for (int i = block.from() - 1; i >= Math.max(earliest, block.from() - REACH); i--) {
            String text = lines.text(i);
            if (text.length() <= LONGEST_LINE
                    && lines.shape(i).cells() > 0
                    && !(text.length() < 400 && RULE.matcher(text).matches())) {
                nearest = Math.max(nearest, i);
                cut(lines, i, width, block.usual().cells())
                        .filter(row -> canBeOfHeader(row, block.usual()))
                        .ifPresent(rows::add);
            }
        }
        int lowest = nearest;
        List<Row> worded = rows.stream().filter(row -> !row.isOfUnits()).toList();
        Optional<Row> names = worded.stream()
                .filter(row -> namesTheColumns(row, unitsBelow(row.line, rows), lowest))
                .findFirst()
                .or(() -> worded.stream()
                        .findFirst()
                        .filter(row -> unitsBelow(row.line, rows).orElse(row).line == lowest));
        Optional<Row> units = names.isPresent()
                ? unitsBelow(names.get().line, rows)
                : rows.stream().filter(row -> row.line == lowest).findFirst();
        return names.isEmpty() && units.isEmpty() ? NONE : of(names, units, rows);
    }

    private static TableHeader of(Optional<Row> names, Optional<Row> units, List<Row> rows) {
        Row first = names.or(() -> units).orElseThrow();
        Row none = new Row(0, List.of(), false);
        List<Heading> headings = new ArrayList<>();
        // Equal names are told apart by the line above, where each group's name stands over its first column.
        Row groups = rows.stream()
                .filter(row -> row.line == first.line - 1
                        && first.cells.stream().distinct().count() < first.cells.size())
                .findFirst()
                .orElse(none);
        Row upper = names.filter(row -> units.isEmpty())
                .flatMap(row -> namesOverUnits(row, rows))
                .orElse(none);
        String group = "";
        for (int i = 0; i < first.cells.size(); i++) {
            group = groups.cell(i).isEmpty() ? group : groups.cell(i);
            Heading heading = BRACKETED.matcher(first.cell(i)).matches()
                            && !upper.cell(i).isEmpty()
                    ? Heading.of(upper.cell(i), first.cell(i))
                    : Heading.of(names.orElse(none).cell(i), units.orElse(none).cell(i));
            headings.add(Collections.frequency(first.cells, first.cell(i)) > 1 ? heading.inGroup(group) : heading);
        }
        return new TableHeader(
                headings,
                Stream.concat(names.stream(), units.stream()).map(Row::line).toList());
    }

    /** A row may name some columns and give only the unit of others. Their names are then in the line above, if it has one over each. */
    private static Optional<Row> namesOverUnits(Row lower, List<Row> rows) {
        return rows.stream()
                .filter(row -> row.line == lower.line - 1 && row.exact && !row.isOfUnits())
                .filter(row -> IntStream.range(0, lower.cells.size())
                        .noneMatch(i -> BRACKETED.matcher(lower.cell(i)).matches()
                                && row.cell(i).isEmpty()))
                .findFirst();
    }

    /** The row of units is the first below the names. */
    private static Optional<Row> unitsBelow(int names, List<Row> rows) {
        return rows.stream().filter(row -> row.line > names && row.isOfUnits()).reduce((lower, upper) -> upper);
    }

    /**
     * Whether a line holds the columns' names. It must name a quantity that can be x. Unless it is the last line above
     * the rows, it also needs a row of units, or else the right number of cells and a second known name.
     */
    private static boolean namesTheColumns(Row row, Optional<Row> units, int lowest) {
        List<ColumnRole> roles = row.cells.stream()
                .limit(DataTable.MAX_COLUMNS)
                .map(cell -> Heading.of(cell, "").role())
                .filter(role -> role != ColumnRole.UNKNOWN)
                .toList();
        return roles.stream().anyMatch(ColumnRole::isAbscissa)
                && (row.line == lowest || units.isPresent() || (row.exact && roles.size() > 1));
    }

    /**
     * Whether a line can be part of the header, rather than a setting and its value. Names may be numbers, such as each
     * sweep's voltage, if there are several.
     */
    private static boolean canBeOfHeader(Row row, RowShape usual) {
        long numbers = row.cells.stream().filter(Cell::isNumber).count();
        return row.cells.stream().anyMatch(cell -> !cell.isEmpty())
                && (!SETTING.matcher(row.cell(0)).matches() || usual.lead() > 0)
                && (numbers == 0
                        || (row.exact && row.isOfUnits())
                        || (row.exact && numbers > 1 && SplitLines.namesAnAbscissa(List.of(row.cell(usual.lead())))));
    }

    /** The line in as many cells as a row has, or failing that as the rows' own separator splits it. {@code cells} counts their empty last ones too. */
    private static Optional<Row> cut(SplitLines lines, int index, int width, int cells) {
        String text = lines.text(index);
        Separator separator = lines.separator();
        String line = COMMENT_MARK.matcher(text).replaceFirst("");
        List<String> own = lines.split(line);
        boolean splitByOwn = separator != Separator.SPACE && own.size() > 1;
        // What looks like the mark of a comment may be a first cell, such as # over the numbers of the rows.
        List<String> whole = lines.cells(index);
        Stream<List<String>> others = Stream.concat(
                OTHER_SEPARATORS.stream()
                        .map(other -> Arrays.stream(other.split(line.strip(), DataTable.MAX_COLUMNS))
                                .map(cell -> cell.replace("\"", "").strip())
                                .toList()),
                Stream.of(Separator.SPACE.split(line, DataTable.MAX_COLUMNS), whole));
        Stream<List<String>> ways = splitByOwn
                ? Stream.concat(
                        Stream.of(own, whole),
                        others.filter(way -> own.size() > Math.max(width, cells) && separator == Separator.COMMA))
                : separator == Separator.SPACE ? others : Stream.concat(Stream.of(whole), others);
        return ways.filter(way -> way.size() >= width && filledWidth(way) <= width)
                .findFirst()
                .map(way -> new Row(index, way.subList(0, width), true))
                .or(() -> Optional.of(new Row(index, own.subList(0, filledWidth(own)), false))
                        .filter(row -> splitByOwn || (own.size() == width - 1 && text.startsWith("\"") && width > 2)));
    }

    /** The number of cells up to the last that is not empty. */
    static int filledWidth(List<String> cells) {
        return IntStream.rangeClosed(1, cells.size())
                .reduce(0, (width, i) -> cells.get(i - 1).isEmpty() ? width : i);
    }

    boolean namesAnAbscissa() {
        return headings.stream().anyMatch(heading -> heading.role().isAbscissa());
    }

    Heading heading(int column, Preamble preamble) {
        return column < headings.size()
                ? headings.get(column)
                : preamble.nameOfColumn(column + 1)
                        .map(name -> Heading.of(name, ""))
                        .orElse(Heading.NONE);
    }

    /** With no name for the first column, as R writes a table with the names of its rows. */
    TableHeader shifted() {
        return new TableHeader(
                Stream.concat(Stream.of(Heading.NONE.withRole(ColumnRole.INDEX)), headings.stream())
                        .toList(),
                lines);
    }
}
