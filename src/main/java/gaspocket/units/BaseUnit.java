package gaspocket.units;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The one table of the sizes and dimensions of units. Every other unit is a product of these, with prefixes. */
enum BaseUnit {
    METRE("1", new Dimension(1, 0, 0, 0, 0), Spelling.JOINED, "m", "m"),
    LITRE("1e-3", new Dimension(3, 0, 0, 0, 0), Spelling.JOINED, "L l", ""),
    GRAM("1e-3", new Dimension(0, 1, 0, 0, 0), Spelling.JOINED, "g", ""),
    SECOND("1", new Dimension(0, 0, 1, 0, 0), Spelling.JOINED, "s", "s sec second seconds"),
    HERTZ("1", Dimension.FREQUENCY, Spelling.JOINED, "Hz", ""),
    RADIAN("0.1591549430918953357688837633725144", Dimension.ANGLE, Spelling.JOINED, "rad", "rad radian radians"),
    DEGREE("0.002777777777777777777777777777777778", Dimension.ANGLE, Spelling.BARE, "°", ""),
    NEWTON("1", new Dimension(1, 1, -2, 0, 0), Spelling.JOINED, "N", ""),
    DYNE("1e-5", new Dimension(1, 1, -2, 0, 0), Spelling.JOINED, "dyn dyne", ""),
    JOULE("1", new Dimension(2, 1, -2, 0, 0), Spelling.JOINED, "J", ""),
    ERG("1e-7", new Dimension(2, 1, -2, 0, 0), Spelling.JOINED, "erg", ""),
    PASCAL("1", Dimension.PRESSURE, Spelling.JOINED, "Pa", ""),
    BAR("1e5", Dimension.PRESSURE, Spelling.JOINED, "bar", ""),
    TORR("133.32236842105263", Dimension.PRESSURE, Spelling.JOINED, "Torr", ""),
    ATMOSPHERE("101325", Dimension.PRESSURE, Spelling.BARE, "atm", ""),
    POUND_PER_SQUARE_INCH("6894.757293168", Dimension.PRESSURE, Spelling.BARE, "psi", ""),
    MILLIMETRE_OF_MERCURY("133.322387415", Dimension.PRESSURE, Spelling.BARE, "mmHg", ""),
    POISE("0.1", new Dimension(-1, 1, -1, 0, 0), Spelling.JOINED, "P", ""),
    AMPERE("1", new Dimension(0, 0, 0, 1, 0), Spelling.ALONE, "A", ""),
    WATT("1", new Dimension(2, 1, -3, 0, 0), Spelling.ALONE, "W", ""),
    VOLT("1", new Dimension(2, 1, -3, -1, 0), Spelling.ALONE, "V", "v volt volts"),
    OHM("1", new Dimension(2, 1, -3, -2, 0), Spelling.ALONE, "Ω", "ohm ohms");

    /** The exponents of a unit. An angle is counted in turns, so that the size of rad/s is in Hz. */
    record Dimension(int length, int mass, int time, int current, int angle) {
        static final Dimension NONE = new Dimension(0, 0, 0, 0, 0);
        static final Dimension ANGLE = new Dimension(0, 0, 0, 0, 1);
        static final Dimension FREQUENCY = new Dimension(0, 0, -1, 0, 0);
        static final Dimension PRESSURE = new Dimension(-1, 1, -2, 0, 0);

        Dimension times(Dimension other, int exponent) {
            return new Dimension(
                    length + exponent * other.length,
                    mass + exponent * other.mass,
                    time + exponent * other.time,
                    current + exponent * other.current,
                    angle + exponent * other.angle);
        }

        /** An angle in unit time counts as a frequency. */
        boolean isThatOf(Dimension other) {
            boolean frequency = length == 0 && mass == 0 && time == -1 && current == 0;
            return length == other.length
                    && mass == other.mass
                    && time == other.time
                    && current == other.current
                    && (angle == other.angle || (frequency && angle == 1));
        }
    }

    /** How the symbol of a unit may be written. */
    enum Spelling {
        /** With a prefix, and also inside a run of letters, as N is in "mNm". */
        JOINED,
        /** With a prefix, but not inside a run of letters. */
        ALONE,
        /** With no prefix either, since "patm" and "dpsi" are names of columns. */
        BARE
    }

    private static final Map<String, BaseUnit> BY_SYMBOL = new HashMap<>();
    private static final Map<String, BaseUnit> BY_NAME = new HashMap<>();

    static {
        for (BaseUnit unit : values()) {
            for (String symbol : unit.symbols.split(" ", -1)) {
                BY_SYMBOL.put(symbol, unit);
            }
            for (String name : unit.names.split(" ", -1)) {
                BY_NAME.put(name, unit);
            }
        }
        BY_NAME.remove("");
    }

    /** In SI. */
    final BigDecimal size;

    @SuppressWarnings("ImmutableEnumChecker") // a record of numbers
    final Dimension dimension;

    final Spelling spelling;
    private final String symbols;
    private final String names;

    /** Its {@code names} may be written in any case, since no other unit has their letters. Several symbols or names have spaces between them. */
    BaseUnit(String size, Dimension dimension, Spelling spelling, String symbols, String names) {
        this.size = new BigDecimal(size);
        this.dimension = dimension;
        this.spelling = spelling;
        this.symbols = symbols;
        this.names = names;
    }

    static Optional<BaseUnit> ofSymbol(String symbol) {
        return Optional.ofNullable(BY_SYMBOL.get(symbol));
    }

    static Optional<BaseUnit> ofName(String name) {
        return Optional.ofNullable(BY_NAME.get(name.toLowerCase(Locale.ROOT)));
    }
}
