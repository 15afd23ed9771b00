package gaspocket.units;

import gaspocket.errors.Amount;
import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.OutOfRangeException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A kind of quantity with its units. It reads what people type, finds the unit that a flag, a field or a file names, and
 * writes values with a unit. Each constant lists the units that are shown, and then those that are only read, as
 * {@code symbol|other name}. Their sizes follow from {@link BaseUnit}.
 */
public enum Quantity {
    NUMBER("a plain number", "", "%"),
    LENGTH("a length", "pm nm µm|micrometre|micrometres|micrometer|micrometers|micron|microns mm m", "cm"),
    TENSION("a surface tension", "mN/m N/m", "dyn/cm dyne/cm mJ/m² J/m²"),
    PRESSURE("a pressure", "mPa Pa kPa MPa GPa", "bar atm hPa mbar psi mmHg N/m²"),
    DENSITY("a density", "kg/m³", "g/cm³ g/mL kg/L g/L"),
    VISCOSITY("a viscosity", "mPa·s Pa·s", "cP P µPa·s"),
    FREQUENCY(
            "a frequency",
            "mHz|мГц Hz|hertz|cps|Гц kHz|kilohertz|кГц MHz|megahertz|МГц GHz",
            "1/s|/s|s-1 rad/s krad/s"),
    ANGLE("an angle", "°|deg|degree|degrees", "rad|radian|radians"),
    TIME("a time", "ps ns µs ms s", ""),
    VOLUME("a volume", "µm³ mm³ m³", "fL pL nL µL mL"),
    FLOW_RATE("a flow rate", "fL/s pL/s nL/s µL/s mL/s", ""),
    SPEED("a speed", "nm/s µm/s|µms-1 mm/s|mms-1 m/s|ms-1|Ms-1", "pm/s cm/s"),
    ACCELERATION("an acceleration", "m/s²|ms-2|Ms-2", ""),
    VOLTAGE("a voltage", "nV µV mV V", ""),
    CURRENT("a current", "A", ""),
    RESISTANCE("a resistance", "Ω", ""),
    POWER("a power", "W", "");

    private static final int LONGEST_TEXT = 100;

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // unmodifiable
    private final List<Unit> shown;

    @SuppressWarnings("ImmutableEnumChecker") // unmodifiable
    private final List<Name> names;

    /** One way to write a unit, {@linkplain #squeezed squeezed}. */
    private record Name(String text, Unit unit) {}

    /** A unit and its size in SI. The size is decimal, so that 15 µm is exactly the double 1.5e-5. */
    public record Unit(String symbol, BigDecimal size) {
        /** An SI value, counted in this unit. */
        public double count(double value) {
            return value / size.doubleValue();
        }

        /** A number followed by this unit's symbol. */
        public String after(String number) {
            if (symbol.equals("°")) {
                return number.replaceFirst("^-", "−") + symbol;
            }
            return symbol.isEmpty() ? number : number + " " + symbol;
        }
    }

    Quantity(String description, String shown, String others) {
        this.description = description;
        this.names = names(others.isEmpty() ? shown : shown + " " + others);
        this.shown = unitsOf(names).subList(0, shown.split(" ", -1).length);
    }

    private static List<Name> names(String table) {
        List<Name> names = new ArrayList<>();
        for (String entry : table.split(" ", -1)) {
            String[] texts = entry.split("\\|", -1);
            Unit unit = new Unit(
                    texts[0],
                    switch (entry) {
                        case "" -> BigDecimal.ONE;
                        case "%" -> new BigDecimal("0.01");
                        default ->
                            UnitExpression.parse(plain(texts[0])).orElseThrow().countedSize();
                    });
            for (String text : texts) {
                names.add(new Name(squeezed(text), unit));
            }
        }
        return List.copyOf(names);
    }

    /** Every launch runs this, so it uses neither a stream nor a record's equals, which are slow the first time. */
    private static List<Unit> unitsOf(List<Name> names) {
        List<Unit> units = new ArrayList<>();
        for (Name name : names) {
            if (name.text.equals(squeezed(name.unit.symbol))) {
                units.add(name.unit);
            }
        }
        return List.copyOf(units);
    }

    /** The kind that has a unit with exactly this symbol. */
    public static Quantity measuredIn(String symbol) {
        for (Quantity kind : values()) {
            if (kind.shown.stream().anyMatch(unit -> unit.symbol.equals(symbol))) {
                return kind;
            }
        }
        throw new IllegalArgumentException(symbol);
    }

    /** The unit with exactly this symbol. Every slider asks on every frame of a drag, so it does no parsing. */
    public static Unit shownAs(String symbol) {
        return measuredIn(symbol).shown.stream()
                .filter(unit -> unit.symbol.equals(symbol))
                .findFirst()
                .orElseThrow();
    }

    /** The unit that writes {@code value} with one to three digits before the point, as far as there is one. */
    public Unit unitFor(double value) {
        Unit best = shown.get(0);
        for (Unit unit : shown) {
            if (unit.count(value == 0 ? 1 : Math.abs(value)) >= 0.99995) {
                best = unit;
            }
        }
        return best;
    }

    /** An SI value in the unit that suits it: "116.1 kHz". */
    public String format(double value, int digits) {
        Unit unit = unitFor(value);
        return unit.after(Numbers.format(unit.count(value), digits));
    }

    /** The same, as a value of a reason. */
    public Amount amount(double value, int digits) {
        return new Amount(value, format(value, digits));
    }

    /** Reads a value for the input called {@code name}; a bare number is SI. */
    public double parse(String name, String text) {
        return parse(name, text, unitFor(1).symbol);
    }

