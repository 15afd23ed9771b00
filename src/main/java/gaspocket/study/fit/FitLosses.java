package gaspocket.study.fit;

import gaspocket.numerics.Interval;
import gaspocket.physics.MeasuredPoint;
import gaspocket.physics.Mode;
import gaspocket.physics.Solver;
import gaspocket.rules.HeldInputs;
import gaspocket.rules.Input;
import gaspocket.solver.Limits;
import gaspocket.study.advice.LossCheck;
import gaspocket.study.advice.OmittedLosses;
import gaspocket.study.result.Drive;
import gaspocket.study.result.Resonances;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.Settings;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the losses that a fit left out would change in the fitted model. */
public final class FitLosses {
    private FitLosses() {}

    /** {@code request} is the one that was fitted. */
    public static Optional<OmittedLosses> of(SolveRequest request, SessionFit fit) {
        SolveRequest fitted = request.withSession(fit.session());
        return fitted.get(Settings.MEASUREMENT)
                .against()
                .map(input -> ofFrequencies(fitted, fit, input))
                .orElseGet(() -> ofSweep(fitted, fit));
    }

    /**
     * Checks the modes whose frequencies lie within the sweep, since their peaks decide the fit. If there are none, it
     * checks the amplitude at the frequency of the largest measured value.
     */
    private static Optional<OmittedLosses> ofSweep(SolveRequest fitted, SessionFit fit) {
        Solver solver = fit.result()
                .array()
                .map(array -> fitted.solver().withArray(array.withPattern(0)))
                .orElse(fitted.solver());
        List<MeasuredPoint> points = fit.result().points();
        Interval swept =
                new Interval(points.get(0).x(), points.get(points.size() - 1).x());
        List<Mode> peaks = new Resonances(fitted, Resonances.each(solver, fitted.pocket(), Limits.MAX_MODES))
                .ringing().stream()
                        .filter(mode -> swept.holdsButForRounding(mode.frequency()))
                        .toList();
        LossCheck check = new LossCheck(fitted);
        double highest = Collections.max(points, Comparator.comparingDouble(MeasuredPoint::y))
                .x();
        return peaks.isEmpty()
                ? check.ofAmplitude(solver, fitted.pocket(), highest / Drive.hertzPerOmega(fitted.pocket()))
                : check.ofModes(peaks);
    }

    /** The pits at the two ends of the measurement are tried. */
    private static Optional<OmittedLosses> ofFrequencies(SolveRequest fitted, SessionFit fit, Input against) {
        HeldInputs held = new HeldInputs(fitted.heldInFit());
        int number = fitted.get(Settings.MODE);
        Solver alone = fitted.solverFor(number);
        Solver solver = fit.result().array().map(alone::withArray).orElse(alone);
        List<MeasuredPoint> points = fit.result().points();
        return Stream.of(points.get(points.size() - 1), points.get(0))
                .map(point -> Answer.of(() -> Resonances.requireRinging(solver.mode(
                        held.pitOfPoint(fit.session(), fit.varied(), against, point.x())
                                .pocket(),
                        number))))
                .flatMap(mode -> mode.value().flatMap(new LossCheck(fitted)::ofFrequency).stream())
                .findFirst();
    }
}
