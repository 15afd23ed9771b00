package gaspocket.io.data.text;

import gaspocket.io.data.table.CellRange;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Tells the columns of a sheet's tables from the notes beside them. A set of columns is a mask, as in a {@link RowShape}. */
final class SideNotes {
    /** The fewest numbers, one below the other, that are a column of a table. */
    private static final int LEAST_RUN = 3;

    /** A list of names and values is seldom longer than this. */
    private static final int LONGEST_LIST = 30;

    private SideNotes() {}

    /** The lines without their notes. Where a sheet is wider than it is long, its rows may be the quantities, and all stays. */
    static SplitLines masked(SplitLines lines) {
        List<RowShape> rows = IntStream.range(0, lines.size())
                .mapToObj(lines::shape)
                .filter(RowShape::isData)
                .toList();
        if (rows.size() < LEAST_RUN || rows.stream().anyMatch(row -> Long.bitCount(row.numbers()) > 2 * rows.size())) {
            return lines;
        }
        long numeric = mostly(rows, RowShape::numbers);
        long tables = 0;
        long core = 0;
        // Of each run of neighbouring columns that are mostly filled, only a short list of names and values is a note.
        for (long left = mostly(rows, RowShape::filled); left != 0; ) {
            long run = runFrom(Long.lowestOneBit(left), left);
            core = Long.bitCount(run & numeric) > Long.bitCount(core & numeric) ? run : core;
            tables |= (Long.lowestOneBit(run) & numeric) != 0 || rows.size() > LONGEST_LIST ? run : 0;
            left &= ~run;
        }
        // Words between the columns of numbers, such as a unit, do no harm.
        long anyNumbers = rows.stream().mapToLong(RowShape::numbers).reduce(0, (one, other) -> one | other);
        long between = (Long.highestOneBit(numeric & tables) - Long.lowestOneBit(numeric & tables)) & ~anyNumbers;
        return core == 0 ? lines : lines.keeping(tables | core | between | shorterColumns(lines, core));
    }

    private static long mostly(List<RowShape> rows, ToLongFunction<RowShape> columns) {
        LongPredicate inMost = bit -> rows.stream()
                        .filter(row -> (columns.applyAsLong(row) & bit) != 0)
                        .count()
                > rows.size() / 2;
        return LongStream.iterate(1, bit -> bit != 0, bit -> bit << 1)
                .filter(inMost)
                .sum();
    }

    /** The columns of a set that follow any of {@code starts} with no gap, and those starts that are in it. */
    private static long runFrom(long starts, long set) {
        long run = 0;
        for (long next = starts & set; next != 0; next = next << 1 & set) {
            run |= next;
        }
        return run;
    }

    /** The columns in which a run of numbers starts with a table's first row, and has no names to its left. */
    private static long shorterColumns(SplitLines lines, long core) {
        long columns = 0;
        for (int i = 0; i + LEAST_RUN <= lines.size(); i++) {
            long above = i == 0 ? 0 : lines.shape(i - 1).numbers();
            long starts = lines.shape(i).isData() && Long.bitCount(above & core) < 2 ? ~above : 0;
            for (int line = i; line < i + LEAST_RUN; line++) {
                RowShape shape = lines.shape(line);
                starts &= shape.numbers() & ~runFrom((shape.words() & ~core) << 1, shape.numbers());
            }
            columns |= starts;
        }
        return columns;
    }

    /** A sentence on the first note that is not in the preamble, if there is one. */
    static List<String> remarks(SplitLines whole, SplitLines masked) {
        boolean inPreamble = true;
        for (int i = 0; i < whole.size(); i++) {
            inPreamble =
                    inPreamble && i + 1 < whole.size() && !masked.shape(i + 1).isData();
            long notes = whole.shape(i).filled() & ~masked.shape(i).filled();
            if (notes != 0 && !inPreamble) {
                String cell = CellRange.letters(1 + Long.numberOfTrailingZeros(notes)) + whole.number(i);
                return List.of("Left out what stands beside the table, from " + cell + ".");
            }
        }
        return List.of();
    }
}
