package gaspocket.study.result;

import gaspocket.numerics.Interval;
import gaspocket.physics.Response;
import gaspocket.solver.streaming.StreamingPattern;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.Gaps;
import gaspocket.study.session.Cap;
import gaspocket.units.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The jet against the drive's frequency. The resonances are all in the meniscus's swing, which is cheap. So what is solved, at a few
 * frequencies and for every P at once, is the jet for a unit swing, which is smooth. An instance is immutable, and fills in coarse to fine.
 */
public final class JetCurve {
    /** The intervals of the whole curve. With these, a line between two points is good to a few per cent. */
    private static final int INTERVALS = 32;

    /** The points are even in this power of ω, which is between the logarithm and the spacing of the modes. */
    private static final double POWER = 0.3;

    /** The fifth point completes the first pass, and each later pass halves the intervals. */
    private static final List<Integer> ORDER = IntStream.rangeClosed(0, INTERVALS)
            .boxed()
            .sorted(Comparator.comparingInt(i -> -Integer.numberOfTrailingZeros(i)))
            .toList();

    private static final int FIRST_PASS = 5;

    /** The pattern's key at ω = 0, and how the swing is solved. */
    record Key(StreamingPattern.Key pattern, SolverOptions options) {}

    private final Key key;

    /** The signed jet for a unit swing, by ω. */
    private final NavigableMap<Double, Answer<Double>> samples;

    private JetCurve(Key key, NavigableMap<Double, Answer<Double>> samples) {
        this.key = key;
        this.samples = samples;
    }

    /** No points of a new curve, and one step more of one that was asked for before. */
    static JetCurve of(SolveRequest request) {
        Key key = new Key(StreamingResult.keyOf(request, 0), request.options());
        return request.recent()
                .jetCurves
                .update(
                        key,
                        known -> known.map(curve -> curve.refined(request))
                                .orElseGet(() -> new JetCurve(key, new TreeMap<>())));
    }

    /** With two more points, one for each of two cores, so that a new input never waits longer than one solve. */
    private JetCurve refined(SolveRequest request) {
        if (isComplete()) {
            return this;
        }
        NavigableMap<Double, Answer<Double>> more = new TreeMap<>(samples);
        ORDER.subList(samples.size(), Math.min(ORDER.size(), samples.size() + 2)).parallelStream()
                .map(this::omegaAt)
                .map(omega -> Map.entry(
                        omega,
                        Answer.of(() -> request.solver().streaming(request.pocket(), omega))
                                .map(streaming -> streaming.jet() / swing(streaming.response()))))
                .toList()
                .forEach(entry -> more.put(entry.getKey(), entry.getValue()));
        return new JetCurve(key, more);
    }

    private double omegaAt(int index) {
        Interval range = range();
        double share = (double) index / INTERVALS;
        return index == 0
                ? range.min()
                : index == INTERVALS
                        ? range.max()
                        : Math.pow(
                                (1 - share) * Math.pow(range.min(), POWER) + share * Math.pow(range.max(), POWER),
                                1 / POWER);
    }

    /** The ω that it covers. It starts lower where a long neck or a thick liquid slows the pit. */
    public Interval range() {
        double oh = key.pattern.oh();
        double lowest = oh > 1 ? Cap.SLOW_OMEGA : new Cap(0, key.pattern.pit().neck()).lowestOmega();
        return new Interval(
                Math.max(lowest, StreamingPattern.MIN_OMEGA_PER_OH * oh),
                Math.min(StreamingPattern.MAX_OMEGA, StreamingPattern.MAX_OMEGA_PER_OH * oh));
    }

    /** A mean square of the elevation. Unlike the volume's change, it never passes through zero. */
    private static double swing(Response response) {
        return IntStream.range(0, 8)
                .mapToDouble(
                        i -> Math.pow(response.shape().elevation((i + 0.5) / 8).abs(), 2))
                .sum();
    }

    public boolean isComplete() {
        return samples.size() == ORDER.size();
    }

    public int solvedCount() {
        return samples.size();
    }

    /** The ω at which it is solved, and not interpolated. */
    public double[] solvedPoints() {
        return samples.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** The signed jet under a response; NaN outside the range, and until the first pass is done. */
    public double at(Response response) {
        double omega = Numbers.clamp(response.omega(), range().min(), range().max());
        Map.Entry<Double, Answer<Double>> below = samples.floorEntry(omega);
        Map.Entry<Double, Answer<Double>> above = samples.ceilingEntry(omega);
        if (samples.size() < FIRST_PASS
                || below == null
                || above == null
                || Math.abs(omega / response.omega() - 1) > 1e-9) {
            return Double.NaN;
        }
        double share = above.getKey().equals(below.getKey())
                ? 0
                : Math.log(omega / below.getKey()) / Math.log(above.getKey() / below.getKey());
        double low = below.getValue().value().orElse(Double.NaN);
        double high = above.getValue().value().orElse(Double.NaN);
        // The jet is the faster of an upward and a downward flow, so its size is continuous where its sign flips.
        double size = Math.pow(Math.abs(low), 1 - share) * Math.pow(Math.abs(high), share);
        return Math.copySign(size * swing(response), share < 0.5 ? low : high);
    }

    /** The points that were refused, in a collection of the caller's own. */
    Gaps gaps() {
        Gaps gaps = new Gaps();
        samples.forEach(gaps::valueAt);
        return gaps;
    }
}
