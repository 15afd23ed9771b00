package gaspocket.solver.streaming;

import gaspocket.errors.Refusal;
import gaspocket.numerics.BoundedCache;
import gaspocket.numerics.ComplexVector;
import gaspocket.solver.bulge.BulgedMeniscus;
import gaspocket.solver.bulge.TabulatedMeniscus;
import gaspocket.solver.equation.Eigenproblem;
import gaspocket.solver.equation.EquationOfMotion;
import gaspocket.solver.equation.Geometry;
import gaspocket.solver.equation.LonePit;
import gaspocket.solver.equation.ViscousModel;
import gaspocket.solver.flatwall.FlatWall;
import gaspocket.solver.neck.NeckedMeniscus;
import gaspocket.solver.spline.Grid;
import gaspocket.solver.spline.LiquidMap;
import gaspocket.solver.spline.NeckMap;
import gaspocket.solver.spline.ToroidalMap;
import gaspocket.units.Numbers;
import java.util.Comparator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.jspecify.annotations.Nullable;

/**
 * The streaming of one geometry at one ω and Oh, for a pocket with P = 0 and no other loss. Any other gas only scales the meniscus's
 * motion, and so scales this by the square.
 *
 * <p>The jet and the vortex are located by the search of Brent, Algorithms for Minimization without Derivatives (1973), chapter 5.
 */
public final class StreamingPattern {
    /** The limits within which {@link Grid#EVEN} agrees with a finer grid: see StreamingPatternTest. */
    public static final double MAX_OMEGA = 40;

    public static final double MAX_OMEGA_PER_OH = 1e4;
    public static final double MIN_OMEGA_PER_OH = 0.01;
    public static final double MIN_OH = 3e-3;

    /** The vortex is sought within this distance of the mouth. */
    private static final double REACH = 12;

    private static final int TERMS = TabulatedMeniscus.MOST_TERMS;
    /** One takes up to 70 MB. */
    private static final BoundedCache<Pit, SteadyProblem> PROBLEMS = new BoundedCache<>(1);

    /** Those of a chart pass through too, so there is room for them beside the one on show. */
    private static final BoundedCache<Key, StreamingPattern> SOLVED = new BoundedCache<>(6);

    /** The bulge in degrees, and the neck in mouth radii. */
    public record Pit(double degrees, double neck) {
        private LiquidMap map(Grid grid) {
            return neck > 0
                    ? new NeckMap(Math.toRadians(degrees), neck, grid, true)
                    : new ToroidalMap(Math.toRadians(degrees), grid, true);
        }

        private Geometry geometry() {
            return neck > 0
                    ? new NeckedMeniscus(degrees, neck, TERMS)
                    : degrees != 0 ? new BulgedMeniscus(degrees, TERMS) : new FlatWall(false, 0, TERMS);
        }
    }

    /** All that decides a pattern. */
    public record Key(Pit pit, boolean clean, double oh, double omega) {
        private ViscousModel model() {
            return clean ? ViscousModel.SLIPPING_MENISCUS : ViscousModel.NO_SLIP;
        }
    }

    private final Pit pit;
    private final ComplexVector coefficients;
    private final MeanFlow flow;
    private final MeanFlow.Value jet;
    private @Nullable StreamlineMesh mesh;

    private StreamingPattern(Key key, SteadyProblem problem) {
        pit = key.pit;
        EquationOfMotion equation = new Eigenproblem(pit.geometry(), key.model(), key.oh, LonePit.SILENT, null).at(0);
        coefficients = equation.matrix(new Complex(0, key.omega))
                .solve(ComplexVector.of(equation.basis().volume()).times(new Complex(-0.5)));
        flow = problem.solve(key.model(), key.oh, key.omega, coefficients);
        jet = findJet();
    }

    /** The pattern, or a refusal if it would not be resolved. */
    public static StreamingPattern of(Key key) {
        requireResolved(key.omega, key.oh);
        return SOLVED.get(key, missing -> new StreamingPattern(key, problemOf(key.pit)));
    }

    /** One thread builds it, since two at once would each take as long. */
    private static synchronized SteadyProblem problemOf(Pit pit) {
        return PROBLEMS.get(
                pit, missing -> new SteadyProblem(pit.map(pit.neck > 0 ? Grid.EVEN_IN_NECK : Grid.EVEN), TERMS));
    }

    /** On another grid, to study convergence. */
    static StreamingPattern on(Grid grid, Key key) {
        return new StreamingPattern(key, new SteadyProblem(key.pit.map(grid), TERMS));
    }

    private static void requireResolved(double omega, double oh) {
        if (omega > MAX_OMEGA * (1 + 1e-12)) {
            throw Refusal.STREAMING_DRIVE_TOO_FAST.exception(Numbers.amount(MAX_OMEGA));
        } else if (omega > MAX_OMEGA_PER_OH * oh * (1 + 1e-12) || oh < MIN_OH * (1 - 1e-12)) {
            throw Refusal.STREAMING_LAYER_TOO_THIN.exception(Numbers.amount(MIN_OH), Numbers.amount(MAX_OMEGA_PER_OH));
        } else if (!(omega >= MIN_OMEGA_PER_OH * oh * (1 - 1e-12) && omega > 0)) {
            throw Refusal.STREAMING_LAYER_TOO_THICK.exception(Numbers.amount(MIN_OMEGA_PER_OH));
        }
    }

    public MeanFlow flow() {
        return flow;
    }

    /** The factor on this pattern when the meniscus is driven to other coefficients. The first few decide, since they converge best. */
    public double scaleFor(ComplexVector driven) {
        int count = Math.min(8, driven.size());
        return Math.pow(
                driven.resized(count).norm() / coefficients.resized(count).norm(), 2);
    }

    /** The flow where it is fastest on the axis. */
    public MeanFlow.Value jet() {
        return jet;
    }

    private MeanFlow.Value findJet() {
        LiquidMap map = flow.map();
        DoubleFunction<MeanFlow.Value> onAxis = q -> flow.atPlace(0, q);
        double[] places = StreamlineMesh.subdivided(map.inQ());
        int best = IntStream.range(1, places.length - 1)
                .boxed()
                .filter(j -> map.at(1e-5, places[j]).z() < REACH)
                .max(Comparator.comparingDouble(j -> onAxis.apply(places[j]).speed()))
                .orElseThrow();
        return onAxis.apply(highest(q -> onAxis.apply(q).speed(), places[best - 1], places[best + 1]));
    }

    private static double highest(UnivariateFunction function, double from, double to) {
        return new BrentOptimizer(1e-7, 1e-7)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(function),
                        GoalType.MAXIMIZE,
                        new SearchInterval(from, to))
                .getPoint();
    }

    /** The flow at the centre of the strongest vortex. */
    public MeanFlow.Value vortex() {
        StreamlineMesh.Box box = mesh().aroundStrongest(REACH);
        DoubleBinaryOperator size = (p, q) -> Math.abs(flow.atPlace(p, q).psi());
        DoubleUnaryOperator ridge = p -> highest(q -> size.applyAsDouble(p, q), box.fromQ(), box.toQ());
        double p = highest(each -> size.applyAsDouble(each, ridge.applyAsDouble(each)), box.fromP(), box.toP());
        return flow.atPlace(p, ridge.applyAsDouble(p));
    }

    public synchronized StreamlineMesh mesh() {
        if (mesh == null) {
            mesh = new StreamlineMesh(flow);
        }
        return mesh;
    }
}
