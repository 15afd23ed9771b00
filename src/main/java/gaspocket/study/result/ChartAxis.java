package gaspocket.study.result;

import gaspocket.numerics.Interval;
import gaspocket.rules.BulgeRange;
import gaspocket.rules.Input;
import gaspocket.rules.InputValues;
import gaspocket.rules.SealedPit;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.Optional;

/** An input that the Modes charts or a map go against, and over what range. */
public record ChartAxis(Input input, Interval range, boolean log) {
    /** How many even points of a smooth curve are drawn. Across a chart of 500 pixels, they show no corner. */
    public static final int EVEN_POINTS = 101;

    /** The range asked for, or else the slider's, widened by whole steps to take in a value that was typed beyond it. */
    public static ChartAxis of(SolveRequest request) {
        Input input = request.get(Settings.AGAINST);
        boolean log = request.get(Settings.LOG_P) && !input.isLinearIn(request.session());
        boolean openP = isOpenP(input, request.session());
        // Curves against P can be read anywhere. Any others are solved over their range alone, which must then be the
        // one that is shown.
        Optional<Interval> asked =
                request.overrides().shown().filter(typed -> !openP).or(request.overrides()::interval);
        if (asked.isPresent()) {
            return new ChartAxis(input, asked.get(), log && asked.get().min() > 0);
        }
        return usual(input, request.get(input), request.session(), log);
    }

    /** The range of an input's slider in a pit, widened to take in a value. */
    static ChartAxis usual(Input input, double present, Session pit, boolean log) {
        double value = Numbers.round(present, 10);
        if (isOpenP(input, pit)) {
            double scale = input.usualRange(pit).min();
            double max =
                    !log && value <= 2000 * scale ? 2000 * scale : Numbers.roundUp(Math.max(value, 1e4 * scale), 1);
            return new ChartAxis(
                    input,
                    new Interval(
                            !log
                                    ? 0
                                    : value == 0 || value >= scale
                                            ? scale
                                            : Math.max(0.01, Numbers.roundDown(value, 1)),
                            max),
                    log);
        }
        Interval usual = input == Input.TIME ? ofLife(pit) : input.usualRange(pit);
        double min = value == 0 || value >= Numbers.round(usual.min(), 10) ? usual.min() : Numbers.roundDown(value, 1);
        double max = value <= Numbers.round(usual.max(), 10) ? usual.max() : Numbers.roundUp(value, 1);
        return new ChartAxis(input, new Interval(min, max), log);
    }

    /** The value at a share of the way along it. */
    public double valueAt(double share) {
        double value = log
                ? range.min() * Math.pow(range.max() / range.min(), share)
                : range.min() + share * (range.max() - range.min());
        return share == 1 ? range.max() : value;
    }

    /** Whether an input is the P of an open pit. That changes nothing but the gas's stiffness, so it has plateaus, and curves of its own kind. */
    public static boolean isOpenP(Input input, InputValues pit) {
        return input == Input.P && !pit.isSealed();
    }

    /** A pocket's life. If its meniscus comes off the rim, a little more leaves room for the shading that says so. */
    private static Interval ofLife(Session session) {
        Interval life = Input.TIME.usualRange(session);
        boolean comesOff = !Input.SATURATION.isAbsentFrom(session)
                && BulgeRange.lossOfRimBehind(new SealedPit(session).ending()).isPresent();
        return comesOff ? new Interval(0, Numbers.round(1.15 * life.max(), 2)) : life;
    }
}
