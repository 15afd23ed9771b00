package gaspocket.study;

import gaspocket.errors.InvalidInputException;
import gaspocket.physics.Mode;

/** The one mode that the Pit tab shows. */
public record PitResult(Study study, Mode mode, Profile profile) {
    /** Solves the chosen mode, and refuses one that is overdamped or past a limit. */
    public static PitResult solve(Study study) {
        Mode mode = mode(study, study.get(Settings.AZIMUTHAL), study.get(Settings.MODE));
        if (mode.isOverdamped()) {
            throw new InvalidInputException(
                    "Mode " + mode.number() + " is overdamped at this Oh, so it has no motion to show.");
        }
        return new PitResult(study, mode, new Profile(mode.shape(), mode.azimuthal()));
    }

    /** Any mode of a study's pocket. */
    public static Mode mode(Study study, int azimuthal, int number) {
        return study.solverFor(number).withAzimuthal(azimuthal).mode(study.pocket(), number);
    }
}
