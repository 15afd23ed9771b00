package gaspocket.study.fit;

import gaspocket.numerics.Interval;
import gaspocket.solver.Limits;
import gaspocket.study.session.PocketInput;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.List;
import java.util.Optional;

/** What a fit can vary. They are set in this order, so that a depth holds when the radius moves. */
public enum FitVariable {
    BULGE,
    RADIUS,
    DEPTH,
    SURFACE_TENSION,
    VISCOSITY,
    PRESSURE,
    KAPPA,
    /** Of an array. */
    PITCH;

    /** A bulge is searched in steps of this many degrees, which matter about as much as a factor e in the others. */
    private static final double DEGREES = 30;

    /** The pocket's input of the same name; empty for the pitch. */
    public Optional<PocketInput> input() {
        return this == PITCH ? Optional.empty() : Optional.of(PocketInput.valueOf(name()));
    }

    /** The pocket's inputs among some variables. */
    public static List<PocketInput> inputsOf(List<FitVariable> variables) {
        return variables.stream().flatMap(variable -> variable.input().stream()).toList();
    }

    public String label() {
        return input().map(PocketInput::label).orElse("Pitch");
    }

    String noun() {
        return input().map(PocketInput::noun).orElse("pitch");
    }

    /** Its name in a table, where the value is SI. */
    public String column() {
        return input().map(PocketInput::column).orElse("pitch_m");
    }

    double valueIn(Session session) {
        return input().map(input -> input.valueIn(session.pocket()))
                .orElseGet(() -> session.get(Settings.ARRAY).pitch());
    }

    Session setIn(Session session, double value) {
        return input().map(input -> session.with(input, value))
                .orElseGet(() ->
                        session.with(Settings.ARRAY, session.get(Settings.ARRAY).withPitch(value)));
    }

    /** The coordinate that is searched: the logarithm, or for the bulge a multiple of the angle. */
    double coordinate(double value) {
        return this == BULGE ? value / DEGREES : Math.log(value);
    }

    /** A bulge of exactly 0 would take another method, whose small difference would spoil a derivative. */
    double value(double coordinate) {
        return this != BULGE
                ? Math.exp(coordinate)
                : coordinate == 0 ? 1e-9 : Numbers.clamp(DEGREES * coordinate, Limits.MIN_BULGE, Limits.MAX_BULGE);
    }

    /** The change of the value for a small unit step of its coordinate. */
    double slope(double value) {
        return this == BULGE ? DEGREES : value;
    }

    /** The range that is searched: its slider's, widened to take in a factor of ten around the starting value. */
    Interval range(Session start) {
        double a = PocketInput.RADIUS.valueIn(start.pocket());
        Interval usual = input().map(input -> input.usualRange(start.pocket()))
                .orElse(new Interval(Limits.MIN_PITCH * a, 100 * a));
        double value = valueIn(start);
        return this == BULGE || this == KAPPA || value == 0
                ? usual
                : new Interval(Math.min(usual.min(), value / 10), Math.max(usual.max(), 10 * value));
    }

    /** The unit in which the window shows a value. */
    Quantity.Unit unit() {
        return input().orElse(PocketInput.RADIUS).shownUnit();
    }
}
