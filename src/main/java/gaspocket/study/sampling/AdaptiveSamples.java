package gaspocket.study.sampling;

import gaspocket.errors.NoSuchModeException;
import gaspocket.errors.UserFacingException;
import gaspocket.numerics.Interval;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * Complex curves sampled over a range, coarsely at first. Each refinement halves the intervals where a curve bends, jumps
 * or ends. An instance is immutable.
 */
public final class AdaptiveSamples {
    private static final int FIRST_INTERVALS = 24;

    /** A change in log ζ that is a jump when it is left across the narrowest interval. */
    private static final double JUMP = 0.02;

    /**
     * How finely to sample.
     *
     * @param bend how far a sample may lie from the line through its neighbours, in the logarithm
     * @param halvings how often an interval of the first pass may be halved
     * @param batch the most samples in one refinement, few enough not to hold up the next input
     */
    public record Resolution(double bend, int halvings, int batch) {}

    private final Interval range;
    private final boolean log;
    private final Resolution resolution;
    private final double narrowest;
    private final DoubleFunction<List<Answer<Complex>>> function;
    private final List<Sample> samples;

    private final List<Double> wanted;

    /** The value of each curve, NaN where it has none, at a position from 0 to 1. No curve crosses the negative real axis, so its logarithm is continuous. */
    private record Sample(
            double position, double x, List<Complex> values, List<Complex> logs, List<Answer<Complex>> answers) {}

    private AdaptiveSamples(
            Interval range, boolean log, Resolution resolution, DoubleFunction<List<Answer<Complex>>> function) {
        this.resolution = resolution;
        this.range = range;
        this.log = log;
        this.function = function;
        narrowest = 1.01 / (FIRST_INTERVALS << resolution.halvings);
        samples = List.of();

        // Coarse to fine, so that a batch which is smaller than the first pass still spans the range.
        wanted = IntStream.rangeClosed(0, FIRST_INTERVALS)
                .boxed()
                .sorted(Comparator.comparingInt(i -> -Integer.numberOfTrailingZeros(i)))
                .map(i -> (double) i / FIRST_INTERVALS)
                .toList();
    }

