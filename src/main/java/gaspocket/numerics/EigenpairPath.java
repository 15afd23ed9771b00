package gaspocket.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * One root of T(z; t), followed from t = 0. The steps depend on the problem alone, never on which t is asked for or in
 * what order, so the same t always gives the same bits. Safe to share between threads.
 *
 * <p>This is predictor–corrector continuation: Allgower and Georg, Introduction to Numerical Continuation Methods (2003).
 */
public final class EigenpairPath {
    /** The loosest relative tolerance for a knot's root. The error left is about its square. */
    private static final double KNOT_TOLERANCE = 1e-5;
    /** The tightest such tolerance, for steps in which the root barely moves. Its square is below rounding error. */
    private static final double FINEST_TOLERANCE = 1e-9;
    /**
     * How far a step may depart from a parabola, relative to |z|. It controls the error of interpolation, which
     * ModePropertiesTest requires to be within 3e-4.
     */
    private static final double BEND_TOLERANCE = 1.5e-3;
    /**
     * A step in t shorter than this suggests that another root is near, so its root is solved a second time. It decides cost
     * alone: a larger value confirms more steps, and finds the same roots.
     */
    private static final double SHORT_STEP = 3e-3;
    /** The least step in t, a little above rounding error. A root found at this step is always accepted. */
    private static final double SHORTEST_STEP = 1e-13;
    /** The most steps, accepted or rejected, on one path. It only stops a path that makes no progress. */
    private static final int MAX_TRIES = 5000;

    /** The problem along the path. */
    public interface Family {
        MatrixFunction at(double t);

        /** The slope dz/dt of a root at t. */
        Complex slope(double t, Eigenpair root);

        /** Whether a root has left the region of interest. The path ends there. */
        boolean isOutOfRange(Complex z);

        /**
         * A family's own test of a step between two roots. A value above 1 means that the step is too long to trust.
         */
        default double strain(Eigenpair from, Eigenpair to) {
            return 0;
        }
    }

    /** A solved point of the path. */
    public record Knot(double t, Eigenpair root, Complex slope) {}

    private final Family family;
    private final double end;
    private final List<Knot> knots = new ArrayList<>();
    private double step;
    private int tries;

    public EigenpairPath(Family family, Eigenpair start, double end, double firstStep) {
        this.family = family;
        this.end = end;
        step = firstStep;
        knots.add(new Knot(0, start, family.slope(0, start)));
    }

    /** Every knot of the whole path. */
    public synchronized List<Knot> knots() {
        extendTo(end);
        return List.copyOf(knots);
    }

    /** A guess at t, good to about 1e-4, with the vector of the nearer knot. Empty beyond an abandoned end. */
    public synchronized Optional<Eigenpair> guess(double t) {
        extendTo(t);
        return interpolate(knots, t);
    }

    /** The cubic Hermite interpolant of {@code knots} at t. Empty beyond the last. */
    public static Optional<Eigenpair> interpolate(List<Knot> knots, double t) {
        int i = 0;
        while (i < knots.size() && knots.get(i).t < t) {
            i++;
        }
        if (i == knots.size()) {
            return Optional.empty();
        }
        Knot right = knots.get(i);
        if (i == 0 || right.t == t) {
            return Optional.of(right.root);
        }
        Knot left = knots.get(i - 1);
        Eigenpair nearer = t - left.t < right.t - t ? left.root : right.root;
        return Optional.of(new Eigenpair(hermite(left, right, t), nearer.vector(), nearer.derivativeForm()));
    }

    private static Complex hermite(Knot left, Knot right, double t) {
        double h = right.t - left.t;
        double x = (t - left.t) / h;
        Complex from = left.root.value();
        Complex to = right.root.value();
        double ofRise = x * x * (3 - 2 * x);
        double ofLeft = h * x * (1 - x) * (1 - x);
        double ofRight = h * x * x * (x - 1);
        return new Complex(
                from.getReal()
                        + ofRise * (to.getReal() - from.getReal())
                        + ofLeft * left.slope.getReal()
                        + ofRight * right.slope.getReal(),
                from.getImaginary()
                        + ofRise * (to.getImaginary() - from.getImaginary())
                        + ofLeft * left.slope.getImaginary()
                        + ofRight * right.slope.getImaginary());
    }

