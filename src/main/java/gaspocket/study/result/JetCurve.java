package gaspocket.study.result;

import gaspocket.numerics.Interval;
import gaspocket.physics.Pocket;
import gaspocket.physics.Response;
import gaspocket.physics.Solver;
import gaspocket.rules.Input;
import gaspocket.solver.streaming.StreamingPattern;
import gaspocket.study.sampling.AdaptiveSamples;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.Cap;
import gaspocket.study.session.Session;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The jet against the drive's frequency. The resonances are all in the meniscus's swing, which is cheap. So what is solved, at a few
 * frequencies and for every P at once, is the jet for a unit swing, which is smooth. An instance is immutable, and fills in coarse to fine.
 *
 * @param range the ω that it covers
 * @param samples of the signed jet for a unit swing
 */
public record JetCurve(Interval range, AdaptiveSamples samples) {
    /** The intervals of the whole curve. With these, a line between two points is good to a few per cent. */
    private static final int INTERVALS = 32;

    /** The points are even in this power of ω, which is between the logarithm and the spacing of the modes. */
    private static final double POWER = 0.3;

    /** Nothing is drawn until so many points are solved. */
    private static final int FIRST_PASS = 5;

    /** One point for each of two cores, so that a new input never waits longer than one solve. */
    private static final int BATCH = 2;

    /**
     * All that decides a curve. The pattern holds the geometry, the model and Oh; its ω is set to 0, since the curve covers every ω. The options
     * count because they choose the series in which the swing is solved.
     */
    record Key(StreamingPattern.Key pattern, SolverOptions options) {}

    /** The curve for a request, as far as it has been solved. At first it has no points. */
    static JetCurve known(SolveRequest request) {
        return request.recent().jetCurves.get(keyOf(request), missing -> empty(request));
    }

    /** Solves one more batch of it, unless it is new. So the first picture of a pocket never waits for its curve. */
    static void refine(SolveRequest request) {
        request.recent()
                .jetCurves
                .update(
                        keyOf(request),
                        known -> known.map(curve -> new JetCurve(curve.range, curve.samples.refined()))
                                .orElseGet(() -> empty(request)));
    }

    private static Key keyOf(SolveRequest request) {
        return new Key(StreamingResult.keyOf(request, 0), request.options());
    }

    private static JetCurve empty(SolveRequest request) {
        Interval range = rangeOf(request.session());
        Solver solver = request.solver();
        Pocket pocket = request.pocket();
        return new JetCurve(
                range,
                AdaptiveSamples.empty(
                        AdaptiveSamples.coarseToFine(INTERVALS)
                                .mapToObj(share -> omegaAt(range, share))
                                .toList(),
                        AdaptiveSamples.Refinement.NONE,
                        BATCH,
                        omega -> List.of(Answer.of(() -> solver.streaming(pocket, omega))
                                .map(streaming -> new Complex(streaming.jet() / swing(streaming.response()))))));
    }

    private static double omegaAt(Interval range, double share) {
        if (share == 0 || share == 1) {
            return share == 0 ? range.min() : range.max();
        }
        return Math.pow((1 - share) * Math.pow(range.min(), POWER) + share * Math.pow(range.max(), POWER), 1 / POWER);
    }

    /** The ω that a session's curve covers. It starts lower where a long neck or a thick liquid slows the pit. */
    public static Interval rangeOf(Session session) {
        double oh = session.get(Input.OH);
        double lowest = oh > 1 ? Cap.SLOW_OMEGA : Cap.of(session.pocket()).lowestOmega();
        return new Interval(
                Math.max(lowest, StreamingPattern.MIN_OMEGA_PER_OH * oh),
                Math.min(StreamingPattern.MAX_OMEGA, StreamingPattern.MAX_OMEGA_PER_OH * oh));
    }

    /**
     * The size of the meniscus's swing: the sum of |η|² at eight radii. Unlike the change of volume, it never passes
     * through zero.
     */
    static double swing(Response response) {
        return IntStream.range(0, 8)
                .mapToDouble(
                        i -> Math.pow(response.shape().elevation((i + 0.5) / 8).abs(), 2))
                .sum();
    }

    /**
     * The signed jet at an ω, for a meniscus of some {@link #swing}. It is NaN where the curve has not been
     * solved yet. If a neighbouring sample was refused, that refusal is thrown.
     */
    double at(double omega, double swing) {
        List<AdaptiveSamples.Sample> near = samples.around(omega);
        if (samples.samples().size() < FIRST_PASS || near.isEmpty()) {
            return Double.NaN;
        }
        AdaptiveSamples.Sample below = near.get(0);
        AdaptiveSamples.Sample above = near.get(near.size() - 1);
        double share = near.size() == 1 ? 0 : Math.log(omega / below.x()) / Math.log(above.x() / below.x());
        double low = below.answers().get(0).orThrow().getReal();
        double high = above.answers().get(0).orThrow().getReal();
        // The jet is the faster of an upward and a downward flow, so its size is continuous where its sign flips.
        double size = Math.pow(Math.abs(low), 1 - share) * Math.pow(Math.abs(high), share);
        return Math.copySign(size * swing, share < 0.5 ? low : high);
    }
}
