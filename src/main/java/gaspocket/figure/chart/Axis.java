package gaspocket.figure.chart;

import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Hotspot;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.math.BigDecimal;
import java.util.Map;

/**
 * An axis of a chart. Its values are SI, and its unit is chosen to suit the range on show.
 *
 * @param id axes with one id zoom together; it is also the quantity's name in exported data
 * @param label with markup, and without the unit
 * @param natural the range when it is neither zoomed nor held
 */
public record Axis(String id, String label, Kind kind, AxisRange natural) {
    /** What an axis measures. */
    public enum Kind {
        PLAIN,
        COUNT,
        HERTZ,
        PER_SECOND,
        NANOMETRE,
        DEGREE,
        METRE,
        PASCAL,
        NEWTON_PER_METRE
    }

    public static Axis linear(String id, String label, double min, double max) {
        return new Axis(id, label, Kind.PLAIN, new AxisRange(min, max, false));
    }

    /** A round number at or above a value, so that an axis changes only when it has to. */
    public static double roundUp(double value) {
        return Numbers.roundUp(value, 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8);
    }

    Hotspot.Scale scale(Map<String, AxisRange> ranges) {
        AxisRange asked = ranges.getOrDefault(id, natural);
        return new Hotspot.Scale(id, asked.log() == natural.log() ? asked : natural, natural);
    }

    Quantity.Unit unit(AxisRange shown) {
        return switch (kind) {
            case PLAIN, COUNT -> new Quantity.Unit("", BigDecimal.ONE);
            case HERTZ -> Quantity.FREQUENCY.unitFor(shown.max() / 10);
            case NANOMETRE -> Quantity.LENGTH.unitFor(1e-9);
            case METRE -> Quantity.LENGTH.unitFor(shown.log() ? Math.sqrt(shown.min() * shown.max()) : shown.max());
            case PASCAL -> Quantity.PRESSURE.unitFor(shown.log() ? Math.sqrt(shown.min() * shown.max()) : shown.max());
            case NEWTON_PER_METRE -> Quantity.TENSION.unitFor(1e-3);
            case DEGREE -> new Quantity.Unit("degrees", BigDecimal.ONE);
            case PER_SECOND -> {
                int power = 3 * (int) Math.floor(Math.log10(Math.max(1, shown.max() / 5)) / 3);
                yield new Quantity.Unit(
                        (power == 0 ? "" : "10^{" + power + "} ") + "s^{−1}", BigDecimal.TEN.pow(power));
            }
        };
    }

    String title(AxisRange shown) {
        String symbol = unit(shown).symbol();
        return symbol.isEmpty() ? label : label + " (" + symbol + ")";
    }

    /** A value with its unit, in markup. */
    public static String reading(Kind kind, double value, int digits) {
        return switch (kind) {
            case PLAIN, COUNT -> scientific(value, digits);
            case HERTZ -> Quantity.FREQUENCY.format(value, digits);
            case NANOMETRE, METRE -> Quantity.LENGTH.format(value, digits);
            case PASCAL -> Quantity.PRESSURE.format(value, digits);
            case NEWTON_PER_METRE -> Quantity.TENSION.format(value, digits);
            case DEGREE -> scientific(value, digits) + "°";
            case PER_SECOND -> scientific(value, digits) + " s^{−1}";
        };
    }

    private static String scientific(double value, int digits) {
        double rounded = Numbers.round(value, digits);
        int exponent = rounded == 0 ? 0 : (int) Math.floor(Math.log10(Math.abs(rounded)));
        String text = exponent > -4 && exponent < 4
                ? Numbers.format(rounded, digits)
                : Numbers.format(rounded / Math.pow(10, exponent), digits) + "×10^{" + exponent + "}";
        return text.replace('-', '−');
    }
}
