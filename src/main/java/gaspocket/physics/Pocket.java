package gaspocket.physics;

import gaspocket.errors.InvalidInputException;
import gaspocket.numerics.Interval;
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
 * several inputs share, are checked when the pocket is solved, so inputs can be set in any order.
 */
public final class Pocket {
    /** The paper's pit: a = 15 µm, λ = 1, air at 100 kPa under water. P = 20.55 and Oh = 0.03028. */
    public static final Pocket DEFAULT = new Pocket(
            Arrays.stream(Parameter.values()).mapToDouble(Pocket::initial).toArray(),
            Liquid.WATER,
            Gas.AIR,
            Cavity.CYLINDER);

    /** A slot for each parameter. That of a derived one stays 0. */
    private final double[] inputs;

    private final Liquid liquid;
    private final Gas gas;
    private final Cavity cavity;

    private Pocket(double[] inputs, Liquid liquid, Gas gas, Cavity cavity) {
        this.cavity = cavity;
        this.inputs = inputs;
        this.liquid = liquid;
        this.gas = gas;
    }

    private static double initial(Parameter parameter) {
        return switch (parameter) {
            case RADIUS -> 15e-6;
            case LAMBDA, KAPPA -> 1;
            case SURFACE_TENSION -> 0.073;
            case PRESSURE -> 1e5;
            case DENSITY -> 1000;
            case VISCOSITY -> 1.002e-3;
            case BULGE, NECK_RATIO, DEPTH, P, OH, NECK, VOLUME -> 0;
        };
    }

    /** The value of a parameter, in SI. */
    public double get(Parameter parameter) {
        return switch (parameter) {
            case DEPTH -> get(Parameter.RADIUS) / get(Parameter.LAMBDA);
            case NECK -> get(Parameter.NECK_RATIO) * get(Parameter.RADIUS);
            case VOLUME -> volumeTimesLambda() / get(Parameter.LAMBDA);
            case P -> get(Parameter.PRESSURE) / pressurePerP();
            case OH -> get(Parameter.VISCOSITY) / viscosityPerOh();
            case RADIUS, LAMBDA, SURFACE_TENSION, PRESSURE, DENSITY, VISCOSITY, KAPPA, BULGE, NECK_RATIO ->
                inputs[slot(parameter)];
        };
    }

    /** This pocket with one parameter set to an SI value. */
    public Pocket with(Parameter parameter, double value) {
        // Over a bulge the limit is on the gas's own stiffness, which can be far below P.
        boolean beyondFlat =
                parameter == Parameter.P && capHeight() > 0 && value > Limits.MAX_P && Double.isFinite(value);
        if (parameter == Parameter.NECK || parameter == Parameter.NECK_RATIO) {
            checkNeck(parameter, value);
        }
        double checked = beyondFlat ? value : parameter.check(value);
        return switch (parameter) {
            case DEPTH -> with(Parameter.LAMBDA, get(Parameter.RADIUS) / checked);
            case NECK -> with(Parameter.NECK_RATIO, checked / get(Parameter.RADIUS));
            case VOLUME -> withVolume(checked);
            case P -> with(Parameter.PRESSURE, checked * pressurePerP());
            case OH -> with(Parameter.VISCOSITY, checked * viscosityPerOh());
            case RADIUS, LAMBDA, SURFACE_TENSION, PRESSURE, DENSITY, VISCOSITY, KAPPA, BULGE, NECK_RATIO -> {
                double[] changed = inputs.clone();
                changed[slot(parameter)] = checked;
                yield new Pocket(changed, liquid, gas, cavity);
            }
        };
    }

    private void checkNeck(Parameter neck, double value) {
        Interval range = neck.usualRange(this);
        if (value != 0
                && !(value >= range.min() * (1 - Parameter.ROUNDING)
                        && value <= range.max() * (1 + Parameter.ROUNDING))) {
            throw new InvalidInputException("A neck must be 0, or from 0.01 to 100 radii long"
                    + (neck == Parameter.NECK
                            ? ", which is " + neck.format(range.min()) + " to " + neck.format(range.max())
                            : "")
                    + ", not " + neck.format(value) + ".");
        }
    }

    private Pocket withVolume(double volume) {
        if (!Parameter.LAMBDA.allows(volumeTimesLambda() / volume)) {
            throw new InvalidInputException("At this radius the volume must be from "
                    + Parameter.VOLUME.format(volumeTimesLambda() / Parameter.LAMBDA.most()) + " to "
                    + Parameter.VOLUME.format(volumeTimesLambda() / Parameter.LAMBDA.min()) + ", not "
                    + Parameter.VOLUME.format(volume) + ".");
        }
        return with(Parameter.LAMBDA, volumeTimesLambda() / volume);
    }

    /** πa³. */
    double volumeTimesLambda() {
        return Math.PI * Math.pow(get(Parameter.RADIUS), 3);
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
        double a = get(Parameter.RADIUS);
        return Math.sqrt(get(Parameter.SURFACE_TENSION) / (get(Parameter.DENSITY) * a * a * a));
    }

    /** The height of the meniscus's apex above the wall at rest, in mouth radii: tan(θ/2). */
    public double capHeight() {
        return Math.tan(Math.toRadians(get(Parameter.BULGE)) / 2);
    }

