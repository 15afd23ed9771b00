package gaspocket.solver.equation;

import gaspocket.numerics.BoundedCache;
import gaspocket.numerics.Eigenpair;
import gaspocket.numerics.EigenpairPath;
import gaspocket.numerics.MatrixFunction;
import gaspocket.solver.Limits;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Mode n of a problem, for every P. It is the n-th inviscid mode at the starting P, followed in Oh, then as radiation is turned
 * on, then in P. Roots are never sorted by frequency, because viscous curves cross.
 */
public final class ModeBranch {
    private static final BoundedCache<Key, ModeBranch> BRANCHES = new BoundedCache<>(128);
    /** The first stage of a path knows neither heat nor radiation, so pits that differ only in those share it, as a column of a map does. */
    private static final BoundedCache<Key, Optional<Eigenpair>> VISCOUS_STARTS = new BoundedCache<>(192);

    /** The last Newton step, relative to |ζ|. Convergence is quadratic, so the error left is near rounding. */
    private static final double TOLERANCE = 1e-7;
    /**
     * The P at which the gas and surface terms are equal for a parabolic meniscus. The path's parameter is nearly
     * linear in P below it, and logarithmic above.
     */
    private static final double CROSSOVER = 8;

    private static final double END = pathParameter(Limits.MAX_P);

    /** The path down ends just above P = 0, where a hemisphere has no stiffness left. */
    private static final double LOWEST = 1e-7;

    private record Key(Eigenproblem problem, int number) {}

    private final Eigenproblem problem;

    /** Absent when the mode is overdamped at P = 0. */
    private final @Nullable EigenpairPath alongP;

    /** The path below the starting P, if that is above 0. */
    private final @Nullable EigenpairPath downP;

    private final double start;

    private boolean plateauSought;
    private @Nullable Complex plateau;

    private ModeBranch(Key key) {
        problem = key.problem;

        // 0.03, 0.02 and 0.4 are only the first steps in √Oh, Ma and position; each path then adapts its step.
        start = pathParameter(problem.geometry().startingP());
        Optional<Eigenpair> first = VISCOUS_STARTS
                .get(new Key(problem.polytropicWithMach(0), key.number), ModeBranch::viscousStart)
                .flatMap(root -> follow(
                        new GrowingRadiation(problem),
                        root,
                        problem.surroundings().mach(),
                        0.02))
                .flatMap(root -> follow(new GrowingHeat(problem), root, GrowingHeat.end(problem), 0.5))
                .filter(root -> oscillates(root.value()));
        alongP = first.map(
                        root -> new EigenpairPath(new MovingP(problem, key.number, start, 1), root, END - start, 0.4))
                .orElse(null);
        downP = first.filter(root -> start > LOWEST)
                .map(root -> new EigenpairPath(new MovingP(problem, key.number, start, -1), root, start - LOWEST, 0.1))
                .orElse(null);
    }

    private static Optional<Eigenpair> viscousStart(Key key) {
        return follow(
                new GrowingViscosity(key.problem),
                InviscidModes.of(key.problem).get(key.number),
                Math.sqrt(key.problem.oh()),
                0.03);
    }

    public static ModeBranch of(Eigenproblem problem, int number) {
        return BRANCHES.get(new Key(problem, number), ModeBranch::new);
    }

    /** Whether a root is not overdamped: ω ≥ β/3. */
    public static boolean oscillates(Complex zeta) {
        return 3 * zeta.getImaginary() >= -zeta.getReal();
    }

    /** Where a P lies along the path. */
    public static double pathParameter(double p) {
        return Math.log1p(Math.min(p, Limits.MAX_P) / CROSSOVER);
    }

    /** The inverse of {@link #pathParameter}. */
    public static double pAt(double pathParameter) {
        return CROSSOVER * Math.expm1(pathParameter);
    }

    /** The converged root at P, or empty where the mode is overdamped. */
    public Optional<Eigenpair> at(double p) {
        return guess(p).map(guess -> polish(problem, p, guess)).filter(root -> oscillates(root.value()));
    }

    /** The interpolated root at P, or empty where the mode is well past overdamped. */
    public Optional<Eigenpair> guess(double p) {
        double t = pathParameter(p) - start;
        if (t < 0 && downP != null) {
            return downP.guess(Math.min(-t, start - LOWEST));
        }
        return alongP == null ? Optional.empty() : alongP.guess(Math.max(0, t));
    }

    /** The solved points, by {@link #pathParameter}. */
    public List<EigenpairPath.Knot> knots() {
        if (alongP == null || start == 0) {
            return alongP == null ? List.of() : alongP.knots();
        }
        Stream<EigenpairPath.Knot> below = downP == null
                ? Stream.empty()
                : downP.knots().stream()
                        .skip(1)
                        .map(knot -> new EigenpairPath.Knot(
                                start - knot.t(), knot.root(), knot.slope().negate()));
        return Stream.concat(
                        below,
                        alongP.knots().stream()
                                .map(knot -> new EigenpairPath.Knot(
                                        knot.t() == END - start ? END : start + knot.t(), knot.root(), knot.slope())))
                .sorted(Comparator.comparingDouble(EigenpairPath.Knot::t))
                .toList();
    }

    /** The limit of ζ as P grows without bound, or empty if the mode rises for ever or is overdamped there. */
    public synchronized Optional<Complex> plateau() {
        if (!plateauSought) {
            plateau = findPlateau().orElse(null);
            plateauSought = true;
        }
        return Optional.ofNullable(plateau);
    }

