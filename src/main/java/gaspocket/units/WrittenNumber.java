package gaspocket.units;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The parts of a number in {@link NumberSyntax}. Its value may depend on the decimal mark, which a flag or a field must
 * show by itself, and which a file shows by a whole column.
 *
 * @param digits with the sign, the points and the commas, and without the spaces and apostrophes
 * @param exponent a whole number, or empty
 */
public record WrittenNumber(String digits, String exponent) {
    private static final Pattern NUMBER = Pattern.compile(NumberSyntax.SIGNED);
    private static final Pattern PARTS =
            Pattern.compile("([+-]?)(?:(?=10 ?\\^)|([\\d.,' ]++))(?:.*?([+-]?\\d++)[)}]?)?");
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3})*");

    /** What a number shows of its decimal mark. */
    public enum Mark {
        NONE,
        POINT,
        COMMA,
        /** As in 1.234, whose point may part thousands. */
        UNCLEAR_POINT,
        UNCLEAR_COMMA
    }

    /** Takes apart a text that matches one of the patterns of {@link NumberSyntax}. */
    public static WrittenNumber of(String number) {
        Matcher parts = PARTS.matcher(number);
        if (!parts.matches()) {
            throw new IllegalArgumentException(number);
        }
        String digits =
                parts.group(2) == null ? "1" : parts.group(2).replace(" ", "").replace("'", "");
        return new WrittenNumber(parts.group(1) + digits, parts.group(3) == null ? "" : parts.group(3));
    }

    /** The first number in a plain text. */
    public static Optional<WrittenNumber> firstIn(String text) {
        Matcher number = NUMBER.matcher(text);
        return number.find() ? Optional.of(of(number.group())) : Optional.empty();
    }

    public Mark mark() {
        int comma = digits.lastIndexOf(',');
        int point = digits.lastIndexOf('.');
        if (comma == point) {
            return Mark.NONE;
        } else if (!isInThousands(digits)) {
            return comma > point ? Mark.COMMA : Mark.POINT;
        } else if (hasSeveralMarks()) {
            return comma > point ? Mark.POINT : Mark.COMMA;
        }
        return comma > point ? Mark.UNCLEAR_COMMA : Mark.UNCLEAR_POINT;
    }

    /** How many digits follow its last point or comma. */
    public int decimals() {
        int last = Math.max(digits.lastIndexOf(','), digits.lastIndexOf('.'));
        return last < 0 ? 0 : digits.length() - last - 1;
    }

    /** NaN if its marks make no sense with this decimal mark. The other mark parts thousands wherever it can. */
    public double value(char decimalMark) {
        return inJavaSyntax(decimalMark).map(Double::parseDouble).orElse(Double.NaN);
    }

    Optional<String> inJavaSyntax(char decimalMark) {
        int end = digits.indexOf(decimalMark) < 0 ? digits.length() : digits.indexOf(decimalMark);
        String whole = digits.substring(0, end);
        String pointed = (isInThousands(whole)
                        ? whole.replace(decimalMark == '.' ? "," : ".", "") + digits.substring(end)
                        : digits)
                .replace(',', '.');
        return pointed.indexOf('.') == pointed.lastIndexOf('.')
                ? Optional.of(exponent.isEmpty() ? pointed : pointed + "e" + exponent)
                : Optional.empty();
    }

    /**
     * Whether the marks in the whole part separate thousands. In a number with an exponent and only one mark, such as
     * 1,234e5, that mark is decimal.
     */
    private boolean isInThousands(String whole) {
        return THOUSANDS.matcher(whole).matches() && (exponent.isEmpty() || hasSeveralMarks());
    }

    private boolean hasSeveralMarks() {
        return digits.chars().filter(sign -> sign == '.' || sign == ',').count() > 1;
    }
}
