package gaspocket.io.data;

import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the number in a cell, given the table's decimal mark. The other mark, or a space, may part thousands. */
record CellNumbers(char decimalMark) {
    private static final Pattern NUMBER = Pattern.compile(
            "([+-]?(?:\\d{1,3}(?:[ ']\\d{3})+|\\d*)[\\d.,]*)((?:[eEdD][+-]?\\d{1,3})?) ?([\\p{L}°%][\\p{L}/]{0,5})?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}(\\1\\d{3})*");

    /** A value, and the unit written beside it or else nothing. */
    record Cell(double value, String unit) {}

    /** Null if the cell holds no finite number. */
    @Nullable
    Cell read(String text) {
        if (isPlain(text)) {
            try {
                return finite(Double.parseDouble(text.replace(',', '.')), "");
            } catch (NumberFormatException malformed) {
                return null;
            }
        }
        Matcher number = text.length() > 60
                ? null
                : NUMBER.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)
                        .replace('−', '-')
                        .strip());
        if (number == null || !number.matches()) {
            return null;
        }
        String digits = number.group(1).replaceAll("[ ']", "");
        String other = decimalMark == '.' ? "," : ".";
        int end = digits.indexOf(decimalMark) < 0 ? digits.length() : digits.indexOf(decimalMark);
        digits = GROUPED.matcher(digits.substring(0, end)).matches()
                ? digits.substring(0, end).replace(other, "") + digits.substring(end)
                : digits;
        try {
            return finite(
                    Double.parseDouble(
                            digits.replace(',', '.') + number.group(2).replaceAll("[dD]", "e")),
                    Objects.requireNonNullElse(number.group(3), ""));
        } catch (NumberFormatException malformed) {
            return null;
        }
    }

    private static @Nullable Cell finite(double value, String unit) {
        return Double.isFinite(value) ? new Cell(value, unit) : null;
    }

    /** Nearly every cell is like this, and skips the patterns. */
    private boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!((c >= '0' && c <= '9')
                    || c == decimalMark
                    || c == '-'
                    || c == '+'
                    || (i > 0 && (c == 'e' || c == 'E')))) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** The mark that most cells show to be decimal. A cell such as 1,234 shows nothing, and then the separator decides. */
    static CellNumbers guess(List<String> cells, char separator) {
        int commas = 0;
        boolean anyPoint = false;
        boolean anyComma = false;
        for (String cell : cells) {
            Matcher number = NUMBER.matcher(cell.length() > 60 ? "" : cell.replaceAll("\\h", " "));
            if (number.matches()) {
                String digits = number.group(1);
                anyPoint |= digits.contains(".");
                anyComma |= digits.contains(",");
                commas += GROUPED.matcher(digits).matches() && number.group(2).isEmpty()
                        ? 0
                        : Integer.signum(digits.lastIndexOf(',') - digits.lastIndexOf('.'));
            }
        }
        return new CellNumbers(
                commas > 0 || (commas == 0 && anyComma && (separator == ';' || (separator != ',' && !anyPoint)))
                        ? ','
                        : '.');
    }
}
