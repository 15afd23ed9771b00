package gaspocket.physics;

import gaspocket.errors.Reason;
import gaspocket.rules.CavityOverlap;
import gaspocket.rules.Input;
import java.util.ArrayList;
import java.util.List;

/**
 * Warnings for results outside the model's assumptions. Any varying number follows a colon, so that the same warning from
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
        if (omega * pocket.mach() * pocket.get(Parameter.NECK_RATIO) > 0.3) {
            warnings.add(
                    "The neck is over a twentieth of a wavelength of sound, so its liquid is not the rigid plug that the model takes.");
        }
        if (amplitude > 0.1) {
            warnings.add(
                    "The amplitude is above a tenth of the radius, where linear theory loses accuracy; lower the sound pressure.");
        }
        return List.copyOf(warnings);
    }

    /** For an array whose diagonal is so many wavelengths of sound; 0 where the size does not matter. */
    static List<String> ofArray(PitArray array, Pocket pocket, double wavelengths) {
        List<String> warnings = new ArrayList<>();
        CavityOverlap.warning(pocket.values(array.pitch()), array.lattice.count())
                .map(Reason::sentence)
                .ifPresent(warnings::add);
        if (array.lattice.count() > 1 && array.pitchOverRadius(pocket) < 3 * (1 - Input.ROUNDING)) {
            warnings.add(
                    "The pitch is under 3 radii, where the coupling of neighbours is good to only 1 % in frequency and 5 % in damping.");
        }
        if (wavelengths > 0.25) {
            warnings.add(
                    "The array's diagonal is over a quarter of a wavelength of sound, so only the driven response with radiated sound is accurate.");
        }
        return List.copyOf(warnings);
    }
}
