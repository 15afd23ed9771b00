package gaspocket.study.sampling;

import gaspocket.errors.Amount;
import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.numerics.Interval;
import gaspocket.rules.Input;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The points that are missing from some named curves, or from the rows of a table. It is told of every point of a curve in order, so a stretch
 * never spans a point that has a value.
 */
public final class Gaps {
    /** A sentence lists no more stretches of one curve than this, and no more sets of curves. */
    private static final int MOST_LISTED = 3;

    private final Map<String, Curve> curves = new LinkedHashMap<>();

    /** The stretches of one curve that are missing for one reason. Each runs from a missing point to a missing point. */
    public record Gap(String curve, Reason reason, List<Interval> stretches) {}

    /** A gap as far as its curve has come. */
    private static final class GrowingGap {
        final List<Interval> stretches = new ArrayList<>();
        Reason reason;

        /** The step that led to the point from which the reason is quoted. */
        double step;

        GrowingGap(Reason reason) {
            this.reason = reason;
        }
    }

    private static final class Curve {
        final List<GrowingGap> gaps = new ArrayList<>();
        double lastX = Double.NEGATIVE_INFINITY;

        /** The gap that the last point is in, if it is missing. */
        @Nullable
        GrowingGap open;

        void add(double x, Optional<Reason> missing) {
            GrowingGap gap = missing.map(this::gapFor).orElse(null);
            if (gap != null) {
                double from = gap.equals(open)
                        ? gap.stretches.remove(gap.stretches.size() - 1).from()
                        : x;
                gap.stretches.add(new Interval(from, x));
                // Quote the reason from the point that is farthest from the one before it. Samples crowd at the edge
                // of a gap, where the refused value is so near its limit that the two would print alike.
                if (Math.abs(x - lastX) > 1.001 * gap.step) {
                    gap.step = Math.abs(x - lastX);
                    gap.reason = missing.orElseThrow();
                }
            }
            open = gap;
            lastX = x;
        }

        private GrowingGap gapFor(Reason reason) {
            return gaps.stream()
                    .filter(gap -> gap.reason.isLike(reason))
                    .findFirst()
                    .orElseGet(() -> {
                        gaps.add(new GrowingGap(reason));
                        return gaps.get(gaps.size() - 1);
                    });
        }
    }

    /** Notes the next point of a curve, with the reason if it is missing. */
    public void add(String curve, double x, Optional<Reason> missing) {
        curves.computeIfAbsent(curve, name -> new Curve()).add(x, missing);
    }

    /** Notes the next point of a curve, and returns its value. */
    public <T> Optional<T> valueAt(String curve, double x, Answer<T> answer) {
        add(curve, x, answer.refusal());
        return answer.value();
    }

    /**
     * Notes a whole curve for which it is known which points are missing, but not why. To learn why, each run of
     * missing points is solved at its ends, and bisected while their reasons differ. Points between two with the same
     * reason are assumed to share it.
     */
    public void addAlong(String curve, double[] xs, DoublePredicate isMissing, DoubleFunction<Answer<?>> solve) {
        for (int from = 0; from < xs.length; ) {
            int to = from;
            if (isMissing.test(xs[from])) {
                while (to + 1 < xs.length && isMissing.test(xs[to + 1])) {
                    to++;
                }
                Optional<Reason> first = solve.apply(xs[from]).refusal();
                add(curve, xs[from], first);
                addAfter(
                        curve,
                        Arrays.copyOfRange(xs, from, to + 1),
                        first,
                        solve.apply(xs[to]).refusal(),
                        solve);
            } else {
                add(curve, xs[from], Optional.empty());
            }
            from = to + 1;
        }
    }

    /** Notes all but the first point of a run, whose ends have been solved. */
    private void addAfter(
            String curve,
            double[] run,
            Optional<Reason> first,
            Optional<Reason> last,
            DoubleFunction<Answer<?>> solve) {
        if (run.length > 2
                && !(first.isPresent() && last.filter(first.get()::isLike).isPresent())) {
            int middle = run.length / 2;
            Optional<Reason> between = solve.apply(run[middle]).refusal();
            addAfter(curve, Arrays.copyOfRange(run, 0, middle + 1), first, between, solve);
            addAfter(curve, Arrays.copyOfRange(run, middle, run.length), between, last, solve);
        } else if (run.length > 1) {
            add(curve, run[run.length - 1], last);
        }
    }

    /** Each curve's gaps. */
    public List<Gap> all() {
        return curves.entrySet().stream()
                .flatMap(curve -> curve.getValue().gaps.stream()
                        .map(gap -> new Gap(curve.getKey(), gap.reason, List.copyOf(gap.stretches))))
                .toList();
    }

    /**
     * One {@link Note#GAP} for each reason. Curves are named unless all of them have the same stretches.
     *
     * @param subject such as "Some rows are empty"
     * @param place writes a place with its unit
     * @param said a reason that stands beside the curves already, and is left out
     */
    public List<Reason> notes(String subject, DoubleFunction<Amount> place, Optional<Reason> said) {
        List<Gap> all = all();
        return Reason.firstOfEach(all.stream().map(Gap::reason)).stream()
                .filter(reason -> said.filter(reason::isLike).isEmpty())
                .map(reason -> Note.GAP.of(
                        subject,
                        where(
                                all.stream()
                                        .filter(gap -> gap.reason.isLike(reason))
                                        .toList(),
                                place),
                        reason))
                .toList();
    }

    private Object where(List<Gap> gaps, DoubleFunction<Amount> place) {
        Map<List<Reason>, List<String>> names = new LinkedHashMap<>();
        gaps.forEach(gap -> names.computeIfAbsent(listed(gap.stretches, place), alike -> new ArrayList<>())
                .add(gap.curve));
        if (names.size() == 1 && gaps.size() == curves.size()) {
            return names.keySet().iterator().next();
        } else if (names.size() > MOST_LISTED) {
            Interval span =
                    span(gaps.stream().flatMap(gap -> gap.stretches.stream()).toList());
            return Note.FOR_MANY_CURVES.of(gaps.size(), place.apply(span.min()), place.apply(span.max()));
        }
        return names.entrySet().stream()
                .map(alike -> Note.FOR_CURVES.of(alike.getKey(), alike.getValue()))
                .toList();
    }

    private static List<Reason> listed(List<Interval> stretches, DoubleFunction<Amount> place) {
        if (stretches.size() > MOST_LISTED) {
            Interval span = span(stretches);
            return List.of(Note.IN_STRETCHES.of(stretches.size(), place.apply(span.min()), place.apply(span.max())));
        }
        return stretches.stream()
                .map(stretch -> {
                    Amount from = place.apply(stretch.min());
                    Amount to = place.apply(stretch.max());
                    return from.equals(to) ? Note.AT.of(from) : Note.BETWEEN.of(from, to);
                })
                .distinct()
                .toList();
    }

    private static Interval span(List<Interval> stretches) {
        DoubleSummaryStatistics ends = stretches.stream()
                .flatMapToDouble(stretch -> DoubleStream.of(stretch.from(), stretch.to()))
                .summaryStatistics();
        return new Interval(ends.getMin(), ends.getMax());
    }

    /** A place to three digits: "150 nm", or "Oh = 0.2" for an input that has no unit. */
    public static Amount place(Input input, double x) {
        double rounded = Numbers.round(x, 3);
        return new Amount(
                rounded, input.quantity() == Quantity.NUMBER ? input.equation(rounded) : input.format(rounded));
    }
}
