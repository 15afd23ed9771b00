package gaspocket.study.result;

import gaspocket.numerics.Interval;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.physics.Pocket;
import gaspocket.physics.Response;
import gaspocket.rules.Input;
import gaspocket.study.sampling.AdaptiveSamples;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.DrivenMotion;
import gaspocket.study.sampling.Gaps;
import gaspocket.study.session.Cap;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** The driven response of a pocket over a range of frequencies, with its resonances. It does not depend on the drive. */
public final class ResponseCurve {
    /** No chart of a response goes beyond these ω. */
    static final Interval WIDEST = new Interval(0.002, 500);

    /** The ω at which a chart can end. There are few, so that the axis seldom changes during a drag. */
    private static final List<Double> ENDS = List.of(50.0, 200.0, WIDEST.max());

    /** A bulge or a neck is not resolved as far as the last end. */
    private static final double END_OF_SHAPED_PIT = ENDS.get(1);

    /** A chart ends this many times above its main resonance, where it can. */
    private static final double HEADROOM = 1.4;

    /** Samples evenly spaced in log ω, before any are added at peaks and sharp changes: 5 % apart over the usual two decades. */
    private static final int EVEN_POINTS = 90;

    /** Within this share of a mode's ω, the even samples are too far apart for its peak. */
    private static final double NEAR_A_PEAK = 0.04;

    /** The half-width, as a share of ω, at which a peak with no damping is sampled. */
    private static final double NARROWEST_PEAK = 1e-5;

    /** The most times that an interval is halved, which bounds the number of solves. */
    private static final int REFINEMENTS = 5;

    /** An interval is halved if its two values differ by more than this share of the smaller. */
    private static final double SMOOTH = 0.25;

    /** An interval narrower than this share of its ω is under a pixel, and is not halved. */
    private static final double NARROWEST_INTERVAL = 5e-4;

    /** How many even points a chart adds to the samples, when it shows another range than theirs. */
    private static final int POINTS_OF_OTHER_RANGE = 80;

    /** The curves, in the order in which they are sampled. */
    private static final List<String> NAMES = List.of(DrivenMotion.CENTRE, DrivenMotion.VOLUME, DrivenMotion.DEPINNING);

    private final DrawingSolver solver;
    private final Pocket pocket;
    private final boolean exact;
    private final boolean hasDepinning;
    private final Response atRest;
    private final Resonances resonances;
    private final Answer<Mode> loudest;
    private final Interval range;
    private final AdaptiveSamples samples;
    private final double[] omegas;

    public ResponseCurve(SolveRequest request) {
        solver = new DrawingSolver(request);
        pocket = request.pocket();
        exact = request.exact();
        hasDepinning = request.session().hasContactAngle();
        // What is refused at rest is refused at every frequency.
        atRest = request.solver().response(pocket, 0);
        resonances = Resonances.of(request);
        loudest = resonances.loudest();
        range = request.widenedToSweep(new Interval(start(request), end()));
        samples = sample();
        omegas = samples.samples().stream()
                .mapToDouble(AdaptiveSamples.Sample::x)
                .toArray();
        if (Arrays.stream(omegas).allMatch(omega -> at(omega).volume().value().isEmpty())) {
            // With no curve to draw, the first sample says why.
            at(omegas[0]).volume().require();
        }
    }

    /** The response of a viscous pocket falls off sooner, by a decade for each decade of Oh above 1. */
    private static double start(SolveRequest request) {
        double oh = request.get(Settings.MODEL) == FlowModel.POTENTIAL ? 0 : request.get(Input.OH);
        return oh <= 1 ? Cap.of(request.pocket()).lowestOmega() : oh <= 10 ? 10 * WIDEST.min() : WIDEST.min();
    }

    private double end() {
        // The gas alone resonates near ω² = 1.25 P.
        double resonant =
                Math.max(loudest.value().map(Mode::omega).orElse(0.0), Math.sqrt(1.25 * pocket.gasStiffness()));
        double last = Cap.of(pocket).equals(Cap.FLAT) ? WIDEST.max() : END_OF_SHAPED_PIT;
        return ENDS.stream()
                .filter(end -> end > HEADROOM * resonant && end < last)
                .findFirst()
                .orElse(last);
    }

    private AdaptiveSamples sample() {
        AdaptiveSamples curve =
                AdaptiveSamples.empty(firstPass(), this::middlesOfRoughIntervals, Integer.MAX_VALUE, this::solve);
        for (int pass = 0; pass <= REFINEMENTS; pass++) {
            curve = curve.refined();
        }
        return curve;
    }

    /** Even points, and more around each mode's ω at multiples of its half-width β, so that no narrow peak is missed. */
    private List<Double> firstPass() {
        List<Double> points = new ArrayList<>();
        for (int i = 0; i < EVEN_POINTS; i++) {
            points.add(Numbers.spaced(range.min(), range.max(), i, EVEN_POINTS, true));
        }
        for (Mode mode : resonances.ringing()) {
            double width = Math.max(mode.beta(), NARROWEST_PEAK * mode.omega());
            if (mode.beta() > 0) {
                points.add(near(mode.omega(), width / 4));
            }
            for (double offset = width / 4; offset < NEAR_A_PEAK * mode.omega(); offset *= 2) {
                points.add(near(mode.omega() - offset, offset / 2));
                points.add(near(mode.omega() + offset, offset / 2));
            }
        }
        return points.stream().filter(range::holds).toList();
    }

