package gaspocket.units;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A kind of quantity with its units. It reads what people type, and writes values with a unit. */
public enum Quantity {
    NUMBER("a plain number", "=1", ""),
    LENGTH("a length", "pm=1e-12 nm=1e-9 µm=1e-6 mm=1e-3 m=1", "cm=1e-2 micron=1e-6 microns=1e-6"),
    TENSION("a surface tension", "mN/m=1e-3 N/m=1", "dyn/cm=1e-3 dyne/cm=1e-3 mJ/m²=1e-3 J/m²=1"),
    PRESSURE(
            "a pressure",
            "mPa=1e-3 Pa=1 kPa=1e3 MPa=1e6 GPa=1e9",
            "bar=1e5 atm=101325 hPa=100 mbar=100 psi=6894.757293168 mmHg=133.322387415 N/m²=1"),
    DENSITY("a density", "kg/m³=1", "g/cm³=1e3 g/mL=1e3 kg/L=1e3 g/L=1"),
    VISCOSITY("a viscosity", "mPa·s=1e-3 Pa·s=1", "cP=1e-3 P=0.1 µPa·s=1e-6"),
    FREQUENCY("a frequency", "mHz=1e-3 Hz=1 kHz=1e3 MHz=1e6 GHz=1e9", ""),
    ANGLE("an angle", "°=1", "deg=1 degree=1 degrees=1 º=1 rad=57.29577951308232"),
    TIME("a time", "ps=1e-12 ns=1e-9 µs=1e-6 ms=1e-3 s=1", ""),
    VOLUME("a volume", "µm³=1e-18 mm³=1e-9 m³=1", "fL=1e-18 pL=1e-15 nL=1e-12 µL=1e-9 mL=1e-6"),
    FLOW_RATE("a flow rate", "fL/s=1e-18 pL/s=1e-15 nL/s=1e-12 µL/s=1e-9 mL/s=1e-6", "");

    private static final int LONGEST_TEXT = 100;

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // unmodifiable
    private final List<Unit> shown;

    @SuppressWarnings("ImmutableEnumChecker") // unmodifiable
    private final List<Unit> accepted;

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
        this.shown = units(shown);
        this.accepted = units((shown + " " + others).strip());
    }

    private static List<Unit> units(String table) {
        List<Unit> units = new ArrayList<>();
        for (String entry : table.split(" ", -1)) {
            int equals = entry.indexOf('=');
            units.add(new Unit(entry.substring(0, equals), new BigDecimal(entry.substring(equals + 1))));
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

    /** Reads a value for the input called {@code name}; a bare number is SI. */
    public double parse(String name, String text) {
        return parse(name, text, unitFor(1).symbol);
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

    /** The unit that a text names: a listed symbol, a product of SI units, or a listed symbol in the wrong case. */
    public Optional<Unit> unit(String symbol) {
        String wanted = squeezed(symbol);
        List<Unit> alike = accepted.stream()
                .filter(unit -> squeezed(unit.symbol).equalsIgnoreCase(wanted))
                .toList();
        Optional<Unit> listed = alike.stream()
                .filter(unit -> squeezed(unit.symbol).equals(wanted))
                .findFirst();
        if (listed.isPresent()) {
            return listed;
        }
        Optional<UnitExpression> product = UnitExpression.parse(ascii(symbol));
        Optional<Unit> computed = product.filter(each -> UnitExpression.parse(ascii(unitFor(1).symbol))
                        .filter(each::hasDimensionOf)
                        .isPresent())
                .map(each -> new Unit(symbol, each.size()));
        // Case is ignored only in text that is all in one case. In mixed case, as in "Mm" or "Nm", it is deliberate.
        boolean oneCase =
                wanted.equals(wanted.toUpperCase(Locale.ROOT)) || wanted.equals(wanted.toLowerCase(Locale.ROOT));
        return computed.or(() -> alike.stream()
                .filter(unit -> alike.size() == 1)
                .filter(unit -> oneCase
                        || unit.symbol.startsWith("micron")
                        || "MNP".indexOf(wanted.charAt(0)) < 0
                        || unit.symbol.charAt(0) == wanted.charAt(0))
                .findFirst());
    }

    /** A symbol with u for micro. A shell in the C locale hands over µ as two replacement characters. */
    private static String ascii(String symbol) {
        return TypedNumber.normalised(symbol).replaceAll("[µμ]|^\uFFFD\uFFFD", "u");
    }

    private static String squeezed(String symbol) {
        return ascii(symbol).replaceAll("(?<=.)[·.*^ \uFFFD]", "");
    }

    private InvalidInputException notOfThisKind(String name, String wrongPart) {
        List<String> symbols = accepted.stream()
                .map(Unit::symbol)
                .filter(symbol -> !symbol.matches("micron.*|pm|mPa|mHz"))
                .limit(7)
                .toList();
        String units = this == NUMBER ? "" : " in " + ErrorPhrases.either(symbols);
        return new InvalidInputException(name + " must be " + description + units + ", not " + wrongPart + ".");
    }
}
