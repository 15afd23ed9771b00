package gaspocket.io.data.text;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.ColumnRole;
import gaspocket.io.data.table.ColumnUnit;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.Heading;
import gaspocket.io.data.table.Preamble;
import gaspocket.io.data.table.RowPlaces;
import gaspocket.io.data.table.RowPlaces.CellGrid;
import gaspocket.io.data.table.SkippedRows;
import gaspocket.units.Typography;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a block whose columns are the quantities. */
final class BlockReader {
    private static final Pattern SUMMARY = ColumnRole.words(
            "(mean( value)?|average|avg|median|total|sum|std|sd|(st|std|standard)\\.? ?dev\\w*|min(imum)?|max(imum)?)\\W*");

    private static final Set<ColumnRole> UNMEASURED = Set.of(ColumnRole.UNKNOWN, ColumnRole.TIME, ColumnRole.INDEX);
    private static final Pattern UNIT = ColumnRole.words("units?|einheit|unité");

    private final SplitLines lines;
    private final RowBlock block;
    private final List<List<String>> sample;
    private final int width;

    BlockReader(SplitLines lines, RowBlock block) {
        this.lines = lines;
        this.block = block;
        sample = block.sample()
                .filter(i -> lines.shape(i).isData())
                .mapToObj(lines::cells)
                .toList();
        // A few rows with a remark at their end do not make the table wider.
        int[] widths =
                sample.stream().mapToInt(TableHeader::filledWidth).sorted().toArray();
        width = widths[widths.length - 1 - widths.length / 10];
    }

    /** The header among the lines from {@code earliest} to the block. */
    TableHeader header(int earliest, TableSource source) {
        TableHeader header = TableHeader.find(lines, earliest, block, width);
        int names = header.headings().size();
        // On a sheet, each name stands over its own column.
        if (names == width - 1 && !source.isSheet() && startsWithRowNames()) {
            return header.shifted();
        } else if (names > 0 && names < width && lines.separator() == Separator.COMMA && hasCutNumbers()) {
            throw new InvalidInputException(
                    "The rows have more cells than the header has names, so commas may stand inside"
                            + " the numbers too; save the table with semicolons or tabs between its cells.");
        }
        return header;
    }

    private List<String> sampleOf(int column) {
        return sample.stream()
                .filter(row -> column < row.size())
                .map(row -> row.get(column))
                .toList();
    }

    private boolean startsWithRowNames() {
        List<String> first = sampleOf(0);
        String line = lines.text(block.from());
        return (block.usual().lead() > 0 && !first.contains(""))
                || (line.startsWith("\"") && !line.endsWith("\""))
                || (first.size() > 2 && List.of("0,1,2", "1,2,3").contains(String.join(",", first.subList(0, 3))));
    }

    /** Whether two neighbouring columns could be the two halves of one number. */
    private boolean hasCutNumbers() {
        return IntStream.range(1, width)
                .anyMatch(i -> sampleOf(i - 1).stream().allMatch(cell -> cell.matches("[+-]?\\d+"))
                        && sampleOf(i).stream().allMatch(cell -> cell.matches("\\d+([eE].*)?|\\d{3}\\.\\d*|")));
    }

