package gaspocket.units;

import gaspocket.units.BaseUnit.Dimension;
import gaspocket.units.BaseUnit.Spelling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A product of {@link BaseUnit}s with SI prefixes and exponents, such as {@code kN m^-2}, {@code mN m-1} or {@code kg/(m s)}. */
record UnitExpression(BigDecimal size, Dimension dimension) {
    private static final UnitExpression ONE = new UnitExpression(BigDecimal.ONE, Dimension.NONE);

    private static final Pattern FACTOR = Pattern.compile("[ ·.*]*([a-zA-ZΩ°]{1,8})(?: ?\\^?[({]?([+-]?\\d)[)}]?)?");

    /** Reads plain text with u for micro, in which case matters. Everything after a slash divides. */
    static Optional<UnitExpression> parse(String text) {
        return product(text, BaseUnit::ofSymbol);
    }

    /** The same, but it also takes names such as sec and Volts, and mV as mv. A prefix keeps its case. */
    static Optional<UnitExpression> parseLoosely(String text) {
        return product(text, BaseUnit::ofName);
    }

    /** Its size as the program counts it: in SI, but in degrees for an angle. */
    BigDecimal countedSize() {
        return dimension.isThatOf(Dimension.ANGLE) ? size.divide(BaseUnit.DEGREE.size, MathContext.DECIMAL128) : size;
    }

    private static Optional<UnitExpression> product(String text, Function<String, Optional<BaseUnit>> lone) {
        UnitExpression product = ONE;
        String[] parts = text.split("/", -1);
        for (int i = text.startsWith("1/") ? 1 : 0; i < parts.length; i++) {
            String part = parts[i].strip();
            part = part.startsWith("(") && part.endsWith(")") ? part.substring(1, part.length() - 1) : part;
            Matcher factor = FACTOR.matcher(part);
            do {
                Optional<UnitExpression> unit = factor.lookingAt() ? factor(factor, lone) : Optional.empty();
                if (unit.isEmpty()) {
                    return unit;
                }
                product = product.times(unit.get(), i == 0 ? 1 : -1);
            } while (factor.region(factor.end(), part.length()).regionStart() < part.length());
        }
        return Optional.of(product);
    }

    private static Optional<UnitExpression> factor(Matcher found, Function<String, Optional<BaseUnit>> lone) {
        String letters = found.group(1);
        int exponent = Integer.parseInt(Objects.requireNonNullElse(found.group(2), "1"));
        return prefixed(letters, lone).map(unit -> ONE.times(unit, exponent)).or(() -> word(letters, exponent));
    }

    /** One unit, or several written without a space as in {@code mNm-1}, where the exponent belongs to the last. */
    private static Optional<UnitExpression> word(String letters, int exponent) {
        Optional<UnitExpression> whole =
                prefixed(letters, UnitExpression::joinable).map(unit -> ONE.times(unit, exponent));
        for (int split = letters.length() - 1; split > 0 && whole.isEmpty(); split--) {
            String tail = letters.substring(split);
            whole = prefixed(letters.substring(0, split), UnitExpression::joinable)
                    .flatMap(head -> word(tail, exponent).map(rest -> head.times(rest, 1)));
        }
        return whole;
    }

    private static Optional<BaseUnit> joinable(String symbol) {
        return BaseUnit.ofSymbol(symbol).filter(unit -> unit.spelling == Spelling.JOINED);
    }

    private static Optional<UnitExpression> prefixed(String letters, Function<String, Optional<BaseUnit>> units) {
        return units.apply(letters)
                .map(unit -> new UnitExpression(unit.size, unit.dimension))
                .or(() -> units.apply(letters.substring(1))
                        .filter(unit -> unit.spelling != Spelling.BARE)
                        .flatMap(unit -> SiPrefix.size(letters.substring(0, 1))
                                .map(prefix -> new UnitExpression(prefix.multiply(unit.size), unit.dimension))));
    }

    private UnitExpression times(UnitExpression other, int exponent) {
        return new UnitExpression(
                size.multiply(other.size.pow(exponent, MathContext.DECIMAL128)),
                dimension.times(other.dimension, exponent));
    }
}
