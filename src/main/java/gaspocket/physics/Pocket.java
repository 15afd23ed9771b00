package gaspocket.physics;

import gaspocket.errors.Refusal;
import gaspocket.rules.BulgeRange;
import gaspocket.rules.Input;
import gaspocket.rules.InputValues;
import gaspocket.rules.SealedPit;
import gaspocket.sealed.Dissolution;
import gaspocket.sealed.Solubility;
import gaspocket.solver.Limits;
import gaspocket.solver.equation.HeatConduction;
import gaspocket.units.EnumNames;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A gas pocket in a pit, with the liquid above it. Each input is checked as it is set. The limits on P and Oh, which
 * several inputs share, are checked when the pocket is solved, so inputs can be set in any order. The exception is a seal,
 * which keeps the gas that the pocket has when {@link Parameter#SEALED_AT} is set.
 */
public final class Pocket {
    /** The paper's pit: a = 15 µm, λ = 1, air at 100 kPa under water. P = 20.55 and Oh = 0.03028. */
    public static final Pocket DEFAULT = new Pocket(
            Arrays.stream(Input.values()).mapToDouble(Input::initial).toArray(),
            Liquid.WATER,
            Gas.AIR,
            Cavity.CYLINDER);

    /** A slot for each input. That of a derived one stays 0, and so does that of the present bulge. */
    private final double[] inputs;

    private final Liquid liquid;
    private final Gas gas;
    private final Cavity cavity;

    /** The present bulge of a sealed pocket, once it has been asked for. Threads that race to it find the same value. */
    private volatile double solvedBulge = Double.NaN;

    private Pocket(double[] inputs, Liquid liquid, Gas gas, Cavity cavity) {
        this.cavity = cavity;
        this.inputs = inputs;
        this.liquid = liquid;
        this.gas = gas;
    }

    /** The value of a parameter, in SI. The bulge of a sealed pocket is refused if there is no such pocket. */
    public double get(Parameter parameter) {
        return get(parameter.row);
    }

    private double get(Input input) {
        if (input == Input.BULGE) {
            return bulge();
        }
        return input.storedAs() == input ? inputs[slot(input)] : input.derivedFrom(values());
    }

    private double bulge() {
        if (!values().isSealed()) {
            return get(Input.SEALED_BULGE);
        } else if (Double.isNaN(solvedBulge)) {
            solvedBulge = new SealedPit(values()).bulge();
        }
        return solvedBulge;
    }

    /** This pocket with one parameter set to an SI value. */
    public Pocket with(Parameter parameter, double value) {
        return with(parameter.row, value);
    }

    Pocket with(Input input, double value) {
        double checked = input.checkIn(value, values());
        if (input.storedAs() != input) {
            return with(input.storedAs(), input.storedValue(checked, values()));
        }
        boolean sealed = values().isSealed();
        if (input == Input.BULGE) {
            Pocket filled = store(Input.SEALED_BULGE, checked).store(Input.TIME, 0);
            return sealed ? filled.with(Input.SEALED_AT, get(Input.PRESSURE)) : filled;
        } else if (input == Input.SEALED_AT && Double.isNaN(checked)) {
            return store(Input.SEALED_BULGE, bulge()).store(Input.TIME, 0).store(input, checked);
        } else if (input == Input.TIME && checked > 0 && !sealed) {
            return with(Input.SEALED_AT, get(Input.PRESSURE)).store(input, checked);
        }
        return store(input, checked);
    }

    private Pocket store(Input input, double value) {
        double[] changed = inputs.clone();
        changed[slot(input)] = value;
        return Arrays.equals(changed, inputs) ? this : new Pocket(changed, liquid, gas, cavity);
    }

    /** This pocket as the table of inputs sees it. */
    InputValues values() {
        return values(Double.NaN);
    }

    /** The same, in an array of a pitch in m. */
    InputValues values(double pitch) {
        return new Values(this, pitch);
    }

    private record Values(Pocket pocket, double pitch) implements InputValues {
        @Override
        public double get(Input input) {
            return input.is(Input.Trait.OF_ARRAY) ? pitch : pocket.get(input);
        }

        @Override
        public boolean isSphere() {
            return pocket.cavity == Cavity.SPHERE;
        }

        @Override
        public Solubility solubility() {
            return Solubility.of(pocket.liquid, pocket.gas);
        }
    }

    /** This pocket with its gas in a cavity of another shape, and the same volume. */
    public Pocket with(Cavity other) {
        return new Pocket(inputs, liquid, gas, other);
    }

    /** The shape of the cavity. */
    public Cavity cavity() {
        return cavity;
    }

    /** This pocket under another liquid, with that liquid's density, viscosity, surface tension and speed of sound. */
    public Pocket with(Liquid other) {
        return new Pocket(inputs, other, gas, cavity)
                .with(Parameter.DENSITY, other.density)
                .with(Parameter.VISCOSITY, other.viscosity)
                .with(Parameter.SURFACE_TENSION, other.surfaceTension);
    }

    /** This pocket filled with another gas. */
    public Pocket with(Gas other) {
        return new Pocket(inputs, liquid, other, cavity);
    }

    /** The liquid last chosen. It gives the speed of sound even when the other properties have been changed. */
    public Liquid liquid() {
        return liquid;
    }

    /** The gas in the pit. */
    public Gas gas() {
        return gas;
    }

    /** The rate √(σ/ρa³), in 1/s, that turns dimensionless ω and β into rad/s and 1/s. */
    public double rate() {
        return values().rate();
    }

    /** The height of the meniscus's apex above the wall at rest, in mouth radii: tan(θ/2). */
    public double capHeight() {
        return values().capHeight();
    }

    /** The pressure of the gas at rest, p₀ + 2σ sin θ/a, in Pa. */
    public double gasPressure() {
        return get(Parameter.PRESSURE) + values().pressurePerP() * capillaryP();
    }

    /**
     * The gas's own stiffness, (P + 2κλ sin θ)/(1 + λv), which under a flat meniscus is P. A pocket that cannot exist, or that is
     * past the limit of 1e5, is refused.
     */
    public double gasStiffness() {
        requirePossibleShape();
        if (get(Parameter.BULGE) == 0) {
            return Input.P.check(get(Parameter.P));
        }
        double stiffness = gasStiffnessAt(get(Parameter.P));
        if (!(stiffness > 0)) {
            throw Refusal.GAS_PRESSURE_NOT_ABOVE_ZERO.exception(Quantity.PRESSURE.amount(gasPressure(), 3));
        }
        if (!Input.P.allows(stiffness)) {
            throw Refusal.GAS_TOO_STIFF.exception(Numbers.amount(stiffness));
        }
        return stiffness;
    }

    void requirePossibleShape() {
        if (cavity == Cavity.SPHERE && get(Parameter.LAMBDA) > Limits.MAX_SPHERE_LAMBDA * (1 + Input.ROUNDING)) {
            throw Refusal.SPHERE_TOO_NARROW.exception(
                    Input.VOLUME.amount(get(Parameter.VOLUME)),
                    Input.VOLUME.amount(values().volumeTimesLambda() / Limits.MAX_SPHERE_LAMBDA));
        }
        BulgeRange.requireFillable(values());
        if (!Input.SATURATION.isAbsentFrom(values())) {
            values().requireSoluble();
        }
    }

    /**
     * How this pocket ends at its present pressure, as its gas dissolves or it takes gas up. It needs water, a gas other than
     * carbon dioxide, and {@link Parameter#SATURATION}. An open pit is taken as sealed at its pressure.
     */
    public Life life() {
        requirePossibleShape();
        Dissolution course = new SealedPit(values()).life();
        return new Life(course.comesToRest(), course.finalBulge(), course.seconds());
    }

    double gasStiffnessAt(double p) {
        return (p + capillaryP()) / values().volumeRatio();
    }

    /** What the curvature of the cap adds to P. */
    double capillaryP() {
        return 2 * get(Parameter.KAPPA) * get(Parameter.LAMBDA) * Math.sin(Math.toRadians(get(Parameter.BULGE)));
    }

    /** The Mach number of the unit of velocity. */
    double mach() {
        return rate() * get(Parameter.RADIUS) / liquid.soundSpeed;
    }

    /**
     * The heat conduction in this pocket's gas. With a bulge, the gas is treated as a sphere or a cylinder of the same
     * volume. For a cylinder, the ratio y of {@link HeatConduction} is then scaled to allow for the true area of the
     * walls.
     */
    HeatConduction heatConduction() {
        double a = get(Parameter.RADIUS);
        double diffusion = rate() * a * a * values().pressurePerP() / gas.diffusivityTimesPressure;
        double lambda = get(Parameter.LAMBDA) / values().volumeRatio();
        if (cavity == Cavity.SPHERE) {
            return new HeatConduction(
                    gas.gamma,
                    HeatConduction.SPHERE,
                    diffusion * values().volumeRatio() * Math.pow(0.75 / lambda, 2 / 3.0));
        }
        double areaRatio = (2 + 2 / lambda) / (2 + 2 / get(Parameter.LAMBDA) + capHeight() * capHeight());
        return new HeatConduction(gas.gamma, lambda, diffusion * values().volumeRatio() * areaRatio * areaRatio);
    }

    @SuppressWarnings("EnumOrdinal") // an index into a private array that is never stored
    private static int slot(Input input) {
        return input.ordinal();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pocket that
                && Arrays.equals(inputs, that.inputs)
                && liquid == that.liquid
                && gas == that.gas
                && cavity == that.cavity;
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(inputs), liquid, gas, cavity);
    }

    @Override
    public String toString() {
        return Arrays.stream(Parameter.values())
                .map(parameter -> parameter.row)
                .filter(input -> !input.flag().isEmpty() && input != Input.VOLUME)
                .map(input -> values().isSealed() ? input.independent() : input)
                .filter(input -> !input.isAbsentFrom(values()))
                .map(input -> input.label() + " = " + input.format(get(input)))
                .collect(Collectors.joining(
                        ", ",
                        "Pocket[",
                        ", " + EnumNames.of(liquid) + ", " + EnumNames.of(gas)
                                + (cavity == Cavity.SPHERE ? ", sphere]" : "]")));
    }
}