    private AdaptiveSamples(AdaptiveSamples coarser) {
        resolution = coarser.resolution;
        range = coarser.range;
        log = coarser.log;
        function = coarser.function;
        narrowest = coarser.narrowest;
        int taken = Math.min(resolution.batch, coarser.wanted.size());
        samples = Stream.concat(
                        coarser.samples.stream(),
                        coarser.wanted.subList(0, taken).parallelStream().map(this::sample).toList().stream())
                .sorted(Comparator.comparingDouble(Sample::position))
                .toList();

        wanted = samples.size() <= FIRST_INTERVALS
                ? coarser.wanted.subList(taken, coarser.wanted.size())
                : IntStream.range(0, samples.size() - 1)
                        .filter(i -> width(i) > narrowest && (bends(i) || bends(i + 1) || ends(i)))
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> -width(i)))
                        .map(i -> samples.get(i).position + width(i) / 2)
                        .toList();
    }

    /** No samples yet. */
    public static AdaptiveSamples empty(
            Interval range, boolean log, Resolution resolution, DoubleFunction<List<Answer<Complex>>> function) {
        return new AdaptiveSamples(range, log, resolution, function);
    }

    public AdaptiveSamples refined() {
        return isComplete() ? this : new AdaptiveSamples(this);
    }

    public boolean isComplete() {
        return wanted.isEmpty();
    }

    public int count() {
        return samples.size();
    }

    private Sample sample(double position) {
        double x = position == 1
                ? range.max()
                : log
                        ? range.min() * Math.pow(range.max() / range.min(), position)
                        : range.min() + position * (range.max() - range.min());
        List<Answer<Complex>> answers = function.apply(x);
        List<Complex> values = answers.stream()
                .map(answer -> answer.value().orElse(Complex.NaN))
                .toList();
        return new Sample(position, x, values, values.stream().map(Complex::log).toList(), answers);
    }

    private double width(int i) {
        return samples.get(i + 1).position - samples.get(i).position;
    }

    /** The change in the logarithm of a curve over an interval. */
    private Complex step(int i, int curve) {
        return samples.get(i + 1).logs.get(curve).subtract(samples.get(i).logs.get(curve));
    }

    private IntStream curves() {
        return IntStream.range(0, samples.get(0).values.size());
    }

    private boolean ends(int i) {
        return curves().anyMatch(n -> samples.get(i).values.get(n).isNaN()
                != samples.get(i + 1).values.get(n).isNaN());
    }

    private boolean bends(int i) {
        return i > 0
                && i + 1 < samples.size()
                && curves().anyMatch(n -> step(i - 1, n)
                                .multiply(width(i))
                                .subtract(step(i, n).multiply(width(i - 1)))
                                .abs()
                        > resolution.bend * (width(i - 1) + width(i)));
    }

    /** A jump is a step that has not shrunk with its interval, as those beside it have. */
    private boolean jumps(int i, int curve) {
        double size = step(i, curve).abs();
        return width(i) <= narrowest
                && size > JUMP
                && IntStream.of(i - 1, i + 1)
                        .filter(j -> j >= 0 && j + 1 < samples.size())
                        .noneMatch(j -> step(j, curve).abs() / width(j) > 0.5 * size / width(i));
    }

    /**
     * Where a curve has no value, and why. The widest intervals speak first, since a sample at the very edge of a gap is refused for a
     * value that rounds to its limit.
     */
    public Gaps gaps() {
        return gaps(curve -> true);
    }

    /** The same for some of the curves. */
    public Gaps gaps(IntPredicate curves) {
        Gaps gaps = new Gaps();
        IntStream.range(0, samples.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> i == 0 ? -1 : -width(i - 1)))
                .map(samples::get)
                .forEach(sample -> IntStream.range(0, sample.answers.size())
                        .filter(curves)
                        .forEach(curve ->
                                sample.answers.get(curve).refusal().ifPresent(refusal -> gaps.add(sample.x, refusal))));
        return gaps;
    }

    /** The reason for the gap at a jump of a mode. */
    public static UserFacingException jump() {
        return new NoSuchModeException("A mode jumps to another branch there.");
    }

    /** The x at which one of some curves jumps, and is broken. */
    public DoubleStream jumps(IntPredicate curves) {
        return IntStream.range(0, samples.size() - 1)
                .filter(i -> IntStream.range(0, samples.get(i).values.size())
                        .filter(curves)
                        .anyMatch(curve -> jumps(i, curve)))
                .mapToDouble(i -> samples.get(i).x);
    }

    /** The x of every sample, and one more inside each jump, where {@link #at} is empty. */
    public double[] points(int curve) {
        return IntStream.range(0, samples.size())
                .boxed()
                .flatMapToDouble(i -> i + 1 < samples.size() && jumps(i, curve)
                        ? DoubleStream.of(samples.get(i).x, (samples.get(i).x + samples.get(i + 1).x) / 2)
                        : DoubleStream.of(samples.get(i).x))
                .toArray();
    }

    /** A sample, or a power law between two. */
    public Optional<Complex> at(int curve, double x) {
        int found = Collections.binarySearch(
                samples, new Sample(0, x, List.of(), List.of(), List.of()), Comparator.comparingDouble(Sample::x));
        int left = -found - 2;
        // A change of unit may have moved a sample's x by rounding.
        for (int near = Math.max(0, left); found < 0 && near < Math.min(samples.size(), left + 2); near++) {
            found = Math.abs(samples.get(near).x - x) <= 1e-14 * Math.abs(x) ? near : found;
        }
        if (found < 0 && (left < 0 || left + 1 == samples.size() || jumps(left, curve))) {
            return Optional.empty();
        }
        Complex value = samples.get(found >= 0 ? found : left).values.get(curve);
        if (found < 0) {
            double from = samples.get(left).x;
            double to = samples.get(left + 1).x;
            Complex next = samples.get(left + 1).values.get(curve);
            double share = from > 0 ? Math.log(x / from) / Math.log(to / from) : (x - from) / (to - from);
            value = new Complex(
                    between(value.getReal(), next.getReal(), share),
                    between(value.getImaginary(), next.getImaginary(), share));
        }
        return Optional.of(value).filter(each -> !each.isNaN());
    }

    private static double between(double from, double to, double share) {
        return from * to > 0 ? from * Math.pow(to / from, share) : from + share * (to - from);
    }
}
