package gaspocket.io.data.text;

import gaspocket.io.data.table.ColumnUnit;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The number in a cell.
 *
 * @param second by the form: nothing, the error, the imaginary part, or the phase in degrees
 * @param unit what is written after the value; else empty
 */
record Cell(Form form, double value, double second, String unit) {
    private static final int LONGEST = 120;
    private static final String UNSIGNED =
            "(?:\\d{1,3}(?:[ ']\\d{3})+(?!\\d)|\\d+|(?=[.,]\\d))(?:[.,]\\d+)*+\\.?(?:[eEdD][+-]?\\d{1,3})?";
    private static final String NUMBER = "([+-]?" + UNSIGNED + ")";
    private static final String POINTED = "([+-]?\\d+(?:\\.\\d*)?(?:[eE][+-]?\\d{1,3})?)";
    private static final String UNIT = " ?([\\p{L}°%][\\p{L}/√]{0,7})?";

    private static final Pattern REAL = Pattern.compile(NUMBER + UNIT);
    private static final Pattern WITH_ERROR =
            Pattern.compile("\\(?" + NUMBER + UNIT + " ?(?:±|\\+/?-) ?" + NUMBER + "\\)?" + UNIT);
    private static final Pattern WITH_LAST_DIGITS =
            Pattern.compile("([+-]?\\d+(?:[.,](\\d+))?)\\((\\d{1,3})\\)" + UNIT);
    private static final Pattern CARTESIAN = Pattern.compile(
            "\\(? ?" + NUMBER + " ?([+-]) ?(?:(-?" + UNSIGNED + ") ?\\*?[ijI]|[ij] ?\\*?(" + UNSIGNED + ")) ?\\)?");
    private static final Pattern PAIR = Pattern.compile(
            "\\( ?" + POINTED + " ?, ?" + POINTED + " ?\\)|(?=.*\\..*,.*\\.)" + POINTED + "," + POINTED);
    private static final Pattern POLAR = Pattern.compile(
            "\\(?" + POINTED + " ?(dB|\\p{L}{1,2})? ?(?:,(?=.*[°\uFFFD])|∠) ?" + POINTED + " ?(?:Â?°|\uFFFD|deg)?\\)?");

    /** How a number is written. */
    enum Form {
        REAL,
        WITH_ERROR,
        CARTESIAN,
        POLAR
    }

    /** Whether it holds a number with either decimal mark. */
    static boolean isNumber(String text) {
        return plainLength(text, '.') > 0
                || plainLength(text, ',') > 0
                || read(text, '.') != null
                || read(text, ',') != null;
    }

    /** Null if it holds no number. The mark that is not the decimal one, or a space, may part thousands. */
    static @Nullable Cell read(String text, char decimalMark) {
        int length = plainLength(text, decimalMark);
        if (length > 0) {
            String unit = length == text.length() ? "" : text.substring(length).strip();
            return new Cell(
                    Form.REAL, Double.parseDouble(text.substring(0, length).replace(',', '.')), 0, unit);
        }
        if (text.isEmpty() || text.length() > LONGEST || Character.isLetter(text.charAt(0)) || text.indexOf(':') >= 0) {
            return null;
        }
        String plain = Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('’', '\'')
                .strip();
        Cell cell = parse(plain, decimalMark);
        return cell == null || Double.isNaN(cell.value) || Double.isNaN(cell.second) ? null : cell;
    }

    /** Whether commas in it part two numbers, and so say nothing of the decimal mark. */
    static boolean isPair(String text) {
        return text.length() <= LONGEST
                && (PAIR.matcher(text).matches()
                        || (POLAR.matcher(text).matches() && !REAL.matcher(text).matches()));
    }

