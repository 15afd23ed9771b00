package gaspocket.io.data.workbook;

import gaspocket.io.data.table.Column;
import gaspocket.io.data.text.Cell;
import gaspocket.io.data.workbook.SheetCells.Kind;
import gaspocket.units.NumberSyntax;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Reads the cells that one sheet shows, and counts what it hides. */
final class SheetReader {
    /**
     * The most ranges of merged cells that are read. Only those in headers matter, and any further ones lie far below
     * the headers.
     */
    private static final int MAX_MERGED = 10_000;

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\"]+");
    private static final String UNCOMPUTED = Double.toString(Column.UNCOMPUTED);

    private final Shared shared;
    private final SheetCells cells = new SheetCells();
    private final List<CellRange> merged = new ArrayList<>();
    private final BitSet hiddenColumns = new BitSet();
    private final BitSet filledHiddenColumns = new BitSet();
    private final BitSet filledHiddenRows = new BitSet();
    private final BitSet zeroFormulas = new BitSet();
    private boolean anyComputed;

    /**
     * What the sheets of a workbook have in common.
     *
     * @param computesOnOpening whether it asks the spreadsheet program to compute every formula anew
     */
    record Shared(List<String> strings, CellStyles styles, boolean computesOnOpening) {}

    SheetReader(XmlPart xml, Shared shared) throws XMLStreamException {
        this.shared = shared;
        while (xml.nextChildOf(XmlPart.ROOT)) {
            switch (xml.name()) {
                case "cols" -> readColumns(xml);
                case "sheetData" -> readRows(xml);
                case "mergeCells" -> readMerged(xml);
                default -> {}
            }
        }
        // A library that cannot compute formulas may save each as 0.
        if (shared.computesOnOpening && !anyComputed) {
            zeroFormulas.stream().forEach(cell -> cells.set(cell, Kind.UNCOMPUTED, UNCOMPUTED));
        }
    }

    SheetCells cells() {
        return cells;
    }

    List<CellRange> merged() {
        return merged;
    }

    /** A sentence on the hidden rows, and one on the hidden columns, if any of them are filled. */
    List<String> hidden() {
        List<String> sentences = new ArrayList<>();
        int rows = filledHiddenRows.cardinality();
        int columns = filledHiddenColumns.cardinality();
        if (rows > 0) {
            sentences.add("Left out " + rows + (rows == 1 ? " row that is" : " rows that are")
                    + " hidden or filtered out, from row " + (filledHiddenRows.nextSetBit(0) + 1) + ".");
        }
        if (columns > 0) {
            sentences.add("Left out " + (columns == 1 ? "a hidden column, " : columns + " hidden columns, from ")
                    + CellRange.letters(filledHiddenColumns.nextSetBit(0)) + ".");
        }
        return sentences;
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
            int from = Math.max(0, xml.wholeNumber("min", 1) - 1);
            int to = Math.min(SheetCells.MAX_COLUMNS, xml.wholeNumber("max", 0));
            if (from < to && isHidden(xml, "width")) {
                hiddenColumns.set(from, to);
            }
        }
    }

    private void readMerged(XmlPart xml) throws XMLStreamException {
        while (xml.nextChildOf(XmlPart.ROOT + 1) && merged.size() < MAX_MERGED) {
            merged.add(CellRange.of(xml.attribute("ref")));
        }
    }

    /** A row or a cell that does not give its place follows the last one. */
    private void readRows(XmlPart xml) throws XMLStreamException {
        int row = cells.lines() == 0 ? -1 : cells.row(cells.lines() - 1);
        while (xml.nextChildOf(XmlPart.ROOT + 1)) {
            row = following(row, xml.wholeNumber("r", row + 2) - 1, SheetCells.MAX_ROWS);
            boolean hidden = isHidden(xml, "ht");
            int column = -1;
            while (xml.nextChildOf(XmlPart.ROOT + 2)) {
                if (xml.name().equals("c")) {
                    String name = xml.attribute("r");
                    column = following(
                            column, name.isEmpty() ? column + 1 : CellRange.columnOf(name), SheetCells.MAX_COLUMNS);
                    readCell(xml, row, column, hidden);
                }
            }
        }
    }

    private static int following(int last, int next, int limit) throws XMLStreamException {
        if (next <= last || next >= limit) {
            throw new XMLStreamException("A row or a cell is out of order");
        }
        return next;
    }

    private void readCell(XmlPart xml, int row, int column, boolean inHiddenRow) throws XMLStreamException {
        String type = xml.attribute("t");
        CellFormat format = shared.styles.of(xml.wholeNumber("s", 0));
        String value = "";
        boolean formula = false;
        while (xml.nextChildOf(XmlPart.ROOT + 3)) {
            switch (xml.name()) {
                case "v" -> value = xml.text().strip();
                case "is" -> value = xml.richText();
                case "f" -> formula = true;
                default -> {}
            }
        }
        // A formula may well give an empty text.
        if (value.isEmpty() && (!formula || type.equals("str"))) {
            return;
        } else if (inHiddenRow) {
            filledHiddenRows.set(row);
        } else if (hiddenColumns.get(column)) {
            filledHiddenColumns.set(column);
        } else if (value.isEmpty()) {
            cells.add(row, column, Kind.UNCOMPUTED, UNCOMPUTED);
        } else {
            int cell = cells.size();
            add(row, column, type, value, format);
            if (formula && cells.size() > cell) {
                zeroFormulas.set(cell, value.equals("0"));
                anyComputed |= !value.equals("0");
            }
        }
    }

    private void add(int row, int column, String type, String value, CellFormat format) throws XMLStreamException {
        boolean number = (type.isEmpty() || type.equals("n"))
                && NumberSyntax.endOfSimple(value, 0, '.') == value.length()
                && !value.contains("d")
                && !value.contains("D");
        if (type.equals("d") || (number && format.showsDate(value))) {
            cells.add(row, column, Kind.DATE, "a date");
            return;
        }
        String text = number
                ? format.shown(value)
                : switch (type) {
                    case "s" -> sharedString(XmlPart.wholeNumber(value));
                    case "b" -> value.equals("0") ? "FALSE" : "TRUE";
                    default -> plain(value);
                };
        if (!text.isEmpty()) {
            cells.add(
                    row,
                    column,
                    number ? Kind.STORED_NUMBER : Cell.isNumber(text) ? Kind.TYPED_NUMBER : Kind.TEXT,
                    text);
        }
    }

    private String sharedString(int index) throws XMLStreamException {
        if (index < 0 || index >= shared.strings.size()) {
            throw new XMLStreamException("A cell names a string that is not there");
        }
        return shared.strings.get(index);
    }
}
