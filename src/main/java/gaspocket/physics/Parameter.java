package gaspocket.physics;

import gaspocket.rules.Input;

/**
 * A number that describes a {@link Pocket}. Five are derived: setting one of them changes the input
 * that its description names, and nothing else.
 */
public enum Parameter {
    /** The mouth radius a, in m. */
    RADIUS(Input.RADIUS),
    /** The aspect ratio λ = πa³/V₀. */
    LAMBDA(Input.LAMBDA),
    /** The surface tension σ, in N/m. */
    SURFACE_TENSION(Input.SURFACE_TENSION),
    /** The pressure p₀ of the liquid, and of the gas under a flat meniscus, in Pa. In practice the limit on P bounds it. */
    PRESSURE(Input.PRESSURE),
    /** The liquid's density ρ, in kg/m³. */
    DENSITY(Input.DENSITY),
    /** The liquid's dynamic viscosity μ, in Pa·s. In practice the limit on Oh bounds it. */
    VISCOSITY(Input.VISCOSITY),
    /** The polytropic index κ; 1 is isothermal. */
    KAPPA(Input.KAPPA),
    /** The depth a/λ of a cylindrical pit, in m. It sets λ. */
    DEPTH(Input.DEPTH),
    /** The stiffness ratio P = aκλp₀/σ. It sets the pressure. */
    P(Input.P),
    /** The Ohnesorge number μ/√(ρσa). It sets the viscosity. Free modes are solved up to 1, the response up to 100. */
    OH(Input.OH),
    /**
     * The angle θ at which the meniscus meets the wall's plane at rest, in degrees: positive into the liquid, 90 for a hemisphere.
     * P, λ and the pressure keep their meanings: the flat pocket's, and the liquid's. Setting it in a sealed pit seals that
     * afresh, at its present pressure.
     */
    BULGE(Input.BULGE),
    /**
     * The length ℓ of a tube between the wall and the meniscus's rim, in mouth radii: 0 for none, or from 0.01 to 100. V₀, and so λ and P,
     * count only the gas below that rim.
     */
    NECK_RATIO(Input.NECK_RATIO),
    /** The same length in m. It sets {@link #NECK_RATIO}. */
    NECK(Input.NECK),
    /** The cavity's volume V₀ = πa³/λ, in m³. It sets λ. */
    VOLUME(Input.VOLUME),
    /**
     * The pressure at which the pit was sealed, in Pa, or NaN while it is open. Setting it seals the pit with the bulge that it
     * has, and {@link #BULGE} then follows the pressure. NaN opens the pit as it now stands.
     */
    SEALED_AT(Input.SEALED_AT),
    /** The bulge with which the pit was sealed, in degrees. In an open pit it is {@link #BULGE}. */
    SEALED_BULGE(Input.SEALED_BULGE),
    /** The advancing contact angle, measured in the liquid, in degrees; NaN for none. A bulge that the rim cannot hold is refused. */
    ADVANCING(Input.ADVANCING),
    /** The receding contact angle, likewise. It is at most the advancing one. */
    RECEDING(Input.RECEDING),
    /** The gas in the liquid, over what it would hold in balance with the pressure at which the pit is sealed; NaN for none. */
    SATURATION(Input.SATURATION),
    /** The time for which the gas has dissolved at that saturation, in s. A time above 0 seals an open pit at its pressure. */
    TIME(Input.TIME);

    /** Its row of the table of inputs, which holds its name, unit and ranges. */
    final Input row;

    Parameter(Input row) {
        this.row = row;
    }

    static Parameter of(Input row) {
        return valueOf(row.name());
    }

    /** The greatest value allowed. */
    public double most() {
        return row.most();
    }

    /** The lower end of the range that real pits cover, which a {@link Fit} searches. */
    public double usualLeast(Pocket pocket) {
        return row.usualRange(pocket.values()).min();
    }

    /** The upper end of that range. */
    public double usualMost(Pocket pocket) {
        return row.usualRange(pocket.values()).max();
    }

    /** The input that changes when this is set: itself, unless it is derived. */
    public Parameter input() {
        return of(row.storedAs());
    }

    /** The name that messages use, such as "Surface tension" or "λ". */
    public String label() {
        return row.label();
    }

    /** Reads a typed value such as "15 µm" or "1 bar" and returns it in SI. A bare number is SI. */
    public double parse(String text) {
        return row.parse(text);
    }
}
