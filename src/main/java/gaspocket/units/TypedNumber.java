package gaspocket.units;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A number as people type it and as papers print it, and the text that follows it. It reads {@code 1.5e-5},
 * {@code 1,5×10⁻⁵}, {@code 1.5*10^-5}, {@code 10^5} and {@code 101 325}.
 *
 * @param unit the rest of the text, with superscripts written as {@code ^-3}; empty if there is none
 */
record TypedNumber(BigDecimal value, String unit) {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private static final String PLAIN = "0123456789+-";
    private static final Pattern RAISED = Pattern.compile("\\^?([" + SUPERSCRIPTS + "]+)");
    private static final String POWER = "10 ?(?:\\^ ?[({]?|(?=[+-]))([+-]?\\d+)[)}]?";
    private static final Pattern BARE_POWER = Pattern.compile("([+-]?)(?=10 ?\\^)" + POWER + "(?![.,\\d])");
    private static final Pattern DIGITS = Pattern.compile("[+-]?[.,]?\\d(?:[\\d.,']| (?=\\d))*");
    private static final Pattern MANTISSA =
            Pattern.compile("[+-]?(?:\\d{1,3}(?:[ ']\\d{3})+|\\d*)(?:[.,](?:(?:\\d{3} )+\\d{1,4}|\\d*))?");
    private static final Pattern EXPONENT =
            Pattern.compile("(?: ?[eE]([+-]?\\d+)| ?[×xX*·] ?" + POWER + ")(?![.,\\d])");
    private static final Pattern BROKEN_EXPONENT = Pattern.compile(" ?(?:[eE](?![a-zA-Z])|[×xX*·] ?(?:\\d|$)|[+^-]).*");
    private static final Pattern THOUSANDS_OR_DECIMAL = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    /**
     * Splits a text, or returns empty if it does not start with a number.
     *
     * @param subject how a sentence about a malformed number starts, such as "Radius '1.2.3'"
     */
    static Optional<TypedNumber> parse(String subject, String typed) {
        String text = normalised(typed);
        Matcher power = BARE_POWER.matcher(text);
        if (power.lookingAt()) {
            return Optional.of(of(subject, power.group(1) + "1", power.group(2), text.substring(power.end())));
        }
        Matcher digits = DIGITS.matcher(text);
        if (!digits.lookingAt()) {
            return Optional.empty();
        }
        String mantissa = digits.group();
        String rest = text.substring(digits.end());
        if (!MANTISSA.matcher(mantissa).matches()) {
            throw new InvalidInputException(subject + " has digits, " + ErrorPhrases.quote(mantissa)
                    + ", that are not one number: use one decimal mark, and spaces between thousands.");
        }
        Matcher exponent = EXPONENT.matcher(rest);
        if (exponent.lookingAt()) {
            String decades = Objects.requireNonNullElse(exponent.group(1), exponent.group(2));
            return Optional.of(of(subject, mantissa, decades, rest.substring(exponent.end())));
        }
        if (THOUSANDS_OR_DECIMAL.matcher(mantissa).matches()) {
            throw new InvalidInputException(subject + " is ambiguous: write " + mantissa.replace(",", "") + " or "
                    + mantissa.replace(',', '.') + ".");
        }
        if (BROKEN_EXPONENT.matcher(rest).matches()) {
            throw new InvalidInputException(subject + " has an exponent, "
                    + ErrorPhrases.quote(rest.strip().replaceFirst("(?<=\\d) ?[a-zA-Zµ].*", ""))
                    + ", that cannot be read: write it as e-5 or ×10^-5.");
        }
        return Optional.of(of(subject, mantissa, "0", rest));
    }

    private static TypedNumber of(String subject, String mantissa, String exponent, String unit) {
        if (exponent.replaceAll("\\D", "").length() > 4) {
            throw new InvalidInputException(subject + " has an exponent too large to compute with.");
        }
        String digits = mantissa.replaceAll("[ ']", "").replace(',', '.');
        return new TypedNumber(new BigDecimal(digits + "e" + exponent), unit.strip());
    }

    /** One spelling for each of the dashes, spaces, dots and raised digits that typesetting uses. */
    static String normalised(String text) {
        String plain = text.replaceAll("[\\p{Pd}−]", "-")
                .replaceAll("\\p{Cf}", "")
                .replaceAll("[\\h\\v]+", " ")
                .replaceAll("[⋅∙•]", "·")
                .replaceAll("[∕⁄]", "/")
                .replace('’', '\'')
                .replace("**", "^")
                .strip();
        return RAISED.matcher(plain)
                .replaceAll(raised -> raised.group(1)
                        .chars()
                        .mapToObj(each -> String.valueOf(PLAIN.charAt(SUPERSCRIPTS.indexOf(each))))
                        .collect(Collectors.joining("", "^", "")));
    }
}
