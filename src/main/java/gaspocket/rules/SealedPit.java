package gaspocket.rules;

import gaspocket.errors.Amount;
import gaspocket.errors.Control;
import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.errors.Refusal;
import gaspocket.numerics.Interval;
import gaspocket.sealed.Dissolution;
import gaspocket.sealed.SealedGas;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.Optional;

/**
 * A pit that keeps its gas: the bulge that its pressure and its clock give it, and the limits on both. An open pit is taken as
 * sealed at its present pressure.
 */
public final class SealedPit {
    /** In m/s². */
    public static final double GRAVITY = 9.81;

    private final InputValues pit;
    private final double sealedAt;
    private final SealedGas gas;
    private final BulgeRange range;

    /** Refuses a pit that could not have been sealed as it is described. */
    public SealedPit(InputValues pit) {
        BulgeRange.requireFillable(pit);
        this.pit = pit;
        sealedAt = pit.get(pit.isSealed() ? Input.SEALED_AT : Input.PRESSURE);
        double bulge = pit.get(Input.SEALED_BULGE);
        gas = SealedGas.of(
                sealedAt, bulge, 2 * pit.get(Input.SURFACE_TENSION) / pit.get(Input.RADIUS), pit.get(Input.LAMBDA));
        if (!(gas.amount() > 0)) {
            throw Refusal.GAS_PRESSURE_NOT_ABOVE_ZERO.exception(Quantity.PRESSURE.amount(gas.gasPressureAt(bulge), 3));
        }
        range = BulgeRange.of(pit);
    }

    /** The bulge now, in degrees. A pressure or a time at which there is no such pocket is refused. */
    public double bulge() {
        double time = pit.get(Input.TIME);
        if (time == 0) {
            return firstBulge();
        }
        Dissolution life = life();
        if (!life.comesToRest() && time > life.seconds() * (1 + Input.ROUNDING)) {
            throw ending().exception();
        }
        return life.bulgeAt(time);
    }

    /** The bulge at the present pressure, before any gas has dissolved. */
    private double firstBulge() {
        double pressure = pit.get(Input.PRESSURE);
        if (Math.abs(pressure - sealedAt) <= Input.ROUNDING * sealedAt) {
            return pit.get(Input.SEALED_BULGE);
        }
        double slack = Input.ROUNDING * pressure;
        if (pressure > gas.pressureAt(range.lower().degrees()) + slack) {
            throw limitOfPressure(range.lower()).exception();
        } else if (pressure < gas.pressureAt(range.upper().degrees()) - slack) {
            throw limitOfPressure(range.upper()).exception();
        }
        return gas.bulgeAt(pressure, range.degrees());
    }

    /** The pressure that takes the bulge to an end of its range, and what happens there. */
    private Reason limitOfPressure(BulgeRange.End end) {
        Amount limit = Quantity.PRESSURE.amount(gas.pressureAt(end.degrees()), 4);
        return end.equals(range.lower())
                ? Refusal.PRESSURE_TOO_HIGH_FOR_SEAL.of(limit, Quantity.LENGTH.amount(depthOf(end), 3), end.reason())
                : Refusal.PRESSURE_TOO_LOW_FOR_SEAL.of(limit, end.reason());
    }

    private double depthOf(BulgeRange.End end) {
        return (gas.pressureAt(end.degrees()) - sealedAt) / (pit.get(Input.DENSITY) * GRAVITY);
    }

    /** The pressure at which the liquid runs in, and how many m that is below where the pit was sealed. */
    public record Flooding(double pressure, double depth) {}

    /** Where the liquid runs in, if no gas dissolves on the way. Empty if another limit comes first. */
    public Optional<Flooding> flooding() {
        return Optional.of(range.lower())
                .filter(end -> end.event() == Refusal.LIQUID_RUNS_IN)
                .map(end -> new Flooding(gas.pressureAt(end.degrees()), Math.max(0, depthOf(end))));
    }

    /**
     * The pressures at which the model has this pocket, whatever its rim holds. A shallow pit can swell down to a vacuum, and its
     * range stops at a hundredth of the pressure at which it was sealed.
     */
    Interval pressures() {
        Interval bulges = BulgeRange.ofModel(pit).degrees();
        return new Interval(Math.max(gas.pressureAt(bulges.max()), sealedAt / 100), gas.pressureAt(bulges.min()));
    }

    /** Refuses a pit that has no life, because no saturation is given. */
    public static void requireSaturation(InputValues pit) {
        if (Input.SATURATION.isAbsentFrom(pit)) {
            throw Refusal.TIME_NEEDS_SATURATION.exception(Control.SATURATION);
        }
    }

    /** The course of the bulge at the present pressure, from time 0. It needs a saturation. */
    public Dissolution life() {
        requireSaturation(pit);
        return Dissolution.of(new Dissolution.Problem(
                gas,
                pit.get(Input.PRESSURE),
                pit.get(Input.SATURATION) * sealedAt,
                firstBulge(),
                range.degrees(),
                pit.get(Input.NECK_RATIO),
                pit.get(Input.RADIUS),
                pit.solubility()));
    }

    /** How its life ends: at rest, or at an end of the range of bulges. */
    public Reason ending() {
        Dissolution life = life();
        if (!life.comesToRest()) {
            return Refusal.LIFE_ENDS.of(
                    duration(life.seconds()), endReached(life).reason());
        }
        return (life.seconds() == 0 ? Note.STAYS_AT_REST : Note.COMES_TO_REST)
                .of(Quantity.ANGLE.amount(life.finalBulge(), 3), duration(life.seconds()));
    }

    /** A rim may hold one angle only, so the end is told by the way in which the gas flows, and not by the final bulge. */
    private BulgeRange.End endReached(Dissolution life) {
        return life.losesGas() ? range.lower() : range.upper();
    }

    /** A time for a sentence. A large pit lasts for hours or days. */
    public static Amount duration(double seconds) {
        double hours = seconds / 3600;
        return hours < 1
                ? Quantity.TIME.amount(seconds, 3)
                : new Amount(
                        seconds,
                        hours < 48 ? Numbers.format(hours, 3) + " h" : Numbers.format(hours / 24, 3) + " days");
    }
}
