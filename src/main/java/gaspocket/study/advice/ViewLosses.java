package gaspocket.study.advice;

import gaspocket.physics.Mode;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import gaspocket.rules.Feature;
import gaspocket.study.result.Drive;
import gaspocket.study.result.PitResult;
import gaspocket.study.result.Resonances;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What the losses that are switched off would change in the view that a session has open. */
public final class ViewLosses {
    private ViewLosses() {}

    /** Empty if they do not matter, and for a view that has no answer as it is. */
    public static Optional<OmittedLosses> of(SolveRequest request) {
        return Answer.of(() -> checkOrRefuse(request)).value().flatMap(Function.identity());
    }

    private static Optional<OmittedLosses> checkOrRefuse(SolveRequest request) {
        request.features().require();
        LossCheck check = new LossCheck(request);
        return switch (request.get(Settings.TAB)) {
            case MODES ->
                check.ofModes(
                        request.session().isMap()
                                ? List.of(PitResult.mode(request, 0, request.get(Settings.MODE)))
                                : firstModes(request));
            case PIT ->
                check.ofModes(
                        request.features().has(Feature.PLUCK)
                                ? firstModes(request)
                                : List.of(PitResult.mode(
                                        request, request.get(Settings.AZIMUTHAL), request.get(Settings.MODE))));
            // What is checked under sound is the amplitude of a lone pit, which a wall does not show.
            case RESPONSE ->
                request.features().has(Feature.ROW)
                        ? check.ofLoudest(request.solver(), request.pocket())
                        : underSound(check, Drive.of(request), request.solver());
            case ARRAY ->
                request.get(Settings.ARRAY_DRIVEN)
                        ? underSound(check, Drive.ofArray(request), request.arraySolver())
                        : check.ofModes(List.of(request.arraySolver().mode(request.pocket(), 0)));
            case PAPER -> Optional.empty();
        };
    }

    private static List<Mode> firstModes(SolveRequest request) {
        return new Resonances(request, Resonances.each(request.solver(), request.pocket(), request.modeCount()))
                .ringing();
    }

    /**
     * First checks the amplitude, or the jet's speed, at the drive's frequency. If that has no answer or hardly
     * changes, it checks the loudest mode, since the chart's peak may still change.
     */
    private static Optional<OmittedLosses> underSound(LossCheck check, Drive drive, Solver solver) {
        Pocket pocket = drive.tuned().pocket();
        double omega = drive.omega();
        Answer<Optional<OmittedLosses>> atDrive = drive.tuned().features().has(Feature.STREAMING)
                ? Answer.of(() -> solver.streaming(pocket, omega)).map(shown -> check.ofJet(pocket, omega))
                : Answer.of(() -> solver.response(pocket, omega))
                        .map(shown -> check.ofAmplitude(solver, pocket, omega));
        return atDrive.value().flatMap(Function.identity()).or(() -> check.ofLoudest(solver, pocket));
    }
}
