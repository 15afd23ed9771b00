package gaspocket.io.data.text;

import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.Preamble;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds a text's tables: first the rows and their separator, and only then the header and the preamble above each. */
public final class TextTables {
    /** A block with no header is a table if it has this share of the longest one's rows. */
    private static final double LEAST_SHARE = 0.05;

    private TextTables() {}

    /** Empty if no line holds two numbers. */
    public static List<DataTable> read(TextLines lines, String encoding) {
        return SeparatorGuess.of(lines)
                .map(separator -> read(new SplitLines(lines, separator), new TableSource("", encoding)))
                .orElse(List.of());
    }

    /** The tables of a workbook's sheet, given as lines of cells with tabs between them. */
    public static List<DataTable> readSheet(String title, String cells) {
        return read(new SplitLines(new TextLines(cells), Separator.TAB), new TableSource(title, ""));
    }

    private static List<DataTable> read(SplitLines lines, TableSource source) {
        List<RowBlock> blocks = RowBlock.findAll(lines);
        int longest = blocks.stream().mapToInt(RowBlock::size).max().orElse(0);
        List<DataTable> tables = new ArrayList<>();
        RowBlock last = new RowBlock(0, 0, RowShape.of(List.of()));
        TableHeader lastHeader = TableHeader.NONE;
        Preamble preamble = Preamble.NONE;
        for (RowBlock block : blocks) {
            BlockReader reader = new BlockReader(lines, block);
            TableHeader header = reader.header(last.to(), source);
            boolean inRows = QuantitiesInRows.areIn(lines, block, header);
            if ((block.size() == longest && (longest > 1 || blocks.size() == 1 || header.namesAnAbscissa()))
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
                                : List.of(reader.read(header, preamble, source)));
                last = block;
            }
        }
        return tables.stream().filter(table -> !table.columns().isEmpty()).toList();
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