    private void extendTo(double target) {
        Knot last = knots.get(knots.size() - 1);
        while (last.t < Math.min(target, end) && !family.isOutOfRange(last.root.value())) {
            if (tries >= MAX_TRIES) {
                throw new ArithmeticException("The root could not be followed beyond t = " + last.t);
            }
            tries++;
            double t = last.t + 1.1 * step >= end ? end : last.t + step;
            double h = t - last.t;
            Optional<Knot> next = solve(last, t);
            double strain = next.isPresent()
                    ? Math.max(strain(last, next.get()), family.strain(last.root, next.get().root))
                    : Double.POSITIVE_INFINITY;
            // Where two roots coincide, no step is short enough, and either root is a valid continuation.
            if (strain <= 1 || (next.isPresent() && step <= SHORTEST_STEP)) {
                last = next.orElseThrow();
                knots.add(last);
            }
            // Aim at 0.8 of the longest trusted step, changing the step by a factor from 1/4 to 2.
            step = Math.max(SHORTEST_STEP, h * Math.max(0.25, Math.min(2, 0.8 / strain)));
        }
    }

    private Optional<Knot> solve(Knot last, double t) {
        Complex guess = knots.size() > 1
                ? hermite(knots.get(knots.size() - 2), last, t)
                : last.root.value().add(last.slope.multiply(t));
        // Near another root the steps shrink with the gap, so the tolerance must stay well below that gap.
        double move = guess.subtract(last.root.value()).abs() / guess.abs();
        double tolerance = Math.max(FINEST_TOLERANCE, Math.min(KNOT_TOLERANCE, 0.01 * move));
        MatrixFunction matrix = family.at(t);
        Optional<Eigenpair> found = Eigenpair.refine(matrix, guess, last.root.vector(), tolerance);
        if (t - last.t < SHORT_STEP) {
            // Near another root, one small correction can be a coincidence, so a second solve confirms it.
            found = found.flatMap(root -> Eigenpair.refine(matrix, root.value(), root.vector(), tolerance));
        }
        return found.map(root -> new Knot(t, root, family.slope(t, root)));
    }

    /**
     * The step's length as a share of the longest that can be trusted. Three things bound it: the curve must be close
     * to a parabola, the vector must barely turn, and so must the slope. The last catches a near miss with another
     * root, where the slope turns through a right angle however little the root moves.
     */
    private static double strain(Knot from, Knot to) {
        double h = to.t - from.t;
        double size = to.root.value().abs();
        Complex trapezoid = from.slope.add(to.slope).multiply(h / 2);
        double bend =
                to.root.value().subtract(from.root.value()).subtract(trapezoid).abs() / size;
        double alignment = from.root.vector().alignment(to.root.vector());
        // A step may turn the vector by about 16° (1 − cos = 0.04), turn the slope by 0.5 rad, and scale the slope by
        // e^1.2. The slope is ignored where the root moves by little more than rounding error.
        double strain = Math.max(Math.cbrt(bend / BEND_TOLERANCE), Math.sqrt(Math.max(0, 1 - alignment) / 0.04));
        if (h * Math.min(from.slope.abs(), to.slope.abs()) > 1e-12 * size) {
            Complex ratio = to.slope.divide(from.slope);
            strain = Math.max(strain, Math.abs(ratio.getArgument()) / 0.5);
            strain = Math.max(strain, Math.abs(Math.log(ratio.abs())) / 1.2);
        }
        return Double.isNaN(strain) ? Double.POSITIVE_INFINITY : strain;
    }
}
