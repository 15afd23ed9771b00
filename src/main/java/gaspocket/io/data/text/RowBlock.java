package gaspocket.io.data.text;

import gaspocket.errors.InvalidInputException;
import gaspocket.io.data.table.DataTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The lines that hold one table's rows, with any lines of text among them.
 *
 * @param to the first line after them
 * @param usual the shape of most of the rows
 */
record RowBlock(int from, int to, RowShape usual) {
    private static final int SAMPLED_ROWS = 300;

    /** Fewer rows than this may be the numbers of a preamble. */
    private static final int FEW = 3;

    /** The fewest rows that show the direction of a sweep. */
    private static final int SWEEP = 8;

    /** How many of the lines between two rows are searched for a header. */
    private static final int HEADER_LINES = 3;

    private static final Pattern WITHOUT_LETTERS = Pattern.compile("[^\\p{L}\\d]*+\\d\\P{L}*+");

    int size() {
        return to - from;
    }

    /** Some lines from the start, and some spread over the rest. */
    IntStream sample() {
        int stride = Math.max(1, size() / SAMPLED_ROWS);
        return IntStream.concat(
                IntStream.range(from, Math.min(to, from + FEW)),
                IntStream.iterate(from + FEW, i -> i < to, i -> i + stride));
    }

    /** Every block of a text, in order. */
    static List<RowBlock> findAll(SplitLines lines) {
        List<RowBlock> blocks = new ArrayList<>();
        int first = -1;
        int last = -1;
        for (int i = 0; i <= lines.size(); i++) {
            if (i < lines.size() && !lines.shape(i).isData()) {
                continue;
            }
            if (first >= 0 && (i == lines.size() || startsAnother(lines, first, last, i))) {
                blocks.add(around(lines, first, last + 1, blocks.isEmpty() ? 0 : blocks.get(blocks.size() - 1).to));
                first = -1;
            }
            if (blocks.size() > DataTable.MAX_TABLES) {
                throw new InvalidInputException("The file holds more than 10000 tables; save a part of it.");
            }
            first = first < 0 ? i : first;
            last = i;
        }
        return blocks;
    }

    /** Whether the row {@code next} is of another table than the rows from {@code first} to {@code last}. */
    private static boolean startsAnother(SplitLines lines, int first, int last, int next) {
        RowShape before = lines.shape(last);
        if (lines.number(next) - lines.number(last) == 1) {
            return false;
        }
        List<Integer> text = IntStream.range(Math.max(last + 1, next - HEADER_LINES), next)
                .filter(i -> !lines.shape(i).fits(before) && lines.shape(i).words() != 0)
                .boxed()
                .toList();
        boolean alike = lines.shape(next).numbers() == before.numbers()
                || lines.shape(next).hasAsManyValuesAs(before)
                || (text.isEmpty() && lines.shape(next).fits(before));
        return !alike
                || (last - first >= SWEEP && startsAgain(lines, first, last, next))
                || text.stream().anyMatch(i -> isNewHeader(lines, first, last, i));
    }

    /** A header that is only repeated, as on each page of a printout, starts no table. */
    private static boolean isNewHeader(SplitLines lines, int first, int last, int index) {
        if (Long.bitCount(lines.shape(index).words()) < 2) {
            return false;
        }
        String line = lines.text(index);
        boolean repeated = last - first >= SWEEP
                && IntStream.range(Math.max(0, first - HEADER_LINES), first)
                        .anyMatch(i -> lines.text(i).equals(line));
        boolean comment = RowShape.isComment(line.strip());
        // Where each line is a quantity, a few long lines are a whole table.
        boolean few = last - first + 1 < FEW && Long.bitCount(lines.shape(last).numbers()) < SWEEP;
        return !repeated
                && ((few && !comment)
                        || (lines.shape(index).numbers() == 0
                                && (!comment
                                        || lines.shape(index).cells()
                                                <= lines.shape(last).cells() + 1)
                                && SplitLines.namesAnAbscissa(lines.cells(index))));
    }

    /** Whether the first column ran steadily one way, and now jumps back to where it began. */
    private static boolean startsAgain(SplitLines lines, int first, int last, int next) {
        double start = lead(lines, first + FEW - 1);
        double span = lead(lines, last) - start;
        return Math.abs((lead(lines, last) - lead(lines, last - 1)) / span) < 0.5
                && (lead(lines, (first + last) / 2) - start) / span > 0
                && (lead(lines, next) - start) / span < 0.1;
    }

    private static double lead(SplitLines lines, int index) {
        RowShape shape = lines.shape(index);
        String text = shape.numbers() == 0 ? "" : lines.cells(index).get(shape.lead());
        Cell cell = Cell.read(text, text.lastIndexOf(',') > text.lastIndexOf('.') ? ',' : '.');
        return cell == null ? Double.NaN : cell.value();
    }

    /** The block of some rows, less the preamble's lines at its start, and with the damaged rows at either end. */
    private static RowBlock around(SplitLines lines, int first, int end, int earliest) {
        Map<RowShape, Long> counts = new RowBlock(first, end, lines.shape(first))
                .sample()
                .map(i -> first + end - 1 - i)
                .mapToObj(lines::shape)
                .filter(RowShape::isData)
                .collect(Collectors.groupingBy(Function.identity(), LinkedHashMap::new, Collectors.counting()));
        RowShape usual =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        int from = first;
        while (!lines.shape(from).fits(usual)
                && !lines.shape(from).hasAsManyValuesAs(usual)
                && !isFirstRow(lines, from, end, usual)) {
            from++;
        }
        while (from > earliest && isDamagedRow(lines, from - 1, usual)) {
            from--;
        }
        int to = end;
        while (to < lines.size() && !lines.shape(to).isData() && lines.shape(to).fits(usual)) {
            to++;
        }
        return new RowBlock(from, to, usual);
    }

    /** Whether a line above the rows is one of them. Its first number is there, though perhaps in a form that is not read, such as (187.5). */
    private static boolean isDamagedRow(SplitLines lines, int index, RowShape usual) {
        RowShape shape = lines.shape(index);
        return (shape.fits(usual) && shape.lead() == usual.lead())
                || (shape.equals(usual.withWordAsLead())
                        && WITHOUT_LETTERS
                                .matcher(lines.cells(index).get(usual.lead()))
                                .matches());
    }

    /**
     * Whether a first line of another shape than most is a row all the same. It is if it starts a run, as where two sets of points of
     * different lengths stand side by side. Between tabs it also is if it stands under a header and only lacks the last cells.
     */
    private static boolean isFirstRow(SplitLines lines, int index, int end, RowShape usual) {
        RowShape shape = lines.shape(index);
        boolean run = index + FEW <= end
                && IntStream.range(index, index + FEW).mapToObj(lines::shape).allMatch(shape::equals);
        boolean underHeader = index > 0
                && lines.shape(index - 1).numbers() == 0
                && lines.shape(index - 1).cells() > 1;
        boolean cutShort = lines.separator() == Separator.TAB && underHeader && (shape.filled() & ~usual.filled()) == 0;
        return (shape.words() & usual.numbers()) == 0 && shape.isData() && (run || cutShort);
    }
}