    /** The pressure of the gas at rest, p₀ + 2σ sin θ/a, in Pa. */
    public double gasPressure() {
        return get(Parameter.PRESSURE) + pressurePerP() * capillaryP();
    }

    /**
     * The gas's own stiffness, (P + 2κλ sin θ)/(1 + λv), which under a flat meniscus is P. A pocket that cannot exist, or that is
     * past the limit of 1e5, is refused.
     */
    public double gasStiffness() {
        requirePossibleShape();
        if (get(Parameter.BULGE) == 0) {
            return Parameter.P.check(get(Parameter.P));
        }
        double stiffness = gasStiffnessAt(get(Parameter.P));
        if (!(stiffness > 0)) {
            throw new InvalidInputException(
                    "That leaves the gas at a pressure of " + Quantity.PRESSURE.format(gasPressure(), 3)
                            + ", and it must be above zero; raise the pressure or the bulge.");
        }
        if (!Parameter.P.allows(stiffness)) {
            throw new InvalidInputException("That makes the gas's stiffness " + Numbers.brief(stiffness)
                    + ", and the most allowed is 100000; lower the pressure or λ.");
        }
        return stiffness;
    }

    void requirePossibleShape() {
        if (cavity == Cavity.SPHERE && get(Parameter.LAMBDA) > Limits.MAX_SPHERE_LAMBDA * (1 + Parameter.ROUNDING)) {
            throw new InvalidInputException("A sphere of " + Parameter.VOLUME.format(get(Parameter.VOLUME))
                    + " is narrower than its mouth; it needs at least "
                    + Parameter.VOLUME.format(volumeTimesLambda() / Limits.MAX_SPHERE_LAMBDA) + ", which is λ = 0.75.");
        }
        if (get(Parameter.NECK_RATIO) > 0
                && Math.abs(get(Parameter.BULGE)) > Limits.MAX_BULGE_IN_NECK * (1 + Parameter.ROUNDING)) {
            throw new InvalidInputException("With a neck the bulge must be from −60° to 60°, not "
                    + Parameter.BULGE.format(get(Parameter.BULGE)) + ".");
        }
        if (-capHeight() * get(Parameter.LAMBDA) >= 1) {
            throw new InvalidInputException("A bulge of " + Parameter.BULGE.format(get(Parameter.BULGE))
                    + " reaches the bottom of this pit; raise the bulge, or lower λ to deepen the pit.");
        }
    }

    double gasStiffnessAt(double p) {
        return (p + capillaryP()) / volumeRatio();
    }

    /** What the curvature of the cap adds to P. */
    double capillaryP() {
        return 2 * get(Parameter.KAPPA) * get(Parameter.LAMBDA) * Math.sin(Math.toRadians(get(Parameter.BULGE)));
    }

    /** The gas's volume over the pit's: 1 + λv, where πv is the cap's. */
    double volumeRatio() {
        return 1 + get(Parameter.LAMBDA) * capHeight() * (3 + capHeight() * capHeight()) / 6;
    }

    /** The Mach number of the unit of velocity. */
    double mach() {
        return rate() * get(Parameter.RADIUS) / liquid.soundSpeed;
    }

    /** With a bulge, that of the sphere or the cylinder of the gas's volume, with y scaled so that the area of its walls is right. */
    HeatConduction heatConduction() {
        double a = get(Parameter.RADIUS);
        double diffusion = rate() * a * a * pressurePerP() / gas.diffusivityTimesPressure;
        double lambda = get(Parameter.LAMBDA) / volumeRatio();
        if (cavity == Cavity.SPHERE) {
            return new HeatConduction(
                    gas.gamma, HeatConduction.SPHERE, diffusion * volumeRatio() * Math.pow(0.75 / lambda, 2 / 3.0));
        }
        double areaRatio = (2 + 2 / lambda) / (2 + 2 / get(Parameter.LAMBDA) + capHeight() * capHeight());
        return new HeatConduction(gas.gamma, lambda, diffusion * volumeRatio() * areaRatio * areaRatio);
    }

    double pressurePerP() {
        return get(Parameter.SURFACE_TENSION) / (get(Parameter.RADIUS) * get(Parameter.KAPPA) * get(Parameter.LAMBDA));
    }

    private double viscosityPerOh() {
        return Math.sqrt(get(Parameter.DENSITY) * get(Parameter.SURFACE_TENSION) * get(Parameter.RADIUS));
    }

    @SuppressWarnings("EnumOrdinal") // an index into a private array that is never stored
    private static int slot(Parameter parameter) {
        return parameter.ordinal();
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
                .filter(parameter -> parameter != Parameter.NECK_RATIO && parameter != Parameter.VOLUME)
                .filter(parameter ->
                        (parameter != Parameter.BULGE && parameter != Parameter.NECK) || get(parameter) != 0)
                .map(parameter -> parameter.label() + " = " + parameter.format(get(parameter)))
                .collect(Collectors.joining(
                        ", ",
                        "Pocket[",
                        ", " + EnumNames.of(liquid) + ", " + EnumNames.of(gas)
                                + (cavity == Cavity.SPHERE ? ", sphere]" : "]")));
    }
}
