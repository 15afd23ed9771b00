package gaspocket.physics;

/** Ideal gases at 20 °C. The gas matters only when heat conduction is on. */
public enum Gas {
    AIR(28.965e-3, 1.400, 1004.5, 25.6e-3),
    NITROGEN(28.013e-3, 1.400, 1039.6, 25.1e-3),
    ARGON(39.948e-3, 1.667, 520.3, 17.5e-3),
    HELIUM(4.0026e-3, 1.667, 5193, 152.2e-3),
    CARBON_DIOXIDE(44.010e-3, 1.291, 838.7, 16.1e-3);

    private static final double GAS_CONSTANT = 8.314462618;
    private static final double TEMPERATURE = 293.15;

    /** The ratio of specific heats. */
    final double gamma;
    /** Thermal diffusivity times pressure, in Pa·m²/s; constant for an ideal gas. */
    final double diffusivityTimesPressure;

    /** From kg/mol, γ, J/(kg·K) and W/(m·K). */
    Gas(double molarMass, double gamma, double specificHeat, double conductivity) {
        this.gamma = gamma;
        diffusivityTimesPressure = conductivity * GAS_CONSTANT * TEMPERATURE / (molarMass * specificHeat);
    }
}
