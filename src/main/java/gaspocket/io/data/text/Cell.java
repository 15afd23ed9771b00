package gaspocket.io.data.text;

import gaspocket.io.data.table.ColumnUnit;
import gaspocket.units.NumberSyntax;
import gaspocket.units.Typography;
import gaspocket.units.WrittenNumber;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The number in a cell.
 *
 * @param second by the form: nothing, the error, the imaginary part, or the phase in degrees
 * @param unit what is written after the value; else empty
 */
public record Cell(Form form, double value, double second, String unit) {
    private static final int LONGEST = 120;
    private static final String UNSIGNED = NumberSyntax.UNSIGNED;
    private static final String NUMBER = "(" + NumberSyntax.SIGNED + ")";
    private static final String POINTED = "([+-]?" + NumberSyntax.POINTED + ")";

    /** A short word after a number is taken for its unit, known or not. Any other text there must be a known unit. */
    private static final String WORD = "[\\p{L}°%][\\p{L}/√]{0,7}";

    private static final String UNIT = " ?(" + WORD + "|\\p{L}[\\p{L}\\d/^·.*() -]{1,23}?)?";

    private static final Pattern SHORT_WORD = Pattern.compile(WORD);
    /** "dB 30" is the end of one cell and the start of the next. */
    private static final Pattern ENDS_IN_NUMBER = Pattern.compile("(?!.*\\bre[fl]?\\b).* -?[\\d.]+( .*)?");

    private static final Pattern REAL = Pattern.compile(NUMBER + UNIT);
    private static final Pattern WITH_ERROR =
            Pattern.compile("\\(?" + NUMBER + UNIT + " ?(?:±|\\+/?-) ?" + NUMBER + "\\)?" + UNIT);
    private static final Pattern WITH_LAST_DIGITS = Pattern.compile(NUMBER + "\\((\\d{1,3})\\)" + UNIT);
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
    public static boolean isNumber(String text) {
        return simpleLength(text, '.') > 0
                || simpleLength(text, ',') > 0
                || read(text, '.') != null
                || read(text, ',') != null;
    }

    /** Null if it holds no number. The mark that is not the decimal one, or a space, may part thousands. */
    static @Nullable Cell read(String text, char decimalMark) {
        int length = simpleLength(text, decimalMark);
        if (length > 0) {
            String unit = length == text.length() ? "" : text.substring(length).strip();
            return new Cell(Form.REAL, NumberSyntax.valueOfSimple(text, 0, length), 0, unit);
        }
        if (text.isEmpty() || text.length() > LONGEST || Character.isLetter(text.charAt(0)) || text.indexOf(':') >= 0) {
            return null;
        }
        Cell cell = parse(Typography.plain(text), decimalMark);
        return cell == null || Double.isNaN(cell.value) || Double.isNaN(cell.second) || !isUnit(cell.unit)
                ? null
                : cell;
    }

    /** What a cell shows of the decimal mark. A comma that parts a pair of numbers shows nothing. */
    static WrittenNumber.Mark mark(String text) {
        if (!isNumber(text)) {
            return WrittenNumber.Mark.NONE;
        }
        String plain = Typography.plain(text);
        boolean pair = PAIR.matcher(plain).matches() || isPolar(POLAR.matcher(plain), plain);
        Optional<WrittenNumber> first = pair ? Optional.empty() : WrittenNumber.firstIn(plain);
        return first.map(WrittenNumber::mark).orElse(WrittenNumber.Mark.NONE);
    }

    /** Whether its comma or point may part thousands, as in 28,125. */
    public static boolean hasUnclearMark(String text) {
        return List.of(WrittenNumber.Mark.UNCLEAR_COMMA, WrittenNumber.Mark.UNCLEAR_POINT)
                .contains(mark(text));
    }

    /**
     * Whether a text is a magnitude and an angle. A text such as 12,5° is not, since it also reads as one number with a
     * decimal comma.
     */
    private static boolean isPolar(Matcher polar, String text) {
        return polar.matches() && !REAL.matcher(text).matches();
    }

    private static boolean isUnit(String text) {
        return text.isEmpty()
                || SHORT_WORD.matcher(text).matches()
                || ColumnUnit.parse(text)
                        .filter(unit -> unit.measures(unit.kind())
                                || (unit.scale().isPresent()
                                        && !ENDS_IN_NUMBER.matcher(text).matches()))
                        .isPresent();
    }

    private static @Nullable Cell parse(String text, char mark) {
        // A pattern is tried only if the text has a sign that it needs, which is far quicker to find.
        Matcher found = PAIR.matcher(text);
        if (hasAny(text, ",") && found.matches()) {
            int first = found.group(1) != null ? 1 : 3;
            return new Cell(Form.CARTESIAN, number(found.group(first), '.'), number(found.group(first + 1), '.'), "");
        } else if (hasAny(text, "ijI") && found.usePattern(CARTESIAN).matches()) {
            double imaginary = number(found.group(3) != null ? found.group(3) : found.group(4), mark);
            return new Cell(
                    Form.CARTESIAN,
                    number(found.group(1), mark),
                    found.group(2).equals("-") ? -imaginary : imaginary,
                    "");
        } else if (hasAny(text, "∠°\uFFFD") && isPolar(found.usePattern(POLAR), text)) {
            return new Cell(Form.POLAR, number(found.group(1), '.'), number(found.group(3), '.'), unit(found, 2));
        } else if (hasAny(text, "±+") && found.usePattern(WITH_ERROR).matches()) {
            return withError(found, mark);
        } else if (hasAny(text, "(") && found.usePattern(WITH_LAST_DIGITS).matches()) {
            WrittenNumber number = WrittenNumber.of(found.group(1));
            double error = new WrittenNumber(found.group(2), "-" + number.decimals()).value(mark);
            return number.exponent().isEmpty()
                    ? new Cell(Form.WITH_ERROR, number.value(mark), error, unit(found, 3))
                    : null;
        }
        return real(text, mark);
    }

    private static boolean hasAny(String text, String signs) {
        return signs.chars().anyMatch(sign -> text.indexOf(sign) >= 0);
    }

    private static @Nullable Cell real(String text, char mark) {
        Matcher found = REAL.matcher(text);
        if (!found.matches()) {
            return null;
        }
        double value = number(found.group(1), mark);
        return unit(found, 2).equals("i") || unit(found, 2).equals("j")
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
        return NumberSyntax.endOfSimple(text, 0, mark) == text.length()
                ? NumberSyntax.valueOfSimple(text, 0, text.length())
                : WrittenNumber.of(text).value(mark);
    }

    /**
     * The length of the number in a cell that has a simple number and perhaps a unit of two or three letters; 0 for any
     * other. Nearly every cell is like this, and skips the patterns.
     */
    private static int simpleLength(String text, char mark) {
        int end = NumberSyntax.endOfSimple(text, 0, mark);
        return end > 0 && end <= LONGEST && (end == text.length() || isShortUnit(text, end)) ? end : 0;
    }

    private static boolean isShortUnit(String text, int from) {
        int start = text.charAt(from) == ' ' ? from + 1 : from;
        int length = text.length() - start;
        return (length == 2 || length == 3)
                && Character.isLetter(text.charAt(start))
                && Character.isLetter(text.charAt(start + 1))
                && Character.isLetter(text.charAt(text.length() - 1));
    }
}
