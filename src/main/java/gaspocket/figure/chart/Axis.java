package gaspocket.figure.chart;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.TextStyle;
import gaspocket.numerics.Interval;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import gaspocket.units.Typography;
import java.math.BigDecimal;
import java.util.Map;

/**
 * An axis of a chart. Its values are SI, and its unit is chosen to suit the range on show.
 *
 * @param id axes with one id zoom together; it is also the quantity's name in exported data
 * @param label with its symbol between dollar signs, and without the unit
 * @param followsData whether it fits itself to what is in view, in place of being zoomed
 * @param natural the range when it is neither zoomed nor held
 */
public record Axis(String id, String label, Kind kind, AxisRange natural, boolean followsData) {
    /** What an axis measures. */
    public enum Kind {
        PLAIN,
        /** A plain number of any size, whose power of a thousand goes into the title. */
        SCALED,
        COUNT,
        /** A share from 0 to 1, shown in per cent. */
        PERCENT,
        HERTZ,
        PER_SECOND,
        NANOMETRE,
        DEGREE,
        METRE,
        CUBIC_METRE,
        METRE_PER_SECOND,
        PASCAL,
        NEWTON_PER_METRE,
        SECOND
    }

    public Axis(String id, String label, Kind kind, AxisRange natural) {
        this(id, label, kind, natural, false);
    }

    public Axis followingData() {
        return new Axis(id, label, kind, natural, true);
    }

    Axis withRange(AxisRange other) {
        return new Axis(id, label, kind, other, followsData);
    }

    public static Axis linear(String id, String label, double min, double max) {
        return new Axis(id, label, Kind.PLAIN, new AxisRange(min, max, false));
    }

    /** A round number at or above a value, so that an axis changes only when it has to. */
    public static double roundUp(double value) {
        return Numbers.roundUp(value, 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8);
    }

    /** Its range on show, given the axes that are zoomed or held. */
    public Hotspot.Scale scale(Map<String, AxisRange> ranges) {
        AxisRange asked = ranges.getOrDefault(id, natural);
        return new Hotspot.Scale(id, takes(asked) ? asked : natural, natural, !followsData);
    }

    /** Whether it can show a range: a zoom never turns a linear axis into a logarithmic one, or back. */
    public boolean takes(AxisRange range) {
        return range.log() == natural.log();
    }

    /** The unit of the ticks. Where each of evenly spaced ticks would need a power of ten, the unit takes it instead. */
    Quantity.Unit unit(AxisRange shown) {
        Quantity.Unit unit = usualUnit(shown);
        double end = unit.count(Math.max(Math.abs(shown.min()), Math.abs(shown.max())));
        if (AxisTicks.areDecades(shown) || (end >= 1e-3 && end < 1e7) || !(end > 0 && Double.isFinite(end))) {
            return unit;
        }
        int power = 3 * (int) Math.floor(Math.log10(end) / 3);
        return new Quantity.Unit(
                (Typography.powerOfTen(power) + " " + unit.symbol()).strip(),
                unit.size().scaleByPowerOfTen(power));
    }

    private Quantity.Unit usualUnit(AxisRange shown) {
        return switch (kind) {
            case PLAIN, COUNT -> new Quantity.Unit("", BigDecimal.ONE);
            case SCALED -> {
                int power = 3 * (int) Math.floor(Math.log10(shown.max()) / 3);
                yield shown.max() >= 0.1 && shown.max() < 1e4
                        ? new Quantity.Unit("", BigDecimal.ONE)
                        : new Quantity.Unit(Typography.powerOfTen(power), BigDecimal.ONE.scaleByPowerOfTen(power));
            }
            case HERTZ ->
                Quantity.FREQUENCY.unitFor(Math.min(
                        shown.max() / 10, shown.log() ? 4 * Math.sqrt(shown.min() * shown.max()) : shown.max()));
            case PERCENT -> new Quantity.Unit("%", new BigDecimal("0.01"));
            case SECOND -> Quantity.TIME.unitFor(shown.max());
            case NANOMETRE -> Quantity.LENGTH.unitFor(1e-9);
            case METRE -> Quantity.LENGTH.unitFor(1e-6);
            case METRE_PER_SECOND -> Quantity.SPEED.unitFor(1e-3);
            case CUBIC_METRE -> Quantity.VOLUME.unitFor(1e-18);
            case PASCAL -> Quantity.PRESSURE.unitFor(1e3);
            case NEWTON_PER_METRE -> Quantity.TENSION.unitFor(1e-3);
            case DEGREE -> new Quantity.Unit("degrees", BigDecimal.ONE);
            case PER_SECOND -> {
                int power = shown.log() ? 0 : 3 * (int) Math.floor(Math.log10(Math.max(1, shown.max() / 5)) / 3);
                yield new Quantity.Unit(
                        (power == 0 ? "" : Typography.powerOfTen(power) + " ") + "s⁻¹", BigDecimal.TEN.pow(power));
            }
        };
    }

    /** The title as plain text, with the unit in which a range is typed. */
    public String plainTitle() {
        return TextStyle.plain(title(usualUnit(natural)));
    }

    /** Reads a range such as "1:500", in this axis's unit. */
    public Interval parseRange(String name, String text) {
        String[] ends = text.split(":| to ", -1);
        if (ends.length != 2) {
            throw new InvalidInputException(
                    name + " must be two numbers such as 1:500, not " + ErrorPhrases.quote(text) + ".");
        }
        double size = usualUnit(natural).size().doubleValue();
        Interval range =
                new Interval(size * Quantity.NUMBER.parse(name, ends[0]), size * Quantity.NUMBER.parse(name, ends[1]));
        if (!(range.to() - range.from() > 1e-6 * Math.max(1e-30, Math.abs(range.to())))
                || range.to() - range.from() > 1e30) {
            throw new InvalidInputException(name + " must rise from its first number to its second, and "
                    + ErrorPhrases.quote(text) + " does not.");
        }
        if (natural.log() && range.from() < 1e-30) {
            throw new InvalidInputException(name + " must start above zero, because the axis is logarithmic.");
        }
        return range;
    }

    public String formatRange(Interval range) {
        return Typography.typeset(Numbers.format(usualUnit(natural).count(range.from()), 7) + ":"
                + Numbers.format(usualUnit(natural).count(range.to()), 7));
    }

    String title(AxisRange shown) {
        return title(unit(shown));
    }

    private String title(Quantity.Unit unit) {
        return unit.symbol().isEmpty() ? label : label + " (" + unit.symbol() + ")";
    }

    /** A value with its unit. */
    public static String reading(Kind kind, double value, int digits) {
        return switch (kind) {
            case PLAIN, SCALED, COUNT -> Numbers.compact(value, digits);
            case PERCENT -> Numbers.compact(100 * value, digits) + " %";
            case HERTZ -> Quantity.FREQUENCY.format(value, digits);
            case NANOMETRE, METRE -> Quantity.LENGTH.format(value, digits);
            case METRE_PER_SECOND -> Numbers.compact(1e3 * value, digits) + " mm/s";
            case CUBIC_METRE -> Quantity.VOLUME.format(value, digits);
            case SECOND -> Quantity.TIME.format(value, digits);
            case PASCAL -> Quantity.PRESSURE.format(value, digits);
            case NEWTON_PER_METRE -> Quantity.TENSION.format(value, digits);
            case DEGREE -> Numbers.compact(value, digits) + "°";
            case PER_SECOND -> Numbers.compact(value, digits) + " s⁻¹";
        };
    }
}
