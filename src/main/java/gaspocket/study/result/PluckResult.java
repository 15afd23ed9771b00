package gaspocket.study.result;

import gaspocket.errors.Caution;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Pluck;
import gaspocket.physics.Press;
import gaspocket.physics.Shape;
import gaspocket.rules.Input;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.List;
import java.util.Optional;

/**
 * A pluck as it is shown: the shape that is held, and the motion after it is let go.
 *
 * @param motion absent while the meniscus is still held
 * @param resonances for marking the spectrum
 */
public record PluckResult(SolveRequest request, Shape held, Optional<Pluck> motion, Resonances resonances)
        implements Solved {
    /** A replay shows the held shape for this many radians of the main oscillation before letting go. */
    public static final double HOLD = 2;

    record Key(SolveRequest.PhysicalState state, Press press) {}

    public static Press press(Session session) {
        return session.get(Settings.PLUCK_START) == Settings.PluckStart.STEP
                ? Press.STEP
                : Press.finger(session.get(Settings.PLUCK_AT));
    }

    public static PluckResult holding(SolveRequest request) {
        return new PluckResult(
                request,
                request.solver().deflection(request.pocket(), press(request.session())),
                Optional.empty(),
                new Resonances(request, List.of()));
    }

    public static PluckResult released(SolveRequest request) {
        Pluck motion = request.exact() ? converged(request) : rough(request);
        return new PluckResult(request, holding(request).held, Optional.of(motion), Resonances.of(request));
    }

    private static Pluck rough(SolveRequest request) {
        return request.recent()
                .plucks
                .get(
                        new Key(request.physicalState(), press(request.session())),
                        key -> request.solver().pluck(request.pocket(), key.press));
    }

    /** The motion for a table or a file, up to the time asked for or else for as long as the window shows it. */
    public static Pluck converged(SolveRequest request) {
        double until = request.overrides()
                .until()
                .orElseGet(() -> Numbers.round(rough(request).until(), 2));
        return request.solver().pluck(request.pocket(), press(request.session()), until);
    }

    /** The length of one replay, in radians of the main oscillation. */
    public double cycle() {
        return HOLD + motion.map(pluck -> pluck.until() * pluck.mainRate()).orElse(0.0);
    }

    /** The time since release at a phase of the replay. */
    public double timeAt(double phase) {
        return motion.map(pluck -> Numbers.clamp((phase - HOLD) / pluck.mainRate(), 0, pluck.until()))
                .orElse(0.0);
    }

    @Override
    public List<Remark> remarks() {
        // With almost no viscosity, a step on a very stiff gas starts ripples finer than the picture's basis holds.
        boolean rough = !request.exact()
                && request.get(Settings.PLUCK_START) == Settings.PluckStart.STEP
                && request.pocket().gasStiffness() > 2000
                && (request.get(Settings.MODEL) == FlowModel.POTENTIAL || request.get(Input.OH) < 0.003);
        return Remark.joined(
                Remark.warnings(resonances.validityWarnings()),
                Remark.warnings(rough ? List.of(Caution.RIPPLES_DRAWN_ROUGHLY.of()) : List.of()),
                resonances.remarks());
    }
}
