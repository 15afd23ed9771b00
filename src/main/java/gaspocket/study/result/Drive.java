package gaspocket.study.result;

import gaspocket.numerics.Interval;
import gaspocket.physics.Mode;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import gaspocket.solver.Limits;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.FollowedMode;
import gaspocket.study.session.Remedy;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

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
                        .map(refusal -> Remark.leftOut(
                                "The drive is at " + Quantity.FREQUENCY.format(hertz, 4) + ", and does not follow "
                                        + followed.phrase(),
                                refusal))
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

    /** A dimensionless ω in Hz, for a sentence. */
    public static String format(double omega, Pocket pocket) {
        return Quantity.FREQUENCY.format(omega * hertzPerOmega(pocket), 3);
    }

    /** If it lies off a chart of these ω, a remark that offers to follow the loudest mode, or else the highest one on the chart. */
    List<Remark> offChart(Interval chart, Resonances resonances) {
        return offChart(chart, () -> {
            Predicate<Mode> shown = mode -> isWithin(chart, mode.omega());
            return resonances
                    .loudest()
                    .value()
                    .filter(shown)
                    .map(mode -> follow(FollowedMode.LOUDEST, mode))
                    .or(() -> resonances.ringing().stream()
                            .filter(shown)
                            .reduce((lower, higher) -> higher)
                            .map(mode -> follow(FollowedMode.numbered(mode.number()), mode)))
                    .orElseGet(() -> moveTo(middle(chart)));
        });
    }

    /** The same, but offering a fixed ω if that is on the chart. */
    List<Remark> offChart(Interval chart, Optional<Double> omega) {
        return offChart(
                chart, () -> moveTo(omega.filter(each -> isWithin(chart, each)).orElse(middle(chart))));
    }

    private List<Remark> offChart(Interval chart, Supplier<Remedy> wayBack) {
        if (isWithin(chart, omega())) {
            return List.of();
        }
        return List.of(new Remark(
                "The drive, " + format(omega(), tuned.pocket()) + ", lies "
                        + (omega() > chart.max() ? "above" : "below") + " the chart.",
                Remark.Level.NOTE,
                List.of(wayBack.get())));
    }

    private static boolean isWithin(Interval chart, double omega) {
        return omega >= chart.min() * (1 - 1e-9) && omega <= chart.max() * (1 + 1e-9);
    }

    private static double middle(Interval chart) {
        return Math.sqrt(chart.min() * chart.max());
    }

    private static Remedy follow(FollowedMode followed, Mode mode) {
        return new Remedy(
                "Follow " + followed.phrase(), session -> session.withDriveFollowing(followed, mode.frequency()));
    }

    private Remedy moveTo(double omega) {
        return Remedy.setting(
                "Drive at " + format(omega, tuned.pocket()),
                Settings.DRIVE,
                Numbers.round(omega * hertzPerOmega(tuned.pocket()), 3));
    }
}
