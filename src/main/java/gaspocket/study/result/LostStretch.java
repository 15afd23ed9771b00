package gaspocket.study.result;

import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.errors.Refusal;
import gaspocket.numerics.Interval;
import gaspocket.rules.BulgeRange;
import gaspocket.rules.Input;
import gaspocket.rules.SealedPit;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.Gaps;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/**
 * A stretch at one end of the Modes charts in which the meniscus would have come off its rim.
 *
 * @param edge the last value of the input at which the rim holds
 * @param end the end of the axis
 * @param floods whether the liquid runs in; otherwise the gas spreads
 * @param reason where the stretch starts, and what happens there
 */
public record LostStretch(double edge, double end, boolean floods, Reason reason) {
    /** They narrow the edge to a ten-millionth of the axis. */
    private static final int HALVINGS = 24;

    /** Those at either end of an axis. No mode is solved to find them. */
    static List<LostStretch> along(SolveRequest request, ChartAxis axis) {
        if (!request.session().hasContactAngle()) {
            return List.of();
        }
        Interval range = axis.range();
        return Stream.of(new Interval(range.min(), range.max()), new Interval(range.max(), range.min()))
                .flatMap(inward -> startingAt(inward, request, axis).stream())
                .toList();
    }

    private static Optional<LostStretch> startingAt(Interval inward, SolveRequest request, ChartAxis axis) {
        DoubleFunction<Optional<Reason>> refusalAt = x ->
                Answer.of(() -> request.at(axis.input(), x).session().checked()).refusal();
        Optional<Reason> refusal = refusalAt.apply(inward.from());
        Optional<Reason> loss = refusal.flatMap(BulgeRange::lossOfRimBehind);
        DoublePredicate isLostAlike = x -> refusalAt
                .apply(x)
                .flatMap(BulgeRange::lossOfRimBehind)
                .filter(loss.orElseThrow()::isLike)
                .isPresent();
        if (loss.isEmpty() || isLostAlike.test(inward.to())) {
            return Optional.empty();
        }
        double lost = inward.from();
        double held = inward.to();
        for (int i = 0; i < HALVINGS; i++) {
            double middle = axis.log() ? Math.sqrt(lost * held) : (lost + held) / 2;
            if (isLostAlike.test(middle)) {
                lost = middle;
            } else {
                held = middle;
            }
        }
        return Optional.of(new LostStretch(
                held,
                inward.from(),
                loss.get().is(Refusal.LIQUID_RUNS_IN),
                reasonAt(held, refusal.orElseThrow(), request, axis.input())));
    }

    /** The refusal of a pressure names the edge itself, unless the gas has been dissolving too. */
    private static Reason reasonAt(double edge, Reason refusal, SolveRequest request, Input input) {
        Reason end = Note.CURVES_END.of(
                Gaps.place(input, edge), BulgeRange.lossOfRimBehind(refusal).orElseThrow());
        double time = request.at(input, edge).get(Input.TIME);
        if (input != Input.TIME && time > 0) {
            return Note.AFTER_DISSOLVING.of(SealedPit.duration(time), end);
        }
        return input.isSealedPressureOf(request.session()) ? refusal : end;
    }

    /** What some stretches leave of a range. If they leave too little to draw a curve over, it is the whole range. */
    public static Interval heldPartOf(Interval range, List<LostStretch> stretches) {
        double min = range.min();
        double max = range.max();
        for (LostStretch stretch : stretches) {
            min = stretch.end == range.min() ? stretch.edge : min;
            max = stretch.end == range.max() ? stretch.edge : max;
        }
        return max - min > 1e-6 * Math.abs(max) ? new Interval(min, max) : range;
    }
}
