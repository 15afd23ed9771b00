package gaspocket.study.result;

import gaspocket.errors.Amount;
import gaspocket.errors.Note;
import gaspocket.numerics.Interval;
import gaspocket.physics.Mode;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import gaspocket.solver.Limits;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.FollowedMode;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.List;

/**
 * The sound of a request, once the mode that it follows has been solved.
 *
 * @param tuned the request with that frequency as its drive
 * @param remarks why the mode could not be followed, if it could not
 */
public record Drive(SolveRequest tuned, List<Remark> remarks) {
    /** For one pit alone. */
    public static Drive of(SolveRequest request) {
        return of(request, request.solver());
    }

    /** For the session's array, in which sound drives the pits in phase. */
    public static Drive ofArray(SolveRequest request) {
        return of(
                request, request.solver().withArray(request.get(Settings.ARRAY).withPattern(0)));
    }

    private static Drive of(SolveRequest request, Solver solver) {
        FollowedMode followed = request.get(Settings.DRIVE_FOLLOWS);
        if (followed == FollowedMode.NONE) {
            return new Drive(request, List.of());
        }
        Answer<Mode> mode = Answer.of(() -> followed == FollowedMode.LOUDEST
                ? Resonances.loudest(solver, request.pocket())
                : Resonances.requireRinging(
                        solver.withModes(Limits.MAX_MODES).mode(request.pocket(), followed.number())));
        double hertz = mode.value().map(Mode::frequency).orElse(request.get(Settings.DRIVE));
        return new Drive(
                request.withSession(request.session().withDriveFollowing(followed, hertz)),
                mode.refusal().stream()
                        .map(refusal -> Remark.leftOut(Note.DRIVE_DOES_NOT_FOLLOW.of(
                                Quantity.FREQUENCY.amount(hertz, 4), followed.phrase(), refusal)))
                        .toList());
    }

    /** Dimensionless. */
    public double omega() {
        return omega(tuned.session());
    }

    /** The dimensionless ω of the drive that a session holds. */
    public static double omega(Session session) {
        return session.get(Settings.DRIVE) / hertzPerOmega(session.pocket());
    }

    public static double hertzPerOmega(Pocket pocket) {
        return pocket.rate() / (2 * Math.PI);
    }

    /** A dimensionless ω in Hz, to three digits. */
    public static Amount place(double omega, Pocket pocket) {
        return Quantity.FREQUENCY.amount(Numbers.round(omega * hertzPerOmega(pocket), 3), 3);
    }

    /** A note if it lies off a chart of these ω. */
    List<Remark> offChart(Interval chart) {
        return chart.holdsButForRounding(omega())
                ? List.of()
                : List.of(new Remark(
                        Note.DRIVE_OFF_CHART.of(
                                place(omega(), tuned.pocket()),
                                omega() > chart.max() ? "above" : "below",
                                chart.min(),
                                chart.max()),
                        Remark.Level.NOTE));
    }
}
