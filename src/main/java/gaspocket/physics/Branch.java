package gaspocket.physics;

import gaspocket.numerics.BoundedCache;
import gaspocket.numerics.Eigenpair;
import gaspocket.numerics.EigenpairPath;
import gaspocket.numerics.MatrixFunction;
import gaspocket.numerics.SymmetricMatrix;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Mode n of a problem, for every P. It is the n-th inviscid mode at P = 0, followed in Oh, then as radiation is turned
 * on, then in P. Roots are never sorted by frequency, because viscous curves cross.
 */
final class Branch {
    private static final BoundedCache<Key, Branch> BRANCHES = new BoundedCache<>(128);
    private static final double TOLERANCE = 1e-7;
    /** The P at which the gas is as stiff as the surface; the path's parameter turns logarithmic above it. */
    private static final double CROSSOVER = 8;

    private static final double END = position(Parameter.P.most());

    private record Key(Problem problem, int number) {}

    private final Problem problem;
    private final int number;
    /** Absent when the mode is overdamped at P = 0. */
    private final @Nullable EigenpairPath alongP;

    private @Nullable Curve curve;

    private Branch(Key key) {
        problem = key.problem;
        number = key.number;
        alongP = Optional.of(problem.basis().basis().inviscidMode(key.number))
                .flatMap(root -> follow(new GrowingViscosity(problem), root, Math.sqrt(problem.oh()), 0.03))
                .flatMap(root -> follow(new GrowingRadiation(problem), root, problem.mach(), 0.02))
                .filter(root -> rings(root.value()))
                .map(root -> new EigenpairPath(new GrowingStiffness(problem), root, END, 0.4))
                .orElse(null);
    }

    static Branch of(Problem problem, int number) {
        return BRANCHES.get(new Key(problem, number), Branch::new);
    }

    /** Whether a root is not overdamped: ω ≥ β/3. */
    static boolean rings(Complex zeta) {
        return 3 * zeta.getImaginary() >= -zeta.getReal();
    }

    /** Where a P lies along the path. */
    static double position(double p) {
        return Math.log1p(Math.min(p, Parameter.P.most()) / CROSSOVER);
    }

    static double stiffness(double position) {
        return CROSSOVER * Math.expm1(position);
    }

    /** The converged root at P, or empty where the mode is overdamped. */
    Optional<Eigenpair> at(double p) {
        return guess(p).map(guess -> polish(problem, p, guess)).filter(root -> rings(root.value()));
    }

    /** The interpolated root at P, or empty where the mode is well past overdamped. */
    Optional<Eigenpair> guess(double p) {
        return alongP == null ? Optional.empty() : alongP.guess(position(p));
    }

    private List<EigenpairPath.Knot> knots() {
        return alongP == null ? List.of() : alongP.knots();
    }

    synchronized Curve curve() {
        if (curve == null) {
            curve = new Curve(problem, number, knots(), plateau());
        }
        return curve;
    }

    /** The limit of ζ as P grows without bound, or empty if the mode rises for ever or is overdamped there. */
    private Optional<Complex> plateau() {
        List<EigenpairPath.Knot> knots = knots();
        if (knots.isEmpty()) {
            return Optional.empty();
        }
        EigenpairPath.Knot last = knots.get(knots.size() - 1);
        if (last.t() < END || last.slope().abs() > 0.1 * last.root().value().abs()) {
            return Optional.empty();
        }
        // The distance to the plateau falls as 1/P, so it equals the slope against log P.
        Complex guess = last.root().value().add(last.slope());
        return Eigenpair.near(problem.at(1e14), guess, last.root().vector(), TOLERANCE)
                .map(Eigenpair::value)
                .filter(Branch::rings);
    }

    static Eigenpair polish(Problem problem, double p, Eigenpair guess) {
        return Eigenpair.near(problem.at(p), guess.value(), guess.vector(), TOLERANCE)
                .orElseThrow(() -> new ArithmeticException("No root near " + guess.value() + " at P = " + p));
    }

    private static Optional<Eigenpair> follow(
            EigenpairPath.Family family, Eigenpair start, double end, double firstStep) {
        return end == 0 ? Optional.of(start) : new EigenpairPath(family, start, end, firstStep).guess(end);
    }

    private static Complex volumeSquaredOverWeight(Problem problem, Eigenpair root) {
        Complex volume = root.vector().dot(problem.basis().basis().volume);
        return volume.multiply(volume).divide(root.weight());
    }

    private interface Leg extends EigenpairPath.Family {
        /** Well short of the ω = β/3 that still rings, and still inside the tiles. */
        @Override
        default boolean abandons(Complex zeta) {
            return zeta.getImaginary() < -0.22 * zeta.getReal();
        }
    }

    /** The parameter is √Oh, in which a boundary layer's effect starts out linear. */
    private record GrowingViscosity(Problem problem) implements Leg {
        @Override
        public MatrixFunction at(double t) {
            return new Problem(problem.model(), problem.basis(), t * t, 0, null).at(0);
        }

        /** T − S is ζ² times a function of ζ/Oh, so Oh·dζ/dOh = ζ + 2cᵀSc/cᵀT′c. Rounding swamps it at tiny Oh. */
        @Override
        public Complex slope(double t, Eigenpair root) {
            if (t < 1e-4) {
                return Complex.ZERO;
            }
            double[] stiffness = problem.basis().basis().stiffness;
            Complex energy = Complex.ZERO;
            for (int i = 0; i < root.vector().size(); i++) {
                Complex c = root.vector().get(i);
                energy = energy.add(c.multiply(c).multiply(stiffness[SymmetricMatrix.index(i, i)]));
            }
            return energy.multiply(2).divide(root.weight()).add(root.value()).multiply(2 / t);
        }
    }

    /** The parameter is Ma. */
    private record GrowingRadiation(Problem problem) implements Leg {
        @Override
        public MatrixFunction at(double t) {
            return new Problem(problem.model(), problem.basis(), problem.oh(), t, null).at(0);
        }

        @Override
        public Complex slope(double t, Eigenpair root) {
            Complex zeta = root.value();
            return volumeSquaredOverWeight(problem, root)
                    .multiply(zeta.multiply(zeta).multiply(zeta).divide(4));
        }
    }

    /** The parameter is {@link #position}. */
    private record GrowingStiffness(Problem problem) implements Leg {
        @Override
        public MatrixFunction at(double t) {
            return problem.at(stiffness(t));
        }

        @Override
        public Complex slope(double t, Eigenpair root) {
            double p = stiffness(t);
            HeatConduction.Index kappa = problem.index(root.value(), p);
            return volumeSquaredOverWeight(problem, root)
                    .multiply(kappa.value().add(kappa.logSlope()))
                    .multiply(-(p + CROSSOVER) / 2);
        }
    }
}
