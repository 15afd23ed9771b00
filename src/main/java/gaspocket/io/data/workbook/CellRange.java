package gaspocket.io.data.workbook;

import javax.xml.stream.XMLStreamException;

/** A rectangle of cells, such as B1:C2. Rows and columns count from 0, and both ends belong to it. */
record CellRange(int top, int left, int bottom, int right) {
    static CellRange of(String range) throws XMLStreamException {
        String first = range.substring(0, range.contains(":") ? range.indexOf(':') : range.length());
        String last = range.substring(range.indexOf(':') + 1);
        return new CellRange(rowOf(first), columnOf(first), rowOf(last), columnOf(last));
    }

    private static int rowOf(String cell) throws XMLStreamException {
        return XmlPart.wholeNumber(cell.replaceFirst("^\\D*", "")) - 1;
    }

    /** Of a cell such as B7; −1 if its name starts with no letter. */
    static int columnOf(String cell) {
        int column = 0;
        for (int i = 0; i < Math.min(4, cell.length()) && Character.digit(cell.charAt(i), 36) > 9; i++) {
            column = 26 * column + Character.digit(cell.charAt(i), 36) - 9;
        }
        return column - 1;
    }

    /** A, B, … Z, AA and so on. */
    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    static String name(int row, int column) {
        return letters(column) + (row + 1);
    }

    boolean holds(int row, int column) {
        return row >= top && row <= bottom && column >= left && column <= right;
    }
}
