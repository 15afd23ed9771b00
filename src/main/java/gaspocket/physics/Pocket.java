package gaspocket.physics;

import gaspocket.errors.Refusal;
import gaspocket.numerics.Interval;
import gaspocket.rules.Input;
import gaspocket.rules.InputValues;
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
            Arrays.stream(Parameter.values())
                    .mapToDouble(parameter -> parameter.row.initial())
                    .toArray(),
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

    /** The value of a parameter, in SI. */
    public double get(Parameter parameter) {
        return switch (parameter) {
            case DEPTH -> get(Parameter.RADIUS) / get(Parameter.LAMBDA);
            case NECK -> get(Parameter.NECK_RATIO) * get(Parameter.RADIUS);
            case VOLUME -> values().volumeTimesLambda() / get(Parameter.LAMBDA);
            case P -> get(Parameter.PRESSURE) / values().pressurePerP();
            case OH -> get(Parameter.VISCOSITY) / viscosityPerOh();
            default -> inputs[slot(parameter)];
        };
    }

    /** This pocket with one parameter set to an SI value. */
    public Pocket with(Parameter parameter, double value) {
        // Over a bulge the limit is on the gas's own stiffness, which can be far below P.
        boolean beyondFlat =
                parameter == Parameter.P && capHeight() > 0 && value > Limits.MAX_P && Double.isFinite(value);
        if (parameter == Parameter.NECK || parameter == Parameter.NECK_RATIO) {
            checkNeck(parameter.row, value);
        }
        double checked = beyondFlat ? value : parameter.row.check(value);
        return switch (parameter) {
            case DEPTH -> with(Parameter.LAMBDA, get(Parameter.RADIUS) / checked);
            case NECK -> with(Parameter.NECK_RATIO, checked / get(Parameter.RADIUS));
            case VOLUME -> withVolume(checked);
            case P -> with(Parameter.PRESSURE, checked * values().pressurePerP());
            case OH -> with(Parameter.VISCOSITY, checked * viscosityPerOh());
            default -> {
                double[] changed = inputs.clone();
                changed[slot(parameter)] = checked;
                yield new Pocket(changed, liquid, gas, cavity);
            }
        };
    }

    private void checkNeck(Input neck, double value) {
        Interval range = neck.usualRange(values());
        if (value != 0
                && !(value >= range.min() * (1 - Input.ROUNDING) && value <= range.max() * (1 + Input.ROUNDING))) {
            throw neck == Input.NECK
                    ? Refusal.NECK_OUT_OF_RANGE.exception(
                            neck.amount(range.min()), neck.amount(range.max()), neck.amount(value))
                    : Refusal.NECK_RATIO_OUT_OF_RANGE.exception(neck.amount(value));
        }
    }

    private Pocket withVolume(double volume) {
        double lambda = values().volumeTimesLambda() / volume;
        if (!Input.LAMBDA.allows(lambda)) {
            Interval range = Input.VOLUME.designRange(values());
            throw Refusal.VALUE_OUT_OF_RANGE.exception(
                    "At this radius the volume",
                    Input.VOLUME.amount(range.min()),
                    Input.VOLUME.amount(range.max()),
                    Input.VOLUME.amount(volume));
        }
        return with(Parameter.LAMBDA, lambda);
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
            return input == Input.PITCH ? pitch : pocket.get(Parameter.of(input));
        }

        @Override
        public boolean isSphere() {
            return pocket.cavity == Cavity.SPHERE;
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
        if (get(Parameter.NECK_RATIO) > 0
                && Math.abs(get(Parameter.BULGE)) > Limits.MAX_BULGE_IN_NECK * (1 + Input.ROUNDING)) {
            throw Refusal.BULGE_TOO_LARGE_FOR_NECK.exception(Input.BULGE.amount(get(Parameter.BULGE)));
        }
        if (-capHeight() * get(Parameter.LAMBDA) >= 1) {
            throw Refusal.CAP_REACHES_BOTTOM.exception(Input.BULGE.amount(get(Parameter.BULGE)));
        }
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

    /** With a bulge, that of the sphere or the cylinder of the gas's volume, with y scaled so that the area of its walls is right. */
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
                .map(parameter -> parameter.label() + " = " + parameter.row.format(get(parameter)))
                .collect(Collectors.joining(
                        ", ",
                        "Pocket[",
                        ", " + EnumNames.of(liquid) + ", " + EnumNames.of(gas)
                                + (cavity == Cavity.SPHERE ? ", sphere]" : "]")));
    }
}