    /** Reads a whole number for the input called {@code name}, in any spelling that a plain number may have. */
    public static int parseWhole(String name, String text) {
        double value = NUMBER.parse(name, text);
        if (value != Math.rint(value)) {
            throw new InvalidInputException(name + " must be a whole number, not " + ErrorPhrases.quote(text) + ".");
        } else if (Math.abs(value) > Integer.MAX_VALUE) {
            throw new OutOfRangeException(name + " " + ErrorPhrases.quote(text) + " is too large to count with.");
        }
        return (int) value;
    }

    /** Reads a value for the input called {@code name} and returns it in SI; a bare number is in {@code bareUnit}. */
    public double parse(String name, String text, String bareUnit) {
        String subject = name + " " + ErrorPhrases.quote(text);
        TypedNumber typed = (text.length() > LONGEST_TEXT
                        ? Optional.<TypedNumber>empty()
                        : TypedNumber.parse(subject, text))
                .orElseThrow(
                        () -> notOfThisKind(name, ErrorPhrases.quote(text) + ", which does not start with a number"));
        Unit unit = unit(typed.unit().isEmpty() ? bareUnit : typed.unit())
                .orElseThrow(() ->
                        notOfThisKind(name, (this == NUMBER ? "with " : "in ") + ErrorPhrases.quote(typed.unit())));
        double value = typed.value().multiply(unit.size).doubleValue();
        if (Double.isInfinite(value)) {
            throw new InvalidInputException(subject + " is too large to compute with.");
        }
        return value + 0.0;
    }

    /**
     * The unit that a text names. In order, that is a listed name, a product of SI units, a listed name in the wrong
     * case, or a product that is loosely written.
     */
    public Optional<Unit> unit(String symbol) {
        String plain = plain(symbol);
        String wanted = squeezed(plain);
        List<Name> alike = names.stream()
                .filter(name -> name.text.equalsIgnoreCase(wanted))
                .toList();
        Optional<Unit> listed = alike.stream()
                .filter(name -> name.text.equals(wanted))
                .map(Name::unit)
                .findFirst();
        return listed.or(() -> ofThisKind(symbol, UnitExpression.parse(plain), alike))
                .or(() -> alike.stream()
                        .filter(name -> alike.stream().allMatch(other -> other.unit.symbol.equals(name.unit.symbol)))
                        .filter(name -> isInWrongCase(wanted, name.text))
                        .map(Name::unit)
                        .findFirst())
                .or(() -> ofThisKind(symbol, UnitExpression.parseLoosely(plain), alike));
    }

    /** Tests whether a word is a listed name, in any case, of a unit of these kinds. It is quick enough for every cell of a file. */
    public static Predicate<String> unitNamesOf(Quantity... kinds) {
        Set<String> known = Stream.of(kinds)
                .flatMap(kind -> kind.names.stream())
                .map(name -> name.text.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        return word -> known.contains(squeezed(plain(word)).toLowerCase(Locale.ROOT));
    }

    /** A product as a unit, under the listed symbol if it is one of {@code alike}, as KHz is. */
    private Optional<Unit> ofThisKind(String symbol, Optional<UnitExpression> product, List<Name> alike) {
        return product.filter(each -> UnitExpression.parse(plain(unitFor(1).symbol))
                        .filter(own -> each.dimension().isThatOf(own.dimension()))
                        .isPresent())
                .map(each -> alike.stream()
                        .map(Name::unit)
                        .filter(unit -> unit.size.compareTo(each.countedSize()) == 0)
                        .findFirst()
                        .orElse(new Unit(symbol, each.countedSize())));
    }

    /**
     * Whether a written symbol may be taken for a listed one that differs only in case. In a symbol of mixed case, such
     * as "Mm" or "Nm", a leading M, N or P is taken as deliberate, since it is a prefix or a unit itself.
     */
    private static boolean isInWrongCase(String written, String listed) {
        return written.equals(written.toUpperCase(Locale.ROOT))
                || written.equals(written.toLowerCase(Locale.ROOT))
                || listed.startsWith("micro")
                || listed.startsWith("mega")
                || "MNP".indexOf(written.charAt(0)) < 0
                || listed.charAt(0) == written.charAt(0);
    }

    /** With u for micro. A shell in the C locale hands over µ as two replacement characters. */
    private static String plain(String symbol) {
        String plain = Typography.plain(symbol).replace('µ', 'u');
        return plain.startsWith("\uFFFD\uFFFD") ? "u" + plain.substring(2) : plain;
    }

    /** A listed or a plain symbol, without the signs between its factors and before its exponents. */
    private static String squeezed(String symbol) {
        StringBuilder letters = new StringBuilder();
        for (int at = 0; at < symbol.length(); at++) {
            char sign = symbol.charAt(at);
            if (at == 0 || "·.*^ \uFFFD".indexOf(sign) < 0) {
                letters.append(sign == 'µ' ? 'u' : sign == '²' ? '2' : sign == '³' ? '3' : sign);
            }
        }
        return letters.toString();
    }

    private InvalidInputException notOfThisKind(String name, String wrongPart) {
        List<String> symbols = unitsOf(names).stream()
                .map(Unit::symbol)
                .filter(symbol -> !symbol.matches("pm|mPa|mHz|1/s|krad/s"))
                .limit(7)
                .toList();
        String units = this == NUMBER ? "" : " in " + ErrorPhrases.either(symbols);
        return new InvalidInputException(name + " must be " + description + units + ", not " + wrongPart + ".");
    }
}
