package gaspocket.io.data.format;

import gaspocket.units.NumberSyntax;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads the numbers of a line by the widths of its Fortran fields, in which they may touch. */
final class FortranFields {
    /** An exponent of three digits takes the place of its E, and an old compiler writes a blank for its plus. */
    private static final Pattern WITHOUT_E = Pattern.compile("(\\.\\d*)(?:([+-]\\d{3})|[EeDd] (\\d\\d))(?![\\d.])");
    /** A value too large for its field is written as stars. */
    private static final Pattern NO_VALUE = Pattern.compile("(?i)\\**|[+-]?(nan|inf|infinity)");

    private final List<Integer> widths;

    /** The widths repeat to the end of a line. */
    FortranFields(Integer... widths) {
        this.widths = List.of(widths);
    }

    /** Many programs ignore the widths, so a line that does not keep them is read by its gaps. */
    NumberSequence read(String line, int lineNumber) {
        return byWidths(line.stripTrailing()).orElseGet(() -> NumberSequence.of(withE(line), lineNumber));
    }

    private static String withE(String text) {
        return WITHOUT_E.matcher(text).replaceAll("$1e$2$3");
    }

    private Optional<NumberSequence> byWidths(String line) {
        NumberSequence numbers = new NumberSequence();
        for (int at = 0; at < line.length(); ) {
            int end = at + widths.get(numbers.size() % widths.size());
            // A last field may be short, but not the tail of a number that is too wide.
            boolean cut = end > line.length() && at > 0 && line.charAt(at - 1) != ' ' && line.charAt(at) != ' ';
            OptionalDouble value = cut
                    ? OptionalDouble.empty()
                    : value(line.substring(at, Math.min(end, line.length())).strip());
            if (value.isEmpty()) {
                return Optional.empty();
            }
            numbers.add(value.getAsDouble());
            at = end;
        }
        return Optional.of(numbers);
    }

    /** NaN for a field that is blank or holds no value; empty if it is no number at all. */
    private static OptionalDouble value(String field) {
        String number = NumberSyntax.endOfSimple(field, 0, '.') == field.length() ? field : withE(field);
        if (!number.isEmpty() && NumberSyntax.endOfSimple(number, 0, '.') == number.length()) {
            return OptionalDouble.of(NumberSyntax.valueOfSimple(number, 0, number.length()));
        }
        return NO_VALUE.matcher(field).matches() ? OptionalDouble.of(Double.NaN) : OptionalDouble.empty();
    }
}
