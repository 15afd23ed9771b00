package gaspocket.io.data.format;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import gaspocket.units.NumberSyntax;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers that run on from line to line, as C and Fortran write them. */
final class NumberSequence {
    /** No program writes a longer number. */
    private static final int LONGEST = 100;

    /** Fortran leaves the E out of an exponent of three digits, as in 1.00000-100. */
    private static final Pattern BARE_EXPONENT = Pattern.compile("([+-]?\\d?\\.\\d{1,30})([+-]\\d{3})(?![\\d.])");

    private double[] numbers = new double[16];
    private int count;

    /** The numbers of one line. */
    static NumberSequence of(String line, int lineNumber) {
        return of(line, lineNumber, Integer.MAX_VALUE);
    }

    /** The first {@code most} of them. */
    static NumberSequence of(String line, int lineNumber, int most) {
        NumberSequence sequence = new NumberSequence();
        int at = 0;
        for (int start = afterGap(line, at);
                start < line.length() && sequence.count < most;
                start = afterGap(line, at)) {
            int finiteEnd = NumberSyntax.endOfSimple(line, start, '.');
            if (finiteEnd > start && finiteEnd < line.length() && !isGap(line.charAt(finiteEnd))) {
                Matcher exponent = BARE_EXPONENT.matcher(line).region(start, line.length());
                if (exponent.lookingAt()) {
                    sequence.add(Double.parseDouble(exponent.group(1) + "e" + exponent.group(2)));
                    at = exponent.end();
                    continue;
                }
            }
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
        if (count == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * count);
        }
        numbers[count++] = value;
    }

    void addAll(NumberSequence more) {
        for (int i = 0; i < more.count; i++) {
            add(more.numbers[i]);
        }
    }

    int size() {
        return count;
    }

    double get(int index) {
        return numbers[index];
    }

    /**
     * Reads the numbers as rows that are {@code stride} long, and returns column {@code place} of the first
     * {@code rows} rows.
     */
    double[] column(int place, int stride, int rows) {
        double[] picked = new double[rows];
        Arrays.setAll(picked, row -> numbers[place + row * stride]);
        return picked;
    }
}
