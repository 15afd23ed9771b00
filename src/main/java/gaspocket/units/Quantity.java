package gaspocket.units;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.Sentences;
import gaspocket.errors.UserFacingException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
    FREQUENCY("a frequency", "mHz=1e-3 Hz=1 kHz=1e3 MHz=1e6 GHz=1e9", "");

    private static final int LONGEST_TEXT = 100;
    private static final Pattern TYPED =
            Pattern.compile("([+-]?(?:\\d+[.,]?\\d*|[.,]\\d+))([eE][+-]?\\d{1,4})?\\s*([^\\d\\s.,+-].*)?");
    private static final Pattern THOUSANDS_OR_DECIMAL = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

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
        Matcher typed =
                TYPED.matcher(text.replace('−', '-').replaceAll("\\h", " ").strip());
        if (text.length() > LONGEST_TEXT || !typed.matches()) {
            throw notOfThisKind(name, text);
        }
        String digits = typed.group(1);
        if (typed.group(2) == null && THOUSANDS_OR_DECIMAL.matcher(digits).matches()) {
            throw new InvalidInputException(name + " " + Sentences.quote(text) + " is ambiguous: write "
                    + digits.replace(",", "") + " or " + digits.replace(',', '.') + ".");
        }
        Unit unit =
                unit(Objects.requireNonNullElse(typed.group(3), bareUnit)).orElseThrow(() -> notOfThisKind(name, text));
        double value = new BigDecimal(digits.replace(',', '.') + Objects.requireNonNullElse(typed.group(2), ""))
                .multiply(unit.size)
                .doubleValue();
        if (Double.isInfinite(value)) {
            throw new InvalidInputException(name + " " + Sentences.quote(text) + " is too large to compute with.");
        }
        return value + 0.0;
    }

    /** The unit with this symbol. Case is ignored unless that leaves a choice, as between mPa and MPa. */
    public Optional<Unit> unit(String symbol) {
        String wanted = plain(symbol);
        List<Unit> alike = accepted.stream()
                .filter(unit -> plain(unit.symbol).equalsIgnoreCase(wanted))
                .toList();
        return alike.stream()
                .filter(unit -> alike.size() == 1 || plain(unit.symbol).equals(wanted))
                .findFirst();
    }

    /** A symbol in ASCII. A shell in the C locale hands over µ as two replacement characters. */
    private static String plain(String symbol) {
        return symbol.replaceAll("[µμ]|^\uFFFD\uFFFD", "u")
                .replace('²', '2')
                .replace('³', '3')
                .replaceAll("(?<=.)[·⋅.*^ \uFFFD]", "");
    }

    private UserFacingException notOfThisKind(String name, String text) {
        List<String> symbols = accepted.stream()
                .map(Unit::symbol)
                .filter(symbol -> !symbol.matches("micron.*|pm|mPa|mHz"))
                .limit(7)
                .toList();
        String units = this == NUMBER ? "" : " in " + Sentences.either(symbols);
        return new InvalidInputException(
                name + " must be " + description + units + ", not " + Sentences.quote(text) + ".");
    }
}
