package gaspocket.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A product of units with SI prefixes and exponents, such as {@code kN m^-2}, {@code mN m-1} or {@code kg/(m s)}: its
 * size in SI, and its dimension as the exponents of length, mass and time. Case matters.
 */
record UnitExpression(BigDecimal size, int length, int mass, int time) {
    private static final UnitExpression ONE = of("1", 0, 0, 0);
    private static final Map<String, UnitExpression> SYMBOLS = Map.ofEntries(
            Map.entry("m", of("1", 1, 0, 0)),
            Map.entry("L", of("1e-3", 3, 0, 0)),
            Map.entry("l", of("1e-3", 3, 0, 0)),
            Map.entry("g", of("1e-3", 0, 1, 0)),
            Map.entry("s", of("1", 0, 0, 1)),
            Map.entry("Hz", of("1", 0, 0, -1)),
            Map.entry("N", of("1", 1, 1, -2)),
            Map.entry("dyn", of("1e-5", 1, 1, -2)),
            Map.entry("J", of("1", 2, 1, -2)),
            Map.entry("erg", of("1e-7", 2, 1, -2)),
            Map.entry("Pa", of("1", -1, 1, -2)),
            Map.entry("bar", of("1e5", -1, 1, -2)),
            Map.entry("Torr", of("133.32236842105263", -1, 1, -2)),
            Map.entry("P", of("0.1", -1, 1, -1)));
    private static final Map<Character, Integer> PREFIXES =
            Map.of('p', -12, 'n', -9, 'u', -6, 'm', -3, 'c', -2, 'd', -1, 'h', 2, 'k', 3, 'M', 6, 'G', 9);
    private static final Pattern FACTOR = Pattern.compile("[ ·.*]*([a-zA-Z]{1,6})(?: ?\\^?[({]?([+-]?\\d)[)}]?)?");

    private static UnitExpression of(String size, int length, int mass, int time) {
        return new UnitExpression(new BigDecimal(size), length, mass, time);
    }

    /** Reads normalised text with u for micro. Everything after a slash divides. */
    static Optional<UnitExpression> parse(String text) {
        UnitExpression product = ONE;
        String[] parts = text.split("/", -1);
        for (int i = 0; i < parts.length; i++) {
            String part = parts[i].strip().replaceFirst("^\\((.*)\\)$", "$1");
            Matcher factor = FACTOR.matcher(part);
            do {
                Optional<UnitExpression> word = factor.lookingAt()
                        ? word(factor.group(1), Integer.parseInt(Objects.requireNonNullElse(factor.group(2), "1")))
                        : Optional.empty();
                if (word.isEmpty()) {
                    return word;
                }
                product = product.times(word.get(), i == 0 ? 1 : -1);
            } while (factor.region(factor.end(), part.length()).regionStart() < part.length());
        }
        return Optional.of(product);
    }

    /** One unit, or several written without a space as in {@code mNm-1}, where the exponent belongs to the last. */
    private static Optional<UnitExpression> word(String letters, int exponent) {
        Optional<UnitExpression> whole = prefixed(letters).map(unit -> ONE.times(unit, exponent));
        for (int split = letters.length() - 1; split > 0 && whole.isEmpty(); split--) {
            String tail = letters.substring(split);
            whole = prefixed(letters.substring(0, split))
                    .flatMap(head -> word(tail, exponent).map(rest -> head.times(rest, 1)));
        }
        return whole;
    }

    private static Optional<UnitExpression> prefixed(String letters) {
        UnitExpression base = SYMBOLS.get(letters.substring(1));
        Integer decades = PREFIXES.get(letters.charAt(0));
        return Optional.ofNullable(SYMBOLS.get(letters))
                .or(() -> base == null || decades == null
                        ? Optional.empty()
                        : Optional.of(base.times(of("1e" + decades, 0, 0, 0), 1)));
    }

    private UnitExpression times(UnitExpression other, int exponent) {
        return new UnitExpression(
                size.multiply(other.size.pow(exponent, MathContext.DECIMAL128)),
                length + exponent * other.length,
                mass + exponent * other.mass,
                time + exponent * other.time);
    }

    boolean hasDimensionOf(UnitExpression other) {
        return length == other.length && mass == other.mass && time == other.time;
    }
}
