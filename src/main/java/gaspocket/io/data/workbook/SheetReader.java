package gaspocket.io.data.workbook;

import gaspocket.io.data.table.CellRange;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.SkippedRows;
import gaspocket.io.data.text.Cell;
import gaspocket.units.NumberSyntax;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** Reads the cells that one sheet shows, and counts what it hides. */
final class SheetReader {
    private static final int MAX_COLUMNS = 1 << 14;
    private static final int MAX_ROWS = 1 << 20;

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\"]+");
    private static final String UNCOMPUTED = Double.toString(Column.UNCOMPUTED);
    private static final String DATE = "a date";

    /** Stands before the value of a formula that was saved as 0, until the sheet shows whether any formula was computed. */
    private static final String ZERO_FORMULA = "\0";

    private final Shared shared;
    private final SheetCells cells = new SheetCells();
    private final SummaryFormulas summaries;
    private final List<CellRange> merged = new ArrayList<>();
    private final BitSet hiddenColumns = new BitSet();
    private final BitSet filledHiddenColumns = new BitSet();
    private final BitSet columnsOfUnknownFormat = new BitSet();
    private final BitSet filledHiddenRows = new BitSet();

    private boolean anyComputed;

    /**
     * What the sheets of a workbook have in common.
     *
     * @param computesOnOpening whether it asks the spreadsheet program to compute every formula anew
     */
    record Shared(List<String> strings, CellStyles styles, boolean computesOnOpening) {}

    SheetReader(XmlPart xml, Shared shared, SummaryFormulas summaries) throws XMLStreamException {
        this.shared = shared;
        this.summaries = summaries;
        while (xml.nextChildOf(XmlPart.ROOT)) {
            switch (xml.name()) {
                case "cols" -> readColumns(xml);
                case "sheetData" -> readRows(xml);
                case "mergeCells" -> readMerged(xml);
                default -> {}
            }
        }
        // A library that cannot compute formulas may save each as 0.
        cells.replaceAll(ZERO_FORMULA + "([^\t]*)", anyComputed || !shared.computesOnOpening ? "$1" : UNCOMPUTED);
        MergedCells.spread(cells, merged);
        TypedNumbers.settle(cells);
    }

    String lines() {
        return cells.asLines();
    }

    boolean hidesCells() {
        return !filledHiddenRows.isEmpty() || !filledHiddenColumns.isEmpty();
    }

    /** Sentences on what the sheet hides, and on what it shows and was not read. */
    List<String> remarks() {
        List<String> sentences = new ArrayList<>();
        int rows = filledHiddenRows.cardinality();
        int columns = filledHiddenColumns.cardinality();
        if (rows > 0) {
            sentences.add("Left out " + rows + (rows == 1 ? " row that is" : " rows that are")
                    + " hidden or filtered out, from row " + filledHiddenRows.nextSetBit(0) + ".");
        }
        if (columns > 0) {
            sentences.add("Left out " + (columns == 1 ? "a hidden column, " : columns + " hidden columns, from ")
                    + CellRange.letters(filledHiddenColumns.nextSetBit(0)) + ".");
        }
        if (!columnsOfUnknownFormat.isEmpty()) {
            sentences.add("A number format in column "
                    + SkippedRows.firstFew(columnsOfUnknownFormat.stream().mapToObj(CellRange::letters))
                    + " was not wholly understood, so none of it was applied, and the stored values were read.");
        }
        String dates = SkippedRows.firstFew(cells.where(Pattern.compile(DATE))
                .filter(this::isDateAmongNumbers)
                .map(cell -> CellRange.letters(cell.column()) + cell.row()));
        if (!dates.isEmpty()) {
            sentences.add("A date stands among the numbers, and was not read as one, in " + dates + ".");
        }
        return sentences;
    }

    /** A spreadsheet program turns a typed 1.5 into the first of May where the decimal mark is a comma. */
    private boolean isDateAmongNumbers(SheetCells.Place cell) {
        return cells.get(cell.row(), cell.column()).equals(DATE)
                && cells.row(cell.row()).stream().anyMatch(Cell::isNumber)
                && Stream.of(-1, 1).anyMatch(step -> Cell.isNumber(cells.get(cell.row() + step, cell.column())));
    }

    /** A string on one line. The format writes a sign that XML cannot hold as, say, _x000D_. */
    static String plain(String text) {
        String unescaped = !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
        return BREAKS.matcher(unescaped).replaceAll(" ").strip();
    }

    private static boolean isHidden(XmlPart xml, String size) {
        String value = xml.attribute(size);
        return xml.isTrue("hidden") || value.equals("0") || value.equals("0.0");
    }

    private void readColumns(XmlPart xml) throws XMLStreamException {
        while (xml.nextChildOf(XmlPart.ROOT + 1)) {
            int from = Math.max(1, xml.wholeNumber("min", 1));
            int to = Math.min(MAX_COLUMNS, xml.wholeNumber("max", 0)) + 1;
            if (from < to && isHidden(xml, "width")) {
                hiddenColumns.set(from, to);
            }
        }
    }

    /** Merged cells never overlap, so in a sound sheet they cover few rows in all. */
    private void readMerged(XmlPart xml) throws XMLStreamException {
        long rows = 0;
        while (xml.nextChildOf(XmlPart.ROOT + 1)) {
            for (CellRange range : CellRange.allIn(xml.attribute("ref"))) {
                merged.add(range);
                rows += Math.max(1, Math.min(range.bottom(), cells.lastRow()) - range.top());
            }
            if (rows > 4L * MAX_ROWS) {
                throw new XMLStreamException("The merged cells overlap");
            }
        }
    }

    /** A row or a cell that does not give its place follows the last one. */
    private void readRows(XmlPart xml) throws XMLStreamException {
        int row = cells.lastRow();
        while (xml.nextChildOf(XmlPart.ROOT + 1)) {
            row = following(row, xml.wholeNumber("r", row + 1), MAX_ROWS);
            boolean hidden = isHidden(xml, "ht");
            StringBuilder line = new StringBuilder();
            for (int column = 0, lastFilled = 1; xml.nextChildOf(XmlPart.ROOT + 2); ) {
                if (xml.name().equals("c")) {
                    String name = xml.attribute("r");
                    column = following(column, name.isEmpty() ? column + 1 : CellRange.columnOf(name), MAX_COLUMNS);
                    String text = readCell(xml, row, column, hidden);
                    if (!text.isEmpty()) {
                        line.append("\t".repeat(column - lastFilled)).append(text);
                        lastFilled = column;
                    }
                }
            }
            cells.setRow(row, line.toString());
        }
    }

    private static int following(int last, int next, int limit) throws XMLStreamException {
        if (next <= last || next > limit) {
            throw new XMLStreamException("A row or a cell is out of order");
        }
        return next;
    }

    /** Returns the text that the cell shows. */
    private String readCell(XmlPart xml, int row, int column, boolean inHiddenRow) throws XMLStreamException {
        String type = xml.attribute("t");
        CellFormat format = shared.styles.of(xml.wholeNumber("s", 0));
        String value = "";
        boolean formula = false;
        while (xml.nextChildOf(XmlPart.ROOT + 3)) {
            switch (xml.name()) {
                case "v" -> value = xml.text().strip();
                case "is" -> value = xml.richText();
                case "f" -> {
                    formula = true;
                    summaries.add(row, column, xml.attribute("si"), xml.text());
                }
                default -> {}
            }
        }
        // A formula may well give an empty text.
        if (value.isEmpty() && (!formula || type.equals("str"))) {
            return "";
        } else if (inHiddenRow || hiddenColumns.get(column)) {
            (inHiddenRow ? filledHiddenRows : filledHiddenColumns).set(inHiddenRow ? row : column);
            return "";
        } else if (value.isEmpty()) {
            return UNCOMPUTED;
        }
        anyComputed |= formula && !value.equals("0");
        String text = shown(type, value, format, column);
        return formula && value.equals("0") ? ZERO_FORMULA + text : text;
    }

    private String shown(String type, String value, CellFormat format, int column) throws XMLStreamException {
        if ((type.isEmpty() || type.equals("n"))
                && NumberSyntax.endOfSimple(value, 0, '.') == value.length()
                && !value.contains("d")
                && !value.contains("D")) {
            CellFormat.Section section = format.sectionFor(value);
            if (!section.understood()) {
                columnsOfUnknownFormat.set(column);
            }
            return section.date() ? DATE : section.shown(value);
        }
        return switch (type) {
            case "d" -> DATE;
            case "s" -> sharedString(XmlPart.wholeNumber(value));
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            default -> plain(value);
        };
    }

    private String sharedString(int index) throws XMLStreamException {
        if (index < 0 || index >= shared.strings.size()) {
            throw new XMLStreamException("A cell names a string that is not there");
        }
        return shared.strings.get(index);
    }
}