    private List<Double> middlesOfRoughIntervals(List<AdaptiveSamples.Sample> known) {
        List<Double> middles = new ArrayList<>();
        for (int i = 0; i + 1 < known.size(); i++) {
            AdaptiveSamples.Sample low = known.get(i);
            AdaptiveSamples.Sample high = known.get(i + 1);
            if (high.x() > (1 + NARROWEST_INTERVAL) * low.x()
                    && IntStream.range(0, low.answers().size())
                            .anyMatch(curve -> rough(low.value(curve), high.value(curve)))) {
                middles.add(near(Math.sqrt(low.x() * high.x()), (high.x() - low.x()) / 2));
            }
        }
        return middles;
    }

    private static boolean rough(Complex a, Complex b) {
        return a.subtract(b).abs() > SMOOTH * Math.min(a.abs(), b.abs());
    }

    /**
     * For the screen, rounds ω to a multiple of the greatest power of two that does not exceed {@code spacing}. A drag
     * of P then keeps asking for the same frequencies, at which the liquid's solution is cached. A very fine spacing,
     * as at a narrow peak, is not rounded, since those frequencies would not come up again anyway.
     */
    private double near(double omega, double spacing) {
        double step = Math.scalb(1.0, Math.getExponent(spacing));
        return exact || spacing < 2 * NARROWEST_INTERVAL * omega ? omega : step * Math.rint(omega / step);
    }

    /** η(0), H and, with a contact angle, the depinning pressure. */
    private List<Answer<Complex>> solve(double omega) {
        Answer<Response> response = Answer.of(() -> solver.forResponse(omega).response(pocket, omega));
        DrivenMotion motion = DrivenMotion.of(response);
        return hasDepinning
                ? List.of(
                        motion.centre(),
                        motion.volume(),
                        response.map(solved -> new Complex(solved.depinningPressure())))
                : List.of(motion.centre(), motion.volume());
    }

    /** A sample if there is one to within rounding, and otherwise solved afresh. */
    private List<Answer<Complex>> answersAt(double omega) {
        List<AdaptiveSamples.Sample> near = samples.around(omega);
        return near.size() == 1 ? near.get(0).answers() : solve(omega);
    }

    /** The response at a dimensionless ω. */
    public DrivenMotion at(double omega) {
        List<Answer<Complex>> answers = answersAt(omega);
        return new DrivenMotion(answers.get(0), answers.get(1));
    }

    /** η(0) or H for a chart; NaN where there is none. The screen gets none above the range, where one solve can take many frames. */
    public Complex drawnAt(double omega, boolean ofVolume) {
        return drawnAt(omega, ofVolume ? 1 : 0);
    }

    /** The depinning pressure for a chart, likewise. It needs a contact angle. */
    public double depinningDrawnAt(double omega) {
        return drawnAt(omega, 2).getReal();
    }

    private Complex drawnAt(double omega, int curve) {
        return !exact && omega > range.max() * (1 + 1e-14)
                ? Complex.NaN
                : answersAt(omega).get(curve).value().orElse(Complex.NaN);
    }

    /**
     * How many evenly spaced points a chart over {@code shown} needs besides the samples. Its two ends are enough,
     * unless it is zoomed far in, or a file asks for a range that goes beyond the samples.
     */
    public int evenPointsOver(Interval shown) {
        boolean wider = !range.holdsButForRounding(shown.min()) || !range.holdsButForRounding(shown.max());
        return shown.max() < 4 * shown.min() || (exact && wider) ? POINTS_OF_OTHER_RANGE : 2;
    }

    /** The ω of the samples, rising. */
    public double[] omegas() {
        return omegas.clone();
    }

    /** The ω that it covers. */
    public Interval range() {
        return range;
    }

    /** Where a chart of some ω has no value. */
    Gaps gaps(Interval shown) {
        Gaps gaps = new Gaps();
        for (double omega : Numbers.spacedWith(shown.min(), shown.max(), evenPointsOver(shown), true, omegas)) {
            List<Answer<Complex>> answers = answersAt(omega);
            for (int curve = 0; curve < answers.size(); curve++) {
                gaps.add(NAMES.get(curve), omega, answers.get(curve).refusal());
            }
        }
        return gaps;
    }

    /** The response to a very slow sound, whose warnings hold at every frequency. */
    Response atRest() {
        return atRest;
    }

    public Resonances resonances() {
        return resonances;
    }

    /** The mode at whose frequency the volume changes most. */
    public Answer<Mode> loudest() {
        return loudest;
    }

    /** Whether nothing damps the motion, so that the peaks are infinite. */
    public boolean undamped() {
        List<Mode> modes = resonances.ringing();
        return !modes.isEmpty() && modes.stream().allMatch(mode -> mode.beta() == 0);
    }
}
