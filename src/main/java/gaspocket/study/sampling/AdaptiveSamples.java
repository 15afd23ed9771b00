package gaspocket.study.sampling;

import gaspocket.errors.Reason;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * Complex curves that are sampled step by step: first at some given points, and then wherever a {@link Refinement} asks for more. Every curve of
 * the program that is not the solver's own is sampled so. An instance is immutable.
 */
public final class AdaptiveSamples {
    private final Plan plan;
    private final List<Sample> samples;
    private final List<Double> wanted;

    /** Where more samples are needed, and where a curve must not be drawn across. */
    public interface Refinement {
        Refinement NONE = samples -> List.of();

        /** The x to sample next, the most urgent first. The samples are by rising x. */
        List<Double> wanted(List<Sample> samples);

        /** Whether a curve jumps between the sample at an index and the next. */
        default boolean jumps(List<Sample> samples, int index, int curve) {
            return false;
        }
    }

    /** Each curve's answer at an x. */
    public record Sample(double x, List<Answer<Complex>> answers) {
        /** NaN where the curve has none. */
        public Complex value(int curve) {
            return answers.get(curve).value().orElse(Complex.NaN);
        }
    }

    private record Plan(
            int firstCount, Refinement refinement, int batch, DoubleFunction<List<Answer<Complex>>> function) {}

    private AdaptiveSamples(Plan plan, List<Sample> samples, List<Double> wanted) {
        this.plan = plan;
        this.samples = samples;
        this.wanted = wanted;
    }

    /**
     * No samples yet.
     *
     * @param first the points of the first pass, in the order in which they are solved
     * @param batch the most samples in one step, few enough not to hold up the next input
     */
    public static AdaptiveSamples empty(
            List<Double> first, Refinement refinement, int batch, DoubleFunction<List<Answer<Complex>>> function) {
        List<Double> distinct = first.stream().distinct().toList();
        return new AdaptiveSamples(new Plan(distinct.size(), refinement, batch, function), List.of(), distinct);
    }

    /** The ends of some even intervals, as shares from 0 to 1. They go from coarse to fine, so that even the first few span the range. */
    public static DoubleStream coarseToFine(int intervals) {
        return IntStream.rangeClosed(0, intervals)
                .boxed()
                .sorted(Comparator.comparingInt(i -> -Integer.numberOfTrailingZeros(i)))
                .mapToDouble(i -> (double) i / intervals);
    }

    /** With one more batch of samples. */
    public AdaptiveSamples refined() {
        if (isComplete()) {
            return this;
        }
        int taken = Math.min(plan.batch, wanted.size());
        List<Sample> added = wanted.subList(0, taken).parallelStream()
                .map(x -> new Sample(x, plan.function.apply(x)))
                .toList();
        List<Sample> all = Stream.concat(samples.stream(), added.stream())
                .sorted(Comparator.comparingDouble(Sample::x))
                .toList();
        return new AdaptiveSamples(
                plan,
                all,
                all.size() < plan.firstCount ? wanted.subList(taken, wanted.size()) : plan.refinement.wanted(all));
    }

    public boolean isComplete() {
        return wanted.isEmpty();
    }

    /** By rising x. */
    public List<Sample> samples() {
        return samples;
    }

    /** The x of every sample, and one more inside each jump of a curve, where {@link #at} is empty. */
    public double[] points(int curve) {
        DoubleStream.Builder points = DoubleStream.builder();
        for (int i = 0; i < samples.size(); i++) {
            points.add(samples.get(i).x);
            if (jumpsAfter(i, curve)) {
                points.add((samples.get(i).x + samples.get(i + 1).x) / 2);
            }
        }
        return points.build().toArray();
    }

    private boolean jumpsAfter(int index, int curve) {
        return index + 1 < samples.size() && plan.refinement.jumps(samples, index, curve);
    }

    /**
     * Notes each of a curve's {@link #points} under a name.
     *
     * @param atJump why a point inside a jump is missing; empty if the curve is meant to step
     */
    public void addTo(Gaps gaps, String name, int curve, Optional<Reason> atJump) {
        for (double x : points(curve)) {
            List<Sample> near = around(x);
            gaps.add(name, x, near.size() == 1 ? near.get(0).answers.get(curve).refusal() : atJump);
        }
    }

    /** The one sample at an x, or the two on either side of it, or none if it is outside their range. */
    public List<Sample> around(double x) {
        int next = indexFrom(x);
        if (next < samples.size() && samples.get(next).x <= x + slack(x)) {
            return samples.subList(next, next + 1);
        }
        return next == 0 || next == samples.size() ? List.of() : samples.subList(next - 1, next + 1);
    }

    /** The index of the first sample at an x or above it. */
    private int indexFrom(double x) {
        int found = Collections.binarySearch(
                samples, new Sample(x - slack(x), List.of()), Comparator.comparingDouble(Sample::x));
        return found >= 0 ? found : -found - 1;
    }

    /** A change of unit may have moved a sample's x by rounding. */
    private static double slack(double x) {
        return 1e-14 * Math.abs(x);
    }

    public boolean isInJump(int curve, double x) {
        return around(x).size() == 2 && jumpsAfter(indexFrom(x) - 1, curve);
    }

    /** A sample, or a power law between two. */
    public Optional<Complex> at(int curve, double x) {
        List<Sample> near = around(x);
        if (near.isEmpty() || (near.size() == 2 && isInJump(curve, x))) {
            return Optional.empty();
        }
        Complex value = near.get(0).value(curve);
        if (near.size() == 2) {
            double from = near.get(0).x;
            double to = near.get(1).x;
            Complex next = near.get(1).value(curve);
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
