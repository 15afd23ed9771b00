package gaspocket.io.data.format;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers that run on from line to line, as C and Fortran write them. */
final class NumberSequence {
    /** A negative number may touch the one before it, where it fills its field. */
    private static final Pattern NUMBER = Pattern.compile(
            "[\\s,]*+([+-]?(?:(?:\\d{1,40}+\\.?\\d{0,40}+|\\.\\d{1,40}+)(?:[eEdD][+-]?\\d{1,3}+)?|(?i:nan|inf)))(?=[\\s,+-]|$)");

    private double[] numbers = new double[16];
    private int count;

    /** The numbers of one line. */
    static NumberSequence of(String line, int lineNumber) {
        NumberSequence sequence = new NumberSequence();
        Matcher number = NUMBER.matcher(line);
        int at = 0;
        while (number.region(at, line.length()).lookingAt()) {
            String text = number.group(1);
            boolean finite = !Character.isLetter(text.charAt(text.length() - 1));
            sequence.add(finite ? Double.parseDouble(text.replace('d', 'e').replace('D', 'e')) : Double.NaN);
            at = number.end();
        }
        if (!line.substring(at).isBlank()) {
            throw new InvalidInputException("Line " + lineNumber + " has " + ErrorPhrases.quote(line.substring(at))
                    + " where a number must be.");
        }
        return sequence;
    }

    private void add(double value) {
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

    /** One place of each of the first {@code rows} groups of {@code stride} numbers. */
    double[] column(int place, int stride, int rows) {
        double[] picked = new double[rows];
        Arrays.setAll(picked, row -> numbers[place + row * stride]);
        return picked;
    }
}
