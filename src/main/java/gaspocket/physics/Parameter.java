package gaspocket.physics;

import gaspocket.errors.InvalidInputException;
import gaspocket.numerics.Interval;
import gaspocket.solver.Limits;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;

/**
 * A number that describes a {@link Pocket}. Five are derived: setting one of them changes the input
 * that its description names, and nothing else.
 */
public enum Parameter {
    /** The mouth radius a, in m. */
    RADIUS("Radius", Quantity.LENGTH, 1e-9, 1),
    /** The aspect ratio λ = πa³/V₀. */
    LAMBDA("λ", Quantity.NUMBER, 1e-4, 1e4),
    /** The surface tension σ, in N/m. */
    SURFACE_TENSION("Surface tension", Quantity.TENSION, 1e-6, 10),
    /** The pressure p₀ of the liquid, and of the gas under a flat meniscus, in Pa. In practice the limit on P bounds it. */
    PRESSURE("Pressure", Quantity.PRESSURE, 0, Double.MAX_VALUE),
    /** The liquid's density ρ, in kg/m³. */
    DENSITY("Density", Quantity.DENSITY, 10, 1e5),
    /** The liquid's dynamic viscosity μ, in Pa·s. In practice the limit on Oh bounds it. */
    VISCOSITY("Viscosity", Quantity.VISCOSITY, 0, Double.MAX_VALUE),
    /** The polytropic index κ; 1 is isothermal. */
    KAPPA("κ", Quantity.NUMBER, 0.1, 10),
    /** The depth a/λ of a cylindrical pit, in m. It sets λ. */
    DEPTH("Depth", Quantity.LENGTH, 1e-13, 1e4),
    /** The stiffness ratio P = aκλp₀/σ. It sets the pressure. */
    P("P", Quantity.NUMBER, 0, Limits.MAX_P),
    /** The Ohnesorge number μ/√(ρσa). It sets the viscosity. Free modes are solved up to 1, the response up to 100. */
    OH("Oh", Quantity.NUMBER, 0, 100),
    /**
     * The angle θ at which the meniscus meets the wall's plane at rest, in degrees: positive into the liquid, 90 for a hemisphere.
     * P, λ and the pressure keep their meanings: the flat pocket's, and the liquid's.
     */
    BULGE("Bulge", Quantity.ANGLE, Limits.MIN_BULGE, Limits.MAX_BULGE),
    /**
     * The length ℓ of a tube between the wall and the meniscus's rim, in mouth radii: 0 for none, or from 0.01 to 100. V₀, and so λ and P,
     * count only the gas below that rim.
     */
    NECK_RATIO("Neck ÷ radius", Quantity.NUMBER, 0, Limits.MAX_NECK),
    /** The same length in m. It sets {@link #NECK_RATIO}. */
    NECK("Neck", Quantity.LENGTH, 0, Limits.MAX_NECK),
    /** The cavity's volume V₀ = πa³/λ, in m³. It sets λ. */
    VOLUME("Volume", Quantity.VOLUME, 1e-31, 1e5);

    /** The relative slack on a limit, since a value set at the limit and then recomputed has rounding error. */
    static final double ROUNDING = 1e-12;

    private final String label;
    private final Quantity quantity;
    private final double min;
    private final double max;

    Parameter(String label, Quantity quantity, double min, double max) {
        this.label = label;
        this.quantity = quantity;
        this.min = min;
        this.max = max;
    }

    double min() {
        return min;
    }

    /** The greatest value allowed. */
    public double most() {
        return max;
    }

    /** The lower end of the range that real pits cover, which a {@link Fit} searches. */
    public double usualLeast(Pocket pocket) {
        return usualRange(pocket).min();
    }

    /** The upper end of that range. */
    public double usualMost(Pocket pocket) {
        return usualRange(pocket).max();
    }

    Interval usualRange(Pocket pocket) {
        return switch (this) {
            case P -> {
                // The gas in a cap over a shallow pit is far softer than P says.
                double scale = Numbers.roundDown(1 + pocket.get(LAMBDA) * Math.max(0, pocket.capHeight()) * 0.6, 1);
                yield new Interval(scale, 1e4 * scale);
            }
            case BULGE -> new Interval(Limits.MIN_BULGE, Limits.MAX_BULGE);
            case OH -> new Interval(1e-3, 1);
            case LAMBDA -> new Interval(0.01, 100);
            case DEPTH -> new Interval(pocket.get(RADIUS) / 100, pocket.get(RADIUS) * 100);
            case NECK_RATIO -> new Interval(Limits.MIN_NECK, Limits.MAX_NECK);
            case NECK -> new Interval(Limits.MIN_NECK * pocket.get(RADIUS), Limits.MAX_NECK * pocket.get(RADIUS));
            case VOLUME ->
                new Interval(
                        pocket.volumeTimesLambda()
                                / (pocket.cavity() == Cavity.SPHERE ? Limits.MAX_SPHERE_LAMBDA : 100),
                        pocket.volumeTimesLambda() * 1000);
            case RADIUS -> new Interval(0.1e-6, 5e-3);
            case SURFACE_TENSION -> new Interval(1e-3, 0.5);
            case PRESSURE -> new Interval(1e3, 1e7);
            case DENSITY -> new Interval(500, 15_000);
            case VISCOSITY -> new Interval(1e-4, 10);
            case KAPPA -> new Interval(1, 1.7);
        };
    }

    /** The input that changes when this is set: itself, unless it is derived. */
    public Parameter input() {
        return switch (this) {
            case P -> PRESSURE;
            case OH -> VISCOSITY;
            case DEPTH, VOLUME -> LAMBDA;
            case NECK -> NECK_RATIO;
            case RADIUS, LAMBDA, SURFACE_TENSION, PRESSURE, DENSITY, VISCOSITY, KAPPA, BULGE, NECK_RATIO -> this;
        };
    }

    /** The name that messages use, such as "Surface tension" or "λ". */
    public String label() {
        return label;
    }

    /** Reads a typed value such as "15 µm" or "1 bar" and returns it in SI. A bare number is SI. */
    public double parse(String text) {
        return check(quantity.parse(label, text));
    }

    String format(double value) {
        Quantity.Unit unit = quantity.unitFor(value);
        return unit.after(Numbers.brief(unit.count(value)));
    }

    boolean allows(double value) {
        return Double.isFinite(value) && value >= min - Math.abs(min) * ROUNDING && value <= max * (1 + ROUNDING);
    }

    double check(double value) {
        if (!allows(value)) {
            String range = max == Double.MAX_VALUE ? "zero or more" : "from " + format(min) + " to " + format(max);
            throw new InvalidInputException(label + " must be " + range + ", not " + format(value) + ".");
        }
        return value + 0.0;
    }
}
