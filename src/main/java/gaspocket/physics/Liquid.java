package gaspocket.physics;

/** Liquids at 20 °C. The sources of the values are listed in docs/model.md. */
public enum Liquid {
    WATER(998.207, 1.0016e-3, 72.74e-3, 1482, 2340),
    /** With 35 g of salt per kg. */
    SEAWATER(1024.9, 1.085e-3, 73.81e-3, 1522, 2300),
    ETHANOL(790.2, 1.19e-3, 22.39e-3, 1159, 5900),
    GLYCEROL(1261.2, 1.433, 64.1e-3, 1920, 0.01),
    /** Half glycerol and half water, by weight. */
    GLYCEROL_50(1126.1, 5.96e-3, 68e-3, 1700, 1900);

    /** In kg/m³. */
    final double density;
    /** In Pa·s. */
    final double viscosity;
    /** In N/m. */
    final double surfaceTension;
    /** In m/s. */
    final double soundSpeed;
    /** In Pa; a round value, used only to warn. */
    final double vapourPressure;

    Liquid(double density, double viscosity, double surfaceTension, double soundSpeed, double vapourPressure) {
        this.density = density;
        this.viscosity = viscosity;
        this.surfaceTension = surfaceTension;
        this.soundSpeed = soundSpeed;
        this.vapourPressure = vapourPressure;
    }
}
