package gaspocket.physics;

import gaspocket.errors.InvalidInputException;
import gaspocket.numerics.Interval;
import gaspocket.solver.Limits;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Something that a fit varies, and the coordinate in which it is searched: its logarithm, or for the bulge a multiple.
 *
 * @param parameter null for the pitch of an array
 */
record FitCoordinate(@Nullable Parameter parameter) {
    static final FitCoordinate PITCH = new FitCoordinate(null);

    /** They are set in this order, so that a depth holds when the radius moves. */
    private static final List<Parameter> VARIABLE = List.of(
            Parameter.BULGE,
            Parameter.RADIUS,
            Parameter.DEPTH,
            Parameter.VOLUME,
            Parameter.NECK,
            Parameter.SURFACE_TENSION,
            Parameter.VISCOSITY,
            Parameter.PRESSURE,
            Parameter.KAPPA);

    static final Comparator<FitCoordinate> ORDER = Comparator.comparingInt(
            each -> each.parameter == null ? VARIABLE.size() : VARIABLE.indexOf(each.parameter));

    /** A bulge is searched in steps of this many degrees, which matter about as much as a factor e in the others. */
    private static final double DEGREES = 30;

    static FitCoordinate of(Parameter parameter) {
        if (!VARIABLE.contains(parameter)) {
            throw new InvalidInputException(
                    parameter.label() + " cannot be fitted; the bulge, radius, depth, volume, neck, surface"
                            + " tension, viscosity, pressure and κ can.");
        }
        return new FitCoordinate(parameter);
    }

    String noun() {
        return parameter == null ? "pitch" : parameter.label().toLowerCase(Locale.ROOT);
    }

    /** A value to three digits, for a sentence. */
    String format(double value) {
        return parameter == null ? Quantity.LENGTH.format(value, 3) : parameter.format(Numbers.round(value, 3));
    }

    double valueIn(Solver solver, Pocket pocket) {
        return parameter == null ? solver.array().orElseThrow().pitch() : pocket.get(parameter);
    }

    double coordinate(double value) {
        return parameter == Parameter.BULGE ? value / DEGREES : Math.log(value);
    }

    /** A bulge of exactly 0 would take another method, whose small difference would spoil a derivative. */
    double value(double coordinate) {
        return parameter != Parameter.BULGE
                ? Math.exp(coordinate)
                : coordinate == 0 ? 1e-9 : Numbers.clamp(DEGREES * coordinate, Limits.MIN_BULGE, Limits.MAX_BULGE);
    }

    /** The change of the value for a small unit step of its coordinate. */
    double slope(double value) {
        return parameter == Parameter.BULGE ? DEGREES : value;
    }

    /** The coordinates of the usual range, widened to take in a factor of ten around the starting value. */
    Interval bounds(Solver solver, Pocket start) {
        double a = start.get(Parameter.RADIUS);
        Interval usual = parameter == null ? new Interval(Limits.MIN_PITCH * a, 100 * a) : parameter.usualRange(start);
        if (parameter == Parameter.BULGE && start.get(Parameter.NECK) > 0) {
            usual = new Interval(-Limits.MAX_BULGE_IN_NECK, Limits.MAX_BULGE_IN_NECK);
        }
        double value = valueIn(solver, start);
        boolean widened = parameter != Parameter.BULGE
                && parameter != Parameter.NECK
                && parameter != Parameter.KAPPA
                && value != 0;
        return new Interval(
                coordinate(widened ? Math.min(usual.min(), value / 10) : usual.min()),
                coordinate(widened ? Math.max(usual.max(), 10 * value) : usual.max()));
    }
}
