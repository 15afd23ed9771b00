package gaspocket.physics;

import java.util.ArrayList;
import java.util.List;

/**
 * Warnings for results outside the model's assumptions. They contain no varying number, so that the same warning from
 * several results can be shown once.
 */
final class ValidityWarnings {
    private static final double GRAVITY = 9.81;

    private ValidityWarnings() {}

    /** For a motion at dimensionless ω whose greatest elevation is {@code amplitude} mouth radii. */
    static List<String> of(Pocket pocket, double omega, double amplitude) {
        double a = pocket.get(Parameter.RADIUS);
        List<String> warnings = new ArrayList<>();
        if (pocket.get(Parameter.DENSITY) * GRAVITY * a * a / pocket.get(Parameter.SURFACE_TENSION) > 0.1) {
            warnings.add("The Bond number is above 0.1, so gravity, which the model leaves out, matters.");
        }
        if (pocket.get(Parameter.PRESSURE) < 3 * pocket.liquid().vapourPressure) {
            warnings.add("The pressure is near or below the vapour pressure, and the model leaves out vapour.");
        }
        if (omega * pocket.mach() > 0.3) {
            warnings.add("ωa/c is above 0.3, so the liquid is not quite incompressible, as the model takes it.");
        }
        if (amplitude > 0.1) {
            warnings.add("The amplitude is above a tenth of the radius, where linear theory loses accuracy.");
        }
        return List.copyOf(warnings);
    }
}
