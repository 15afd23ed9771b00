package gaspocket.io.data.text;

import gaspocket.io.data.table.DataTable;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Which cells of a line hold numbers and which hold words. The rows of one table are alike in this.
 *
 * @param numbers a bit for each of the first 64 cells that is a number
 * @param words the same for those that are text, other than a stand-in for a missing number
 */
record RowShape(int cells, long numbers, long words) {
    private static final Pattern MISSING =
            Pattern.compile("(?i)[+-]?(nan|inf|infinity|∞)|n/?a|null|none|ovld|-+|\\?+|#[A-Z/0]+[!?]?|#+");

    static RowShape of(List<String> cells) {
        long numbers = 0;
        long words = 0;
        boolean comment = !cells.isEmpty() && isComment(cells.get(0));
        for (int i = 0; i < Math.min(cells.size(), Long.SIZE); i++) {
            String cell = cells.get(i);
            if (!comment && Cell.isNumber(cell)) {
                numbers |= 1L << i;
            } else if (!cell.isEmpty()
                    && !(cell.length() < 10 && MISSING.matcher(cell).matches())) {
                words |= 1L << i;
            }
        }
        return new RowShape(cells.size(), numbers, words);
    }

    /** Whether a line that starts so is a comment. A spreadsheet's #N/A is not. */
    static boolean isComment(String start) {
        return !start.isEmpty()
                && ("#*%!".indexOf(start.charAt(0)) >= 0 || start.startsWith("//"))
                && !(start.length() > 1 && start.length() < 10 && start.matches("#[A-Z/0]+[!?]?"));
    }

    long filled() {
        return numbers | words;
    }

    boolean isData() {
        return Long.bitCount(numbers) >= 2;
    }

    /** The first cell that is a number. */
    int lead() {
        return Long.numberOfTrailingZeros(numbers);
    }

    /** The same, with text in place of its first number. */
    RowShape withWordAsLead() {
        long lead = Long.lowestOneBit(numbers);
        return new RowShape(cells, numbers & ~lead, words | lead);
    }

    /** The share of the filled cells that are numbers. */
    double numberShare() {
        return (double) Long.bitCount(numbers) / Long.bitCount(filled());
    }

    /** Whether both are a name and then as many values, as where each line is a quantity. The names may differ in their words. */
    boolean hasAsManyValuesAs(RowShape other) {
        return lead() > 0
                && other.lead() > 0
                && words >>> lead() == 0
                && cells - lead() >= 3
                && (cells - lead() == other.cells - other.lead()
                        || Math.min(cells, other.cells) == DataTable.MAX_COLUMNS);
    }

    /** Whether it is a row of a table of the usual shape, though perhaps with bad cells. */
    boolean fits(RowShape usual) {
        return numbers == usual.numbers
                || (cells == usual.cells
                        && (numbers & usual.numbers) != 0
                        && (words & Long.lowestOneBit(usual.numbers)) == 0);
    }
}
