package gaspocket.study.result;

import gaspocket.errors.InvalidInputException;
import gaspocket.physics.Mode;
import gaspocket.study.session.Settings;

/** The one mode that the Pit tab shows. */
public record PitResult(SolveRequest request, Mode mode, SampledShape shape) {
    /** Solves the chosen mode, and refuses one that is overdamped or past a limit. */
    public static PitResult solve(SolveRequest request) {
        Mode mode = mode(request, request.get(Settings.AZIMUTHAL), request.get(Settings.MODE));
        if (mode.isOverdamped()) {
            throw new InvalidInputException(
                    "Mode " + mode.number() + " is overdamped at this Oh, so it has no motion to show.");
        }
        return new PitResult(request, mode, SampledShape.of(mode));
    }

    /** Any mode of a request's pocket. */
    public static Mode mode(SolveRequest request, int azimuthal, int number) {
        return request.solverFor(number).withAzimuthal(azimuthal).mode(request.pocket(), number);
    }
}