    DataTable read(TableHeader header, Preamble preamble, TableSource source, CellGrid grid) {
        SkippedRows skipped = new SkippedRows();
        int below = header.lines().stream().mapToInt(line -> line + 1).max().orElse(block.from());
        int[] rows = IntStream.range(Math.min(below, block.from()), block.to())
                .filter(i -> isRow(i, skipped, source))
                .toArray();
        DecimalMark ofTable = source.markOf(sample.stream().flatMap(List::stream));
        char mark = ofTable.orUsualWith(lines.separator());
        int count = Math.max(width, header.headings().size());
        List<Heading> headings = IntStream.rangeClosed(0, count)
                .mapToObj(i -> header.heading(i, preamble))
                .toList();
        List<ColumnCells> cells = new ArrayList<>();
        BitSet unitsBeside = new BitSet();
        for (int i = 0; i < count; i++) {
            cells.add(new ColumnCells(
                    rows.length, source.markOf(sampleOf(i).stream()).orElse(mark)));
            unitsBeside.set(i, hasUnitsBeside(i, headings.get(i), headings.get(i + 1)));
        }
        for (int row = 0; row < rows.length; row++) {
            List<String> texts = lines.cells(rows[row]);
            long words = lines.shape(rows[row]).words();
            for (int i = 0; i < Math.min(count, texts.size()); i++) {
                if (lines.keeps(i) && (i >= Long.SIZE || (words >>> i & 1) == 0)) {
                    String unit = unitsBeside.get(i) && i + 1 < texts.size() ? texts.get(i + 1) : "";
                    cells.get(i).set(row, texts.get(i), unit);
                }
            }
        }
        int[] numbers = IntStream.of(rows).map(lines::number).toArray();
        BitSet labelled = labelledSummaries(rows);
        List<String> remarks = new ArrayList<>(skipped.sentences(source.rowNoun()));
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Optional<Column> read = cells.get(i).column(i + 1, headings.get(i));
            read.ifPresent(column -> columns.add(column.leavingOut(
                    row -> labelled.get(row) || source.summaries().isSummary(numbers[row], column.number(), false))));
            if (read.isEmpty()
                    && lines.keeps(i)
                    && !UNMEASURED.contains(headings.get(i).role())) {
                remarks.add("No cell of " + ErrorPhrases.quote(headings.get(i).name()) + " reads as a number.");
            }
        }
        if (ofTable.isAssumed(lines.separator(), source.isSheet())) {
            remarks.add("No number shows whether its comma or point parts thousands, so a decimal "
                    + (mark == '.' ? "point" : "comma") + " was assumed.");
        }
        RowPlaces places = new RowPlaces(source.rowNoun(), row -> numbers[row], Optional.of(grid));
        return source.table(columns, preamble, source.format(lines.separator(), mark), places)
                .withRemarks(remarks);
    }

    /** Whether the next column holds this one's units: by its name, or since most of its cells are units that suit this one's heading. */
    private boolean hasUnitsBeside(int column, Heading own, Heading next) {
        List<String> beside = new ArrayList<>(sampleOf(column + 1));
        beside.removeIf(String::isEmpty);
        long suiting = beside.stream()
                .flatMap(cell -> ColumnUnit.besideNumber(cell).stream())
                .filter(own::agreesWith)
                .count();
        return beside.stream().noneMatch(Cell::isNumber) && (next.says(UNIT) || 2 * suiting > beside.size());
    }

    /**
     * The rows that start with a label such as "Mean". In the last rows, the label may stand in any cell, unless it names a
     * number beside the table. A word that both the first and the last row have is no label, but perhaps a setting.
     */
    private BitSet labelledSummaries(int[] rows) {
        List<String> first = lines.cells(rows[0]);
        Predicate<String> isLabel = cell -> SUMMARY.matcher(Typography.plain(cell))
                        .matches()
                && !(first.contains(cell) && lines.cells(rows[rows.length - 1]).contains(cell));
        BitSet labelled = new BitSet();
        boolean last = true;
        for (int row = rows.length - 1; row >= 0; row--) {
            RowShape shape = lines.shape(rows[row]);
            boolean wordFirst = (shape.words() & 1) != 0;
            List<String> cells = lines.separator().split(lines.text(rows[row]), last ? DataTable.MAX_COLUMNS : 1);
            last = last
                    && RowShape.of(cells).numbers() == shape.numbers()
                    && cells.stream().anyMatch(isLabel);
            labelled.set(row, last || (wordFirst && isLabel.test(cells.get(0))));
        }
        return labelled;
    }

    private boolean isRow(int index, SkippedRows skipped, TableSource source) {
        RowShape shape = lines.shape(index);
        boolean text = index < block.from() || (shape.numbers() == 0 && shape.words() != 0);
        // On a sheet, each cell keeps its column whatever the others hold.
        boolean shifted = !text && !source.isSheet() && isShifted(index);
        if (shifted || (text && (index >= block.from() || shape.numbers() != 0))) {
            skipped.add(shifted ? "too many or too few cells" : "text", lines.number(index));
        }
        return !text && !shifted && shape.cells() > 0;
    }

    /**
     * Whether a row has a number too many or, between spaces, one too few, so that the later ones are in the wrong
     * columns. A run of such rows is a set of points that is longer or shorter than the one beside it.
     */
    private boolean isShifted(int index) {
        RowShape shape = lines.shape(index);
        RowShape usual = block.usual();
        if (shape.numbers() == usual.numbers() || shape.cells() == usual.cells()) {
            return false;
        }
        boolean longer = shape.cells() > usual.cells();
        boolean inRun = lines.shape(longer ? block.from() : block.to() - 1).equals(shape)
                && lines.shape(longer ? block.from() + 1 : block.to() - 2).equals(shape);
        return !inRun && (longer || lines.separator() == Separator.SPACE);
    }
}
