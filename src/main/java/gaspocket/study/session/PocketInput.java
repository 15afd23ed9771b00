package gaspocket.study.session;

import gaspocket.numerics.Interval;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.units.EnumNames;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.Locale;
import java.util.Optional;

/**
 * How a parameter of the pocket is presented to the user: its flag, its column, the unit it is shown in, and what it
 * means.
 */
public enum PocketInput implements Variable {
    P(
            Parameter.P,
            "P",
            "P",
            "",
            "P = aκλp₀/σ, the stiffness of the gas over that of the surface. It sets the pressure."),
    OH(
            Parameter.OH,
            "Oh",
            "Oh",
            "",
            "The Ohnesorge number μ/√(ρσa): how much viscosity matters. It sets the viscosity."),
    LAMBDA(
            Parameter.LAMBDA,
            "λ",
            "lambda",
            "",
            "The aspect ratio λ = πa³/V₀: radius over depth, for a cylindrical pit."),
    RADIUS(Parameter.RADIUS, "a", "radius_m", "µm", "The radius a of the pit's mouth."),
    SURFACE_TENSION(
            Parameter.SURFACE_TENSION,
            "σ",
            "surface_tension_n_per_m",
            "mN/m",
            "The surface tension σ of the meniscus."),
    PRESSURE(
            Parameter.PRESSURE,
            "p₀",
            "pressure_pa",
            "kPa",
            "The absolute pressure p₀ of the gas under a flat meniscus."),
    DENSITY(Parameter.DENSITY, "ρ", "density_kg_per_m3", "kg/m³", "The density ρ of the liquid."),
    VISCOSITY(Parameter.VISCOSITY, "μ", "viscosity_pa_s", "mPa·s", "The dynamic viscosity μ of the liquid."),
    KAPPA(Parameter.KAPPA, "κ", "kappa", "", "The polytropic index κ: 1 for isothermal gas, 1.4 for adiabatic air."),
    DEPTH(Parameter.DEPTH, "h", "depth_m", "µm", "The depth h of a cylindrical pit. It sets λ."),
    BULGE(
            Parameter.BULGE,
            "θ",
            "bulge_deg",
            "°",
            "The angle θ of the meniscus at rest: positive into the liquid, negative into the pit."),
    NECK_RATIO(Parameter.NECK_RATIO, "L/a", "neck_over_radius", "", "The length of the neck over the radius."),
    NECK(
            Parameter.NECK,
            "L",
            "neck_m",
            "µm",
            "The length L of a tube of liquid between the wall and the meniscus. It keeps its proportion when the radius moves."),
    VOLUME(
            Parameter.VOLUME,
            "V₀",
            "volume_m3",
            "µm³",
            "The volume V₀ of the cavity under the meniscus's rim. It sets λ.");

    private final Parameter parameter;
    private final String symbol;
    private final String column;
    private final String unit;
    private final String meaning;

    PocketInput(Parameter parameter, String symbol, String column, String unit, String meaning) {
        this.parameter = parameter;
        this.symbol = symbol;
        this.column = column;
        this.unit = unit;
        this.meaning = meaning;
    }

    static PocketInput of(Parameter parameter) {
        return switch (parameter) {
            case P -> P;
            case OH -> OH;
            case LAMBDA -> LAMBDA;
            case RADIUS -> RADIUS;
            case SURFACE_TENSION -> SURFACE_TENSION;
            case PRESSURE -> PRESSURE;
            case DENSITY -> DENSITY;
            case VISCOSITY -> VISCOSITY;
            case KAPPA -> KAPPA;
            case DEPTH -> DEPTH;
            case BULGE -> BULGE;
            case NECK_RATIO -> NECK_RATIO;
            case NECK -> NECK;
            case VOLUME -> VOLUME;
        };
    }

    @Override
    public Optional<PocketInput> input() {
        return Optional.of(this);
    }

    public Parameter parameter() {
        return parameter;
    }

    @Override
    public String label() {
        return parameter.label();
    }

    @Override
    public String column() {
        return column;
    }

    public String flag() {
        return "--" + (this == P || this == OH ? symbol : EnumNames.of(this));
    }

    @Override
    public String meaning() {
        return meaning;
    }

    /** The input whose stored value changes when this one is set. */
    public PocketInput storedAs() {
        return of(parameter.input());
    }

    /** Whether it is left unsaid at 0, where the pit has no such thing. */
    public boolean isOptional() {
        return this == BULGE || storedAs() == NECK_RATIO;
    }

    public double valueIn(Pocket pocket) {
        return pocket.get(parameter);
    }

    /** The value as a field shows it: "15 µm". */
    public String format(Pocket pocket) {
        return shownUnit().after(Numbers.brief(shownUnit().count(valueIn(pocket))));
    }

    @Override
    public Quantity.Unit shownUnit() {
        return Quantity.shownAs(unit);
    }

    /** The value with its symbol: "a = 15 µm". */
    public String equation(Pocket pocket) {
        return symbol + " = " + format(pocket);
    }

    /** Reads what was typed in a field, where a bare number is in the unit shown. */
    public double parse(String text) {
        return Quantity.measuredIn(unit).parse(label(), text, unit);
    }

    /** The range of its slider and of a chart against it. */
    public Interval usualRange(Pocket pocket) {
        return new Interval(parameter.usualLeast(pocket), parameter.usualMost(pocket));
    }

    /** The label inside a sentence: "radius", but "Oh". */
    public String noun() {
        return label().length() > 2 ? label().toLowerCase(Locale.ROOT) : label();
    }

    /** A few words for a symbol that a newcomer does not know; empty for the others. */
    public String gloss() {
        return switch (this) {
            case P -> "gas stiffness";
            case OH -> "viscosity";
            case LAMBDA -> "radius ÷ depth";
            default -> "";
        };
    }

    public String symbol() {
        return symbol;
    }
}
