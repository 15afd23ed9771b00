package gaspocket.study.sampling;

import gaspocket.numerics.Interval;
import gaspocket.study.sampling.AdaptiveSamples.Sample;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Halves the intervals in which the logarithm of a curve bends, jumps or ends.
 *
 * @param log whether the range is sampled evenly in the logarithm of x
 * @param bend how far a sample may lie from the line through its neighbours, in the logarithm
 * @param halvings how often an interval of the first pass may be halved
 */
public record BendRefinement(Interval range, boolean log, double bend, int halvings)
        implements AdaptiveSamples.Refinement {
    private static final int FIRST_INTERVALS = 24;

    /** A change in the logarithm of a curve that is a jump, if it is left across the narrowest interval. */
    static final double JUMP = 0.02;

    /** Curves that are to be sampled evenly over the range, and then refined by this rule. */
    public AdaptiveSamples sampling(int batch, DoubleFunction<List<Answer<Complex>>> function) {
        return AdaptiveSamples.empty(
                AdaptiveSamples.coarseToFine(FIRST_INTERVALS)
                        .mapToObj(this::xAt)
                        .toList(),
                this,
                batch,
                function);
    }

    private double xAt(double share) {
        if (share == 1) {
            return range.max();
        }
        return log
                ? range.min() * Math.pow(range.max() / range.min(), share)
                : range.min() + share * (range.max() - range.min());
    }

    /** The widest come first. */
    @Override
    public List<Double> wanted(List<Sample> samples) {
        return IntStream.range(0, samples.size() - 1)
                .filter(i -> width(samples, i) > 1 && (bends(samples, i) || bends(samples, i + 1) || ends(samples, i)))
                .boxed()
                .sorted(Comparator.comparingLong(i -> -width(samples, i)))
                .map(i -> log
                        ? Math.sqrt(samples.get(i).x() * samples.get(i + 1).x())
                        : (samples.get(i).x() + samples.get(i + 1).x()) / 2)
                .toList();
    }

    /**
     * A curve jumps if it still changes by more than {@link #JUMP} across an interval of the narrowest width, and at
     * least twice as steeply as in the intervals on either side.
     */
    @Override
    public boolean jumps(List<Sample> samples, int index, int curve) {
        if (width(samples, index) > 1) {
            return false;
        }
        double size = step(samples, index, curve).abs();
        return size > JUMP
                && IntStream.of(index - 1, index + 1)
                        .filter(i -> i >= 0 && i + 1 < samples.size())
                        .noneMatch(i -> step(samples, i, curve).abs() / width(samples, i) > 0.5 * size);
    }

    /** The width of the interval after a sample, in units of the narrowest. */
    private long width(List<Sample> samples, int index) {
        double from = samples.get(index).x();
        double to = samples.get(index + 1).x();
        double share = log
                ? Math.log(to / from) / Math.log(range.max() / range.min())
                : (to - from) / (range.max() - range.min());
        return Math.round(share * (FIRST_INTERVALS << halvings));
    }

    /** The change in the logarithm of a curve over an interval. */
    private static Complex step(List<Sample> samples, int index, int curve) {
        return samples.get(index + 1)
                .value(curve)
                .divide(samples.get(index).value(curve))
                .log();
    }

    private static IntStream curves(List<Sample> samples) {
        return IntStream.range(0, samples.get(0).answers().size());
    }

    private static boolean ends(List<Sample> samples, int index) {
        return curves(samples)
                .anyMatch(curve -> samples.get(index).value(curve).isNaN()
                        != samples.get(index + 1).value(curve).isNaN());
    }

    private boolean bends(List<Sample> samples, int index) {
        if (index == 0 || index + 1 == samples.size()) {
            return false;
        }
        double before = width(samples, index - 1);
        double after = width(samples, index);
        return curves(samples)
                .anyMatch(curve -> step(samples, index - 1, curve)
                                .multiply(after)
                                .subtract(step(samples, index, curve).multiply(before))
                                .abs()
                        > bend * (before + after));
    }
}