    private static @Nullable Cell parse(String text, char mark) {
        Matcher found = PAIR.matcher(text);
        if (found.matches()) {
            int first = found.group(1) != null ? 1 : 3;
            return new Cell(Form.CARTESIAN, number(found.group(first), '.'), number(found.group(first + 1), '.'), "");
        } else if (found.usePattern(CARTESIAN).matches()) {
            double imaginary = number(found.group(3) != null ? found.group(3) : found.group(4), mark);
            return new Cell(
                    Form.CARTESIAN,
                    number(found.group(1), mark),
                    found.group(2).equals("-") ? -imaginary : imaginary,
                    "");
        } else if (found.usePattern(POLAR).matches() && !REAL.matcher(text).matches()) {
            return new Cell(Form.POLAR, number(found.group(1), '.'), number(found.group(3), '.'), unit(found, 2));
        } else if (found.usePattern(WITH_ERROR).matches()) {
            return withError(found, mark);
        } else if (found.usePattern(WITH_LAST_DIGITS).matches()) {
            double error = Double.parseDouble(found.group(3) + "e-"
                    + (found.group(2) == null ? 0 : found.group(2).length()));
            return new Cell(Form.WITH_ERROR, number(found.group(1), mark), error, unit(found, 4));
        }
        return real(text, mark);
    }

    private static @Nullable Cell real(String text, char mark) {
        Matcher found = REAL.matcher(text);
        if (!found.matches()) {
            return null;
        }
        double value = number(found.group(1), mark);
        return unit(found, 2).matches("[ij]")
                ? new Cell(Form.CARTESIAN, 0, value, "")
                : new Cell(Form.REAL, value, 0, unit(found, 2));
    }

    /** 190 ± 5 kHz, 190 kHz ± 500 Hz, or 190 ± 3 %. */
    private static Cell withError(Matcher found, char mark) {
        double value = number(found.group(1), mark);
        double error = Math.abs(number(found.group(3), mark));
        String own = unit(found, 2);
        String last = unit(found, 4);
        if (last.equals("%") && !own.equals("%")) {
            return new Cell(Form.WITH_ERROR, value, Math.abs(value) * error / 100, own);
        }
        double factor = own.isEmpty() || last.isEmpty() || own.equals(last)
                ? 1
                : ColumnUnit.parse(last)
                        .flatMap(from -> ColumnUnit.parse(own).map(from::factorTo))
                        .orElse(Double.NaN);
        return new Cell(Form.WITH_ERROR, value, factor * error, own.isEmpty() ? last : own);
    }

    private static String unit(Matcher found, int group) {
        return found.group(group) == null ? "" : found.group(group);
    }

    /** NaN if its marks make no sense. */
    private static double number(String text, char mark) {
        String digits = DecimalMark.withoutThousands(text.replace(" ", "").replace("'", ""), mark)
                .replace(',', '.')
                .replace('d', 'e')
                .replace('D', 'e');
        return plainLength(digits, '.') == digits.length() ? Double.parseDouble(digits) : Double.NaN;
    }

    /**
     * The length of the number in a cell that has a sign, digits with one decimal mark, an exponent, and perhaps a unit of
     * two or three letters; 0 for any other. Nearly every cell is like this, and skips the patterns.
     */
    private static int plainLength(String text, char mark) {
        int start = afterSign(text, 0);
        int end = afterDigits(text, start);
        int digits = end - start;
        if (end < text.length() && text.charAt(end) == mark) {
            int decimals = afterDigits(text, end + 1) - end - 1;
            // In "25000, 0.1" split at the space, the comma is a separator.
            if (decimals == 0 && mark == ',') {
                return 0;
            }
            digits += decimals;
            end += decimals + 1;
        }
        if (digits > 0 && end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
            int exponent = afterSign(text, end + 1);
            end = afterDigits(text, exponent);
            digits = end - exponent;
        }
        return digits > 0 && end <= LONGEST && (end == text.length() || isShortUnit(text, end)) ? end : 0;
    }

    private static boolean isShortUnit(String text, int from) {
        int start = text.charAt(from) == ' ' ? from + 1 : from;
        int length = text.length() - start;
        return (length == 2 || length == 3)
                && Character.isLetter(text.charAt(start))
                && Character.isLetter(text.charAt(start + 1))
                && Character.isLetter(text.charAt(text.length() - 1));
    }

    private static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
