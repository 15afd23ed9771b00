package gaspocket.study.result;

import gaspocket.numerics.Interval;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.physics.Pocket;
import gaspocket.physics.Response;
import gaspocket.physics.Shape;
import gaspocket.rules.Input;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.Gaps;
import gaspocket.study.session.Cap;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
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

    private static final Value NONE = new Value(Complex.NaN, Complex.NaN);

    private final DrawingSolver solver;
    private final Pocket pocket;
    private final boolean exact;
    private final Resonances resonances;
    private final Answer<Mode> loudest;
    private final Interval range;
    private final NavigableMap<Double, Value> samples = new TreeMap<>();
    private final double[] omegas;
    private final Gaps gaps = new Gaps();

    /** η(0) and H per unit p_a·a/σ; NaN where there is no answer. */
    public record Value(Complex centre, Complex volume) {}

    public ResponseCurve(SolveRequest request) {
        solver = new DrawingSolver(request);
        pocket = request.pocket();
        exact = request.exact();
        // What is refused at rest is refused at every frequency.
        Response unused = request.solver().response(pocket, 0);
        resonances = Resonances.of(request);
        loudest = resonances.loudest();
        range = request.widenedToSweep(new Interval(start(request), end()));
        sample();
        omegas = samples.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        if (samples.values().stream().allMatch(value -> value.centre.isNaN())) {
            // With no curve to draw, the solver's own refusal says why.
            unused = request.solver().response(pocket, range.min());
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

    private void sample() {
        for (int i = 0; i < EVEN_POINTS; i++) {
            add(Numbers.spaced(range.min(), range.max(), i, EVEN_POINTS, true));
        }
        // Sample around each mode's ω at multiples of its half-width β, so that no narrow peak is missed.
        for (Mode mode : resonances.ringing()) {
            double width = Math.max(mode.beta(), NARROWEST_PEAK * mode.omega());
            if (mode.beta() > 0) {
                addNear(mode.omega(), width / 4);
            }
            for (double offset = width / 4; offset < NEAR_A_PEAK * mode.omega(); offset *= 2) {
                addNear(mode.omega() - offset, offset / 2);
                addNear(mode.omega() + offset, offset / 2);
            }
        }
        for (int pass = 0; pass < REFINEMENTS; pass++) {
            List<Double> known = List.copyOf(samples.keySet());
            for (int i = 0; i + 1 < known.size(); i++) {
                double low = known.get(i);
                double high = known.get(i + 1);
                if (high > (1 + NARROWEST_INTERVAL) * low
                        && (rough(at(low).centre, at(high).centre) || rough(at(low).volume, at(high).volume))) {
                    addNear(Math.sqrt(low * high), (high - low) / 2);
                }
            }
        }
    }

    private static boolean rough(Complex a, Complex b) {
        return a.subtract(b).abs() > SMOOTH * Math.min(a.abs(), b.abs());
    }

    /**
     * On the screen, ω is rounded to a multiple of the greatest power of two within {@code spacing}. A drag of P then meets the same
     * few frequencies again and again, and for those the liquid has been solved. It would never meet those of a very narrow peak again.
     */
    private void addNear(double omega, double spacing) {
        double step = Math.scalb(1.0, Math.getExponent(spacing));
        add(exact || spacing < 2 * NARROWEST_INTERVAL * omega ? omega : step * Math.rint(omega / step));
    }

    private void add(double omega) {
        if (range.holds(omega)) {
            samples.computeIfAbsent(
                    omega, missing -> gaps.valueAt(omega, solve(omega)).orElse(NONE));
        }
    }

    private Answer<Value> solve(double omega) {
        return Answer.of(() -> {
            Shape shape = solver.forResponse(omega).response(pocket, omega).shape();
            return new Value(shape.elevation(0), shape.volumeChange());
        });
    }

    /**
     * The response at a dimensionless ω: a sample if there is one to within rounding, and otherwise solved afresh. The screen gets none
     * above the range, where one solve can take many frames.
     */
    public Value at(double omega) {
        Map.Entry<Double, Value> near = samples.ceilingEntry(omega * (1 - 1e-14));
        if (near == null && !exact) {
            return NONE;
        }
        return near != null && near.getKey() <= omega * (1 + 1e-14)
                ? near.getValue()
                : solve(omega).value().orElse(NONE);
    }

    /** Whether it is for a file. */
    public boolean isExact() {
        return exact;
    }

    /** The ω of the samples, rising. */
    public double[] omegas() {
        return omegas.clone();
    }

    /** The ω that it covers. */
    public Interval range() {
        return range;
    }

    /** Where it has no value, over its own range and at the ends of another that is shown. */
    Gaps gaps(Optional<Interval> shown) {
        Gaps all = new Gaps();
        all.addAll(gaps);
        shown.ifPresent(
                ends -> DoubleStream.of(ends.min(), ends.max()).forEach(omega -> all.valueAt(omega, solve(omega))));
        return all;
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
