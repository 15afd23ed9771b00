package gaspocket.study.result;

import gaspocket.errors.Reason;
import gaspocket.physics.Mode;
import gaspocket.study.sampling.SampledShape;
import gaspocket.study.session.Settings;
import java.util.List;

/** The one mode that the Pit tab shows. */
public record PitResult(SolveRequest request, Mode mode, SampledShape shape) implements Solved {
    /** Solves the chosen mode, for the request's view of the Pit tab, and refuses one that is overdamped or past a limit. */
    public static PitResult solve(SolveRequest request) {
        request.features().require();
        Mode mode =
                Resonances.requireRinging(mode(request, request.get(Settings.AZIMUTHAL), request.get(Settings.MODE)));
        return new PitResult(request, mode, SampledShape.of(mode));
    }

    /** Any mode of a request's pocket. */
    public static Mode mode(SolveRequest request, int azimuthal, int number) {
        return request.solverFor(number).withAzimuthal(azimuthal).mode(request.pocket(), number);
    }

    @Override
    public List<Remark> remarks() {
        return Remark.warnings(Reason.behind(mode.warnings()));
    }
}