    private Optional<Complex> findPlateau() {
        List<EigenpairPath.Knot> knots = knots();
        if (knots.isEmpty()) {
            return Optional.empty();
        }
        EigenpairPath.Knot last = knots.get(knots.size() - 1);
        // With no plateau ζ grows as √P, so its slope against log P is |ζ|/2, well above this threshold.
        if (last.t() < END || last.slope().abs() > 0.1 * last.root().value().abs()) {
            return Optional.empty();
        }
        // The distance to the plateau falls as 1/P, so it equals the slope against log P.
        Complex guess = last.root().value().add(last.slope());
        // P = 1e14 stands for infinity. In the paper's basis every term changes the volume, and rounding allows only a
        // smaller P.
        return Stream.of(1e14, 1e9)
                .flatMap(p -> Eigenpair.refine(problem.at(p), guess, last.root().vector(), TOLERANCE).stream())
                .findFirst()
                .map(Eigenpair::value)
                .filter(ModeBranch::oscillates);
    }

    public static Eigenpair polish(Eigenproblem problem, double p, Eigenpair guess) {
        return Eigenpair.refine(problem.at(p), guess.value(), guess.vector(), TOLERANCE)
                .orElseThrow(() -> new ArithmeticException("No root near " + guess.value() + " at P = " + p));
    }

    private static Optional<Eigenpair> follow(
            EigenpairPath.Family family, Eigenpair start, double end, double firstStep) {
        return end == 0 ? Optional.of(start) : new EigenpairPath(family, start, end, firstStep).guess(end);
    }

    static Complex volumeSquaredOverDerivative(Eigenproblem problem, Eigenpair root) {
        Complex volume = root.vector().dot(problem.geometry().basis().volume());
        return volume.multiply(volume).divide(root.derivativeForm());
    }

    /** One stage of the path of a root. */
    interface Leg extends EigenpairPath.Family {
        /**
         * A path ends at ω = 0.22β: past the ω = β/3 of an overdamped mode, and still where the liquid's operator is
         * defined.
         */
        @Override
        default boolean isOutOfRange(Complex zeta) {
            return zeta.getImaginary() < -0.22 * zeta.getReal();
        }
    }

    /** The parameter is √Oh, in which a boundary layer's effect starts out linear. */
    private record GrowingViscosity(Eigenproblem problem) implements Leg {
        @Override
        public MatrixFunction at(double t) {
            return problem.polytropicWithMach(0)
                    .withViscosity(problem.viscosity(), t * t)
                    .at(problem.geometry().startingP());
        }

        /**
         * T − S is ζ² times a function of ζ/Oh, so Oh·dζ/dOh = ζ + 2cᵀSc/cᵀT′c. Below Oh = 1e-8 rounding dominates that
         * sum, so the slope is taken as zero.
         */
        @Override
        public Complex slope(double t, Eigenpair root) {
            if (t < 1e-4) {
                return Complex.ZERO;
            }
            Complex energy =
                    root.vector().quadraticForm(problem.geometry().basis().surfaceEnergy());
            Complex volume = root.vector().dot(problem.geometry().basis().volume());
            energy = energy.add(
                    volume.multiply(volume).multiply(problem.geometry().startingP() / 2));
            return energy.multiply(2)
                    .divide(root.derivativeForm())
                    .add(root.value())
                    .multiply(2 / t);
        }
    }

    /** The parameter is Ma. */
    private record GrowingRadiation(Eigenproblem problem) implements Leg {
        @Override
        public MatrixFunction at(double t) {
            return problem.polytropicWithMach(t).at(problem.geometry().startingP());
        }

        @Override
        public Complex slope(double t, Eigenpair root) {
            return volumeSquaredOverDerivative(problem, root)
                    .multiply(problem.surroundings()
                            .withMach(t)
                            .at(root.value())
                            .machDerivative()
                            .negate());
        }
    }

    /** At a starting P above 0, heat conduction is turned on by letting its y grow from 0. The parameter is log(1 + y/ζ). */
    private record GrowingHeat(Eigenproblem problem) implements Leg {
        static double end(Eigenproblem problem) {
            return problem.heat() == null
                    ? 0
                    : Math.log1p(problem.heat().diffusion() * problem.geometry().startingP());
        }

        private Eigenproblem partly(double t) {
            HeatConduction heat = Objects.requireNonNull(problem.heat());
            return new Eigenproblem(
                    problem.geometry(),
                    problem.viscosity(),
                    problem.oh(),
                    problem.surroundings(),
                    new HeatConduction(
                            heat.gamma(),
                            heat.lambda(),
                            Math.expm1(t) / problem.geometry().startingP()));
        }

        @Override
        public MatrixFunction at(double t) {
            return partly(t).at(problem.geometry().startingP());
        }

        @Override
        public Complex slope(double t, Eigenpair root) {
            double p = problem.geometry().startingP();
            double away = Math.max(t, 1e-9);
            return volumeSquaredOverDerivative(problem, root)
                    .multiply(partly(away).polytropicIndex(root.value(), p).logSlope())
                    .multiply(p / 2 / Math.expm1(-away));
        }
    }

    /** The parameter is the distance in {@link #pathParameter} from {@code start}, upward (+1) or downward (−1). */
    private record MovingP(Eigenproblem problem, int number, double start, int direction) implements Leg {
        @Override
        public MatrixFunction at(double t) {
            return problem.at(pAt(start + direction * t));
        }

        @Override
        public double strain(Eigenpair from, Eigenpair to) {
            return problem.geometry().hasNarrowCrossings() ? NarrowCrossing.strain(problem, number, from, to) : 0;
        }

        @Override
        public Complex slope(double t, Eigenpair root) {
            double p = pAt(start + direction * t);
            HeatConduction.Index kappa = problem.polytropicIndex(root.value(), p);
            return volumeSquaredOverDerivative(problem, root)
                    .multiply(kappa.value().add(kappa.logSlope()))
                    .multiply(-direction * (p + CROSSOVER) / 2);
        }
    }
}
