package gaspocket.study.result;

import gaspocket.numerics.Interval;
import gaspocket.physics.Response;
import gaspocket.physics.Solver;
import gaspocket.study.sampling.AdaptiveSamples;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.DrivenMotion;
import gaspocket.units.Numbers;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** The responses of coupled pits, at frequencies that they share. An ω is the first pit's. */
final class ResponseSamples {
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

    /** What is sampled of a pit. */
    enum Reading {
        CENTRE,
        VOLUME,
        DEPINNING,
        /** The size of the swing, which drives the jet. It peaks where the centre or the volume does, so it asks for no samples of its own. */
        SWING
    }

    private record Curve(int pit, Reading reading) {}

    private final CoupledPits coupled;
    private final List<DrawingSolver> solvers;
    private final boolean exact;
    private final List<Curve> curves = new ArrayList<>();

    /** For each pit, the index of each of its curves. */
    private final List<Map<Reading, Integer>> indices = new ArrayList<>();

    private final Interval range;
    private final AdaptiveSamples samples;

    /** {@code resonances} are those of each pit alone. */
    ResponseSamples(CoupledPits coupled, List<Resonances> resonances, Interval range, boolean forJet) {
        this.coupled = coupled;
        this.range = range;
        solvers = coupled.pits().stream().map(DrawingSolver::new).toList();
        exact = coupled.pits().get(0).exact();
        for (int pit = 0; pit < resonances.size(); pit++) {
            indices.add(new EnumMap<>(Reading.class));
            addCurve(pit, Reading.CENTRE);
            addCurve(pit, Reading.VOLUME);
            if (forJet) {
                addCurve(pit, Reading.SWING);
            } else if (coupled.pits().get(pit).session().hasContactAngle()) {
                addCurve(pit, Reading.DEPINNING);
            }
        }
        AdaptiveSamples growing = AdaptiveSamples.empty(
                firstPass(resonances), this::middlesOfRoughIntervals, Integer.MAX_VALUE, this::solve);
        for (int pass = 0; pass <= REFINEMENTS; pass++) {
            growing = growing.refined();
        }
        samples = growing;
    }

    private void addCurve(int pit, Reading reading) {
        indices.get(pit).put(reading, curves.size());
        curves.add(new Curve(pit, reading));
    }

    /** Even points, and more around each mode's ω at multiples of its half-width β, so that no narrow peak is missed. */
    private List<Double> firstPass(List<Resonances> resonances) {
        List<Double> points = new ArrayList<>();
        for (int i = 0; i < EVEN_POINTS; i++) {
            points.add(Numbers.spaced(range.min(), range.max(), i, EVEN_POINTS, true));
        }
        for (int pit = 0; pit < resonances.size(); pit++) {
            double ratio = coupled.omegaRatio(pit);
            resonances
                    .get(pit)
                    .ringing()
                    .forEach(mode -> points.addAll(aroundPeak(mode.omega() / ratio, mode.beta() / ratio)));
        }
        return points.stream().filter(range::holds).toList();
    }

    private List<Double> aroundPeak(double omega, double beta) {
        List<Double> points = new ArrayList<>();
        double width = Math.max(beta, NARROWEST_PEAK * omega);
        if (beta > 0) {
            points.add(near(omega, width / 4));
        }
        for (double offset = width / 4; offset < NEAR_A_PEAK * omega; offset *= 2) {
            points.add(near(omega - offset, offset / 2));
            points.add(near(omega + offset, offset / 2));
        }
        return points;
    }

    private List<Double> middlesOfRoughIntervals(List<AdaptiveSamples.Sample> known) {
        List<Double> middles = new ArrayList<>();
        for (int i = 0; i + 1 < known.size(); i++) {
            AdaptiveSamples.Sample low = known.get(i);
            AdaptiveSamples.Sample high = known.get(i + 1);
            if (high.x() > (1 + NARROWEST_INTERVAL) * low.x()
                    && IntStream.range(0, low.answers().size())
                            .anyMatch(curve -> curves.get(curve).reading != Reading.SWING
                                    && rough(low.value(curve), high.value(curve)))) {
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

    private List<Answer<Complex>> solve(double omega) {
        List<Answer<Response>> responses = coupled.responses(solverAt(omega), omega);
        List<DrivenMotion> motions = responses.stream().map(DrivenMotion::of).toList();
        return curves.stream()
                .map(curve -> switch (curve.reading) {
                    case CENTRE -> motions.get(curve.pit).centre();
                    case VOLUME -> motions.get(curve.pit).volume();
                    case DEPINNING -> responses.get(curve.pit).map(solved -> new Complex(solved.depinningPressure()));
                    case SWING -> responses.get(curve.pit).map(solved -> new Complex(JetCurve.swing(solved)));
                })
                .toList();
    }

    /** The short series serves only if it does for every pit. */
    private Solver solverAt(double omega) {
        Solver first = solvers.get(0).forResponse(omega);
        return IntStream.range(1, solvers.size())
                        .allMatch(pit -> solvers.get(pit)
                                .forResponse(omega * coupled.omegaRatio(pit))
                                .equals(first))
                ? first
                : coupled.pits().get(0).solver();
    }

    /** A sample if there is one to within rounding, and otherwise solved afresh. */
    Answer<Complex> at(double omega, int pit, Reading reading) {
        List<AdaptiveSamples.Sample> near = samples.around(omega);
        return (near.size() == 1 ? near.get(0).answers() : solve(omega))
                .get(Objects.requireNonNull(indices.get(pit).get(reading)));
    }

    boolean has(int pit, Reading reading) {
        return indices.get(pit).containsKey(reading);
    }

    /** Rising. */
    DoubleStream omegas() {
        return samples.samples().stream().mapToDouble(AdaptiveSamples.Sample::x);
    }
}
