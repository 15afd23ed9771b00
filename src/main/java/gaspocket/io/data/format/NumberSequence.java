package gaspocket.io.data.format;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import gaspocket.units.NumberSyntax;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ResizableDoubleArray;

/** Numbers that run on from line to line, as C and Fortran write them. */
final class NumberSequence {
    /** No program writes a longer number. */
    private static final int LONGEST = 100;

    private final ResizableDoubleArray numbers = new ResizableDoubleArray();

    /** The numbers of one line. */
    static NumberSequence of(String line, int lineNumber) {
        return of(line, lineNumber, Integer.MAX_VALUE);
    }

    /** The first {@code most} of them. */
    static NumberSequence of(String line, int lineNumber, int most) {
        NumberSequence sequence = new NumberSequence();
        int at = 0;
        for (int start = afterGap(line, at);
                start < line.length() && sequence.size() < most;
                start = afterGap(line, at)) {
            int finiteEnd = NumberSyntax.endOfSimple(line, start, '.');
            int end = finiteEnd > start ? finiteEnd : endOfNanOrInf(line, start);
            if (end == start || end - start > LONGEST || !(end == line.length() || mayFollowNumber(line.charAt(end)))) {
                throw new InvalidInputException("Line " + lineNumber + " has " + ErrorPhrases.quote(line.substring(at))
                        + " where a number must be.");
            }
            sequence.add(finiteEnd > start ? NumberSyntax.valueOfSimple(line, start, end) : Double.NaN);
            at = end;
        }
        return sequence;
    }

    private static int afterGap(String line, int from) {
        int at = from;
        while (at < line.length() && isGap(line.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean isGap(char sign) {
        return sign == ',' || Character.isWhitespace(sign);
    }

    /** A signed number may touch the one before it, where it fills its field. */
    private static boolean mayFollowNumber(char sign) {
        return isGap(sign) || sign == '-' || sign == '+';
    }

    /**
     * Where a "nan" or an "inf" at {@code start} ends, with any sign before it. Returns {@code start} if there is
     * neither.
     */
    private static int endOfNanOrInf(String line, int start) {
        int at = line.charAt(start) == '-' || line.charAt(start) == '+' ? start + 1 : start;
        return line.regionMatches(true, at, "nan", 0, 3) || line.regionMatches(true, at, "inf", 0, 3) ? at + 3 : start;
    }

    void add(double value) {
        numbers.addElement(value);
    }

    void addAll(NumberSequence more) {
        IntStream.range(0, more.size()).forEach(i -> add(more.get(i)));
    }

    int size() {
        return numbers.getNumElements();
    }

    double get(int index) {
        return numbers.getElement(index);
    }

    /**
     * Reads the numbers as rows that are {@code stride} long, and returns column {@code place} of the first
     * {@code rows} rows.
     */
    double[] column(int place, int stride, int rows) {
        return IntStream.range(0, rows)
                .mapToDouble(row -> get(place + row * stride))
                .toArray();
    }
}
