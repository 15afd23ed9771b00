package gaspocket.io.data.text;

import gaspocket.io.data.table.CellRange;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.Preamble;
import gaspocket.io.data.table.RowPlaces.CellGrid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds a text's tables: first the rows and their separator, and only then the header and the preamble above each. */
public final class TextTables {
    /** A block with no header is a table if it has this share of the longest one's rows. */
    private static final double LEAST_SHARE = 0.05;

    private final SplitLines whole;
    private final SplitLines withoutNotes;
    private final TableSource source;

    private TextTables(SplitLines whole, TableSource source) {
        this.whole = whole;
        this.source = source;
        withoutNotes = source.isSheet() ? SideNotes.masked(whole) : whole;
    }

    /** Empty if no line holds two numbers. */
    public static List<DataTable> read(TextLines lines, String encoding) {
        TableSource source =
                new TableSource("", encoding, DataTable.Visibility.VISIBLE, List.of(), (row, column, inRows) -> false);
        return SeparatorGuess.of(lines)
                .map(separator -> new TextTables(new SplitLines(lines, separator), source).all())
                .orElse(List.of());
    }

    /** The tables of a workbook's sheet, given as lines of cells with tabs between them. */
    public static List<DataTable> readSheet(String cells, TableSource sheet) {
        return new TextTables(new SplitLines(new TextLines(cells), Separator.TAB), sheet).all();
    }

    private List<DataTable> all() {
        return read(withoutNotes, RowBlock.findAll(withoutNotes), false);
    }

    private Optional<DataTable> tableIn(CellRange range) {
        SplitLines lines = range.right() > DataTable.MAX_COLUMNS ? withoutNotes : whole.keeping(range);
        List<RowBlock> blocks = new ArrayList<>(RowBlock.findAll(lines));
        List<RowBlock> reached = new ArrayList<>(blocks);
        reached.removeIf(
                block -> whole.number(block.from()) > range.bottom() || whole.number(block.to() - 1) < range.top());
        if (reached.isEmpty()) {
            return Optional.empty();
        }
        // Rows of another shape than most, such as the numbers of a preamble, do not start or end the table.
        RowShape usual = Collections.max(reached, Comparator.comparingInt(RowBlock::size))
                .usual();
        reached.removeIf(block -> block.usual().numbers() != usual.numbers());
        RowBlock joined = new RowBlock(
                reached.get(0).from(), reached.get(reached.size() - 1).to(), usual);
        blocks.removeIf(block -> block.to() > joined.from());
        blocks.add(joined);
        String remark = "The rows of " + reached.size() + " tables were read as one, under the first one's header.";
        return read(lines, blocks, true).stream()
                .reduce((earlier, later) -> later)
                .map(table -> reached.size() == 1 ? table : table.withRemarks(List.of(remark)));
    }

    /** {@code lastIsChosen} says that the user takes the last block for a table, however it looks. */
    private List<DataTable> read(SplitLines lines, List<RowBlock> blocks, boolean lastIsChosen) {

        int longest = blocks.stream().mapToInt(RowBlock::size).max().orElse(0);
        CellGrid grid = new CellGrid(whole.size(), whole::number, whole::cells, this::tableIn);
        List<DataTable> tables = new ArrayList<>();
        RowBlock last = new RowBlock(0, 0, RowShape.of(List.of()));
        TableHeader lastHeader = TableHeader.NONE;
        Preamble preamble = Preamble.NONE;
        for (RowBlock block : blocks) {
            BlockReader reader = new BlockReader(lines, block);
            TableHeader header = reader.header(last.to(), source);
            boolean chosen = lastIsChosen && block.equals(blocks.get(blocks.size() - 1));
            boolean inRows = !chosen && QuantitiesInRows.areIn(lines, block, header);
            if (chosen
                    || (block.size() == longest && (longest > 1 || blocks.size() == 1 || header.namesAnAbscissa()))
                    || block.size() > Math.max(2, header.namesAnAbscissa() ? 0 : LEAST_SHARE * longest)
                    || (inRows && block.usual().cells() > longest)) {
                preamble = preamble(lines, last.to(), block.from(), inRows ? TableHeader.NONE : header)
                        .orElse(preamble);
                // A table whose header names no x takes the earlier header, if its rows have the same shape as the last
                // table's.
                if (header.namesAnAbscissa()
                        || !lastHeader.namesAnAbscissa()
                        || !block.usual().equals(last.usual())) {
                    lastHeader = header;
                } else {
                    header = new TableHeader(lastHeader.headings(), List.of());
                }
                tables.addAll(
                        inRows
                                ? QuantitiesInRows.read(lines, block, preamble, source)
                                : List.of(reader.read(header, preamble, source, grid)));
                last = block;
            }
        }
        List<String> notes = SideNotes.remarks(whole, lines);
        List<String> unread = IntStream.range(last.to(), lastIsChosen ? 0 : whole.size())
                .filter(i -> lines.shape(i).isData())
                .limit(1)
                .mapToObj(i -> "The numbers from " + source.rowNoun() + " " + whole.number(i)
                        + " on are in no table, and were not read.")
                .toList();
        return tables.stream()
                .filter(table -> !table.columns().isEmpty())
                .map(table -> table.withRemarks(notes).withRemarks(unread))
                .toList();
    }

    private static Preamble preamble(SplitLines lines, int from, int to, TableHeader header) {
        int half = Preamble.MAX_LINES / 2;
        return new Preamble(IntStream.concat(
                        IntStream.range(from, Math.min(to, from + half)),
                        IntStream.range(Math.max(from + half, to - half), to))
                .filter(i -> !header.lines().contains(i))
                .mapToObj(lines::text)
                .toList());
    }
}
