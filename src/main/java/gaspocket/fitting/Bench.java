package gaspocket.fitting;

import gaspocket.numerics.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * The bench terms that a fit frees: the noise floor n, the complex crosstalk c and the slope of the gain. In a place of
 * the search, their coordinates come after those of the varied inputs.
 *
 * <p>The coordinates are n², the real and imaginary parts of c, and the logarithm of the gain at the highest frequency
 * over the gain at f₀, the geometric middle of the sweep. Both n and c are in units of the signal's geometric mean,
 * which unlike its peak moves smoothly with the inputs.
 */
final class Bench {
    /** The sizes of c at the restarts, as shares of the signal's peak. */
    private static final List<Double> RESTART_SIZES = List.of(0.05, 0.15, 0.45);

    private static final int RESTART_PHASES = 8;

    private final Set<BenchTerm> terms;
    private final int first;
    private final Map<BenchTerm, List<Integer>> indices = new EnumMap<>(BenchTerm.class);
    private final double middle;
    private final double halfSpan;
    private final double leastFloor;

    Bench(FitRequest fit) {
        terms = fit.terms();
        first = fit.varied().size();
        int next = first;
        for (BenchTerm term : terms) {
            int count = size(List.of(term));
            indices.put(term, IntStream.range(next, next + count).boxed().toList());
            next += count;
        }
        double lowest = fit.points().get(0).x();
        double highest = fit.points().get(fit.points().size() - 1).x();
        middle = Math.sqrt(lowest) * Math.sqrt(highest);
        halfSpan = Math.log(highest / middle);
        DoubleSummaryStatistics logs =
                fit.points().stream().mapToDouble(point -> Math.log(point.y())).summaryStatistics();
        // The search may take n² below zero, so that its error still means something when there is no floor.
        // This limit is minus half the square of the smallest point, so that it does not cancel that point.
        leastFloor = -0.5 * Math.exp(2 * (logs.getMin() - logs.getAverage()));
    }

    /** How many coordinates some terms take. */
    static int size(Collection<BenchTerm> terms) {
        return terms.size() + (terms.contains(BenchTerm.CROSSTALK) ? 1 : 0);
    }

    /** Where a free term's coordinates stand in a place. */
    List<Integer> indices(BenchTerm term) {
        return Objects.requireNonNull(indices.get(term));
    }

    List<Interval> bounds() {
        return terms.stream()
                .flatMap(term -> switch (term) {
                    case FLOOR -> Stream.of(new Interval(Math.min(leastFloor, -1e-3), 1e4));
                    case CROSSTALK -> Stream.of(new Interval(-100, 100), new Interval(-100, 100));
                    case SLOPE -> Stream.of(new Interval(-20, 20));
                })
                .toList();
    }

    /**
     * Converts a place of a bench with fewer terms into a place of this bench. The terms that {@code fewer} lacks are
     * set to zero.
     */
    double[] placeFrom(Bench fewer, double[] place) {
        double[] wider = Arrays.copyOf(Arrays.copyOf(place, first), first + size(terms));
        for (BenchTerm term : fewer.terms) {
            System.arraycopy(
                    place,
                    fewer.indices(term).get(0),
                    wider,
                    indices(term).get(0),
                    indices(term).size());
        }
        return wider;
    }

    private double entry(double[] place, BenchTerm term, int part) {
        return terms.contains(term) ? place[indices(term).get(part)] : 0;
    }

    /** n², in units of the squared mean. */
    double floorSquared(double[] place) {
        return entry(place, BenchTerm.FLOOR, 0);
    }

    /** c, in units of the mean. */
    Complex crosstalk(double[] place) {
        return new Complex(entry(place, BenchTerm.CROSSTALK, 0), entry(place, BenchTerm.CROSSTALK, 1));
    }

    /** s. */
    double slope(double[] place) {
        return terms.contains(BenchTerm.SLOPE) ? entry(place, BenchTerm.SLOPE, 0) / halfSpan : 0;
    }

    /** What the detector gives at some frequencies, from the pit's signal there, with a gain of 1. NaN where n² cancels the rest. */
    double[] detected(double[] place, List<Double> hertz, PitSignal signal) {
        List<Complex> signals = signal.values();
        double mean = signal.mean();
        double floor = floorSquared(place);
        Complex crosstalk = crosstalk(place);
        double slope = slope(place);
        double[] values = new double[signals.size()];
        for (int i = 0; i < values.length; i++) {
            double real = signals.get(i).getReal() / mean + crosstalk.getReal();
            double imaginary = signals.get(i).getImaginary() / mean + crosstalk.getImaginary();
            values[i] = mean
                    * Math.pow(hertz.get(i) / middle, slope)
                    * Math.sqrt(real * real + imaginary * imaginary + floor);
        }
        return values;
    }

    /**
     * Further places from which to descend, since the cost has several valleys in c. A ridge parts them wherever c cancels
     * the signal at some frequency. The places lie on rings around c = 0, and one more has c conjugated. {@code peak} is the
     * signal's peak over its geometric mean.
     */
    List<double[]> restarts(double[] place, double peak) {
        if (!terms.contains(BenchTerm.CROSSTALK)) {
            return List.of();
        }
        int index = indices(BenchTerm.CROSSTALK).get(0);
        List<double[]> starts = new ArrayList<>();
        for (double size : RESTART_SIZES) {
            for (int phase = 0; phase < RESTART_PHASES; phase++) {
                double angle = 2 * Math.PI * (phase + 0.5) / RESTART_PHASES;
                double[] start = Arrays.copyOf(Arrays.copyOf(place, first), place.length);
                start[index] = size * peak * Math.cos(angle);
                start[index + 1] = size * peak * Math.sin(angle);
                starts.add(start);
            }
        }
        // About a lone resonance, c and its mirror image give the same curve but for the gain.
        double[] mirrored = place.clone();
        mirrored[index + 1] *= -1;
        starts.add(mirrored);
        return starts;
    }
}
