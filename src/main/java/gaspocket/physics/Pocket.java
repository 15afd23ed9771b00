package gaspocket.physics;

import gaspocket.solver.equation.HeatConduction;
import gaspocket.units.EnumNames;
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
    public static final Pocket DEFAULT =
            new Pocket(new double[] {15e-6, 1, 0.073, 1e5, 1000, 1.002e-3, 1}, Liquid.WATER, Gas.AIR);

    private final double[] inputs;
    private final Liquid liquid;
    private final Gas gas;

    private Pocket(double[] inputs, Liquid liquid, Gas gas) {
        this.inputs = inputs;
        this.liquid = liquid;
        this.gas = gas;
    }

    /** The value of a parameter, in SI. */
    public double get(Parameter parameter) {
        return switch (parameter) {
            case DEPTH -> get(Parameter.RADIUS) / get(Parameter.LAMBDA);
            case P -> get(Parameter.PRESSURE) / pressurePerP();
            case OH -> get(Parameter.VISCOSITY) / viscosityPerOh();
            default -> inputs[slot(parameter)];
        };
    }

    /** This pocket with one parameter set to an SI value. */
    public Pocket with(Parameter parameter, double value) {
        double checked = parameter.check(value);
        return switch (parameter) {
            case DEPTH -> with(Parameter.LAMBDA, get(Parameter.RADIUS) / checked);
            case P -> with(Parameter.PRESSURE, checked * pressurePerP());
            case OH -> with(Parameter.VISCOSITY, checked * viscosityPerOh());
            default -> {
                double[] changed = inputs.clone();
                changed[slot(parameter)] = checked;
                yield new Pocket(changed, liquid, gas);
            }
        };
    }

    /** This pocket under another liquid, with that liquid's density, viscosity, surface tension and speed of sound. */
    public Pocket with(Liquid other) {
        return new Pocket(inputs, other, gas)
                .with(Parameter.DENSITY, other.density)
                .with(Parameter.VISCOSITY, other.viscosity)
                .with(Parameter.SURFACE_TENSION, other.surfaceTension);
    }

    /** This pocket filled with another gas. */
    public Pocket with(Gas other) {
        return new Pocket(inputs, liquid, other);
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

    /** The Mach number of the unit of velocity. */
    double mach() {
        return rate() * get(Parameter.RADIUS) / liquid.soundSpeed;
    }

    HeatConduction heatConduction() {
        double a = get(Parameter.RADIUS);
        double diffusion = rate() * a * a * pressurePerP() / gas.diffusivityTimesPressure;
        return new HeatConduction(gas.gamma, get(Parameter.LAMBDA), diffusion);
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
                && gas == that.gas;
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(inputs), liquid, gas);
    }

    @Override
    public String toString() {
        return Arrays.stream(Parameter.values())
                .map(parameter -> parameter.label() + " = " + parameter.format(get(parameter)))
                .collect(Collectors.joining(
                        ", ", "Pocket[", ", " + EnumNames.of(liquid) + ", " + EnumNames.of(gas) + "]"));
    }
}
