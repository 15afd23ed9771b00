package gaspocket.sealed;

import gaspocket.numerics.BoundedCache;
import gaspocket.numerics.Interval;
import gaspocket.units.Numbers;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.ode.ContinuousOutputModel;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.FirstOrderIntegrator;
import org.apache.commons.math3.ode.events.EventHandler;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;

/**
 * The bulge against time, while gas diffuses between the pocket and a still liquid at a fixed pressure:
 * V₀ dn/dt = −πaDL·f·(p_g − p_∞)(1 + af/2√(πDt)).
 *
 * <p>The last factor is Epstein and Plesset's start-up. It is infinite at t = 0, so the
 * equation is integrated in s = √(Dt)/a, in which it is regular. The unknown is the share of its way that the bulge has still to
 * go, so the accuracy is the same however short that way is.
 */
public final class Dissolution {
    /** A pocket that comes to rest is nearly there when this share of its way is left. */
    private static final double NEARLY_AT_REST = 1e-3;

    /** With less than this share left it has arrived. It would take for ever to reach an angle of rest exactly. */
    private static final double ARRIVED = 1e-8;

    /** A way shorter than this, in degrees, is rounding error. */
    private static final double NO_WAY = 1e-9;

    /** A value of s by which every pocket has arrived. The integration stops when it does. */
    private static final double FOR_EVER = 1e15;

    /** Far more than any pocket needs. It turns a fault into an error, where the window would otherwise freeze. */
    private static final int MOST_EVALUATIONS = 200_000;

    private static final BoundedCache<Problem, Dissolution> SOLVED = new BoundedCache<>(32);

    /**
     * All that decides the course of the bulge. Pressures are in Pa, and angles in degrees.
     *
     * @param balance p_∞, the pressure of gas with which the liquid far away is in balance
     * @param bulges the range within which the pocket exists
     * @param neck in mouth radii
     * @param radius in m
     */
    public record Problem(
            SealedGas gas,
            double pressure,
            double balance,
            double firstBulge,
            Interval bulges,
            double neck,
            double radius,
            Solubility solubility) {
        /** The sine of the bulge at which no gas would flow. It may be beyond ±1. */
        private double sineAtRest() {
            return (balance - pressure) / gas.capillaryPressure();
        }

        private double secondsAt(double s) {
            return Math.pow(s * radius, 2) / solubility.diffusivity;
        }
    }

    private final Problem problem;
    private final boolean comesToRest;
    private final double finalBulge;
    private final double way;
    private final ContinuousOutputModel course = new ContinuousOutputModel();

    /** The s from which the bulge is the final one. */
    private final double arrival;

    private final double seconds;

    public static Dissolution of(Problem problem) {
        return SOLVED.get(problem, Dissolution::new);
    }

    private Dissolution(Problem problem) {
        this.problem = problem;
        double atRest = Math.toDegrees(Math.asin(Numbers.clamp(problem.sineAtRest(), -1, 1)));
        double reached = Numbers.clamp(atRest, problem.bulges.min(), problem.bulges.max());
        comesToRest = Math.abs(problem.sineAtRest()) < 1 && Math.abs(atRest - reached) < NO_WAY;
        finalBulge = Math.abs(problem.firstBulge - reached) < NO_WAY ? problem.firstBulge : reached;
        way = problem.firstBulge - finalBulge;
        arrival = way == 0 ? 0 : integrate();
        seconds = problem.secondsAt(
                comesToRest && way != 0
                        ? new BrentSolver(1e-12, 0).solve(200, s -> shareLeftAt(s) - NEARLY_AT_REST, 0, arrival)
                        : arrival);
    }

    /** Whether it settles within the range of bulges. Otherwise it reaches an end of that range. */
    public boolean comesToRest() {
        return comesToRest;
    }

    /** Whether gas leaves the pocket at first. */
    public boolean losesGas() {
        return Math.sin(Math.toRadians(problem.firstBulge)) > problem.sineAtRest();
    }

    public double finalBulge() {
        return finalBulge;
    }

    /** The time to the end of the range, or to within a thousandth of the way to rest. It is 0 for a pocket that starts there. */
    public double seconds() {
        return seconds;
    }

    /** The bulge after a time in s. From the end of a life on, it is the final one. */
    public double bulgeAt(double time) {
        double s = Math.sqrt(problem.solubility.diffusivity * time) / problem.radius;
        return time == 0 ? problem.firstBulge : s >= arrival ? finalBulge : bulgeWithLeft(shareLeftAt(s));
    }

    private double bulgeWithLeft(double share) {
        return Numbers.clamp(finalBulge + share * way, problem.bulges.min(), problem.bulges.max());
    }

    /** The model of the course keeps the place that was last asked for, so only one thread may read it at a time. */
    private synchronized double shareLeftAt(double s) {
        course.setInterpolatedTime(s);
        return course.getInterpolatedState()[0];
    }

    /** Records the course, and returns the s at which it arrives. */
    private double integrate() {
        Equation equation = new Equation();
        FirstOrderIntegrator integrator = new DormandPrince54Integrator(0, FOR_EVER, 1e-11, 1e-9);
        integrator.setMaxEvaluations(MOST_EVALUATIONS);
        integrator.addStepHandler(course);
        integrator.addEventHandler(equation, FOR_EVER, 0, 200, new BrentSolver(1e-12, 0));
        return integrator.integrate(equation, 0, new double[] {1}, FOR_EVER, new double[1]);
    }

    /** dθ/ds = −λLf·(p_g − p_∞)(2s + f/√π)/(∂n/∂θ), and the event that ends it. */
    private final class Equation implements FirstOrderDifferentialEquations, EventHandler {
        @Override
        public int getDimension() {
            return 1;
        }

        @Override
        public void computeDerivatives(double s, double[] share, double[] rate) {
            double bulge = bulgeWithLeft(share[0]);
            double angle = Math.toRadians(bulge);
            double capillary = problem.gas.capillaryPressure();
            double lambda = problem.gas.lambda();
            double amountPerAngle = capillary * Math.cos(angle) * SealedGas.volumeRatio(lambda, bulge)
                    + (problem.pressure + capillary * Math.sin(angle)) * lambda / Math.pow(1 + Math.cos(angle), 2);
            double f = CapConductance.of(bulge, problem.neck);
            double outflow = lambda
                    * problem.solubility.ostwald
                    * f
                    * excessPressure(share[0])
                    * (2 * s + f / Math.sqrt(Math.PI));
            rate[0] = -outflow / amountPerAngle / Math.toRadians(way);
        }

        /** p_g − p_∞. The difference of two sines is written as a product, which keeps its digits as it vanishes. */
        private double excessPressure(double share) {
            double last = Math.toRadians(finalBulge);
            double half = Math.toRadians(Numbers.clamp(share, -1, 1) * way) / 2;
            double atTheEnd = comesToRest ? 0 : Math.sin(last) - problem.sineAtRest();
            return problem.gas.capillaryPressure() * (atTheEnd + 2 * Math.cos(last + half) * Math.sin(half));
        }

        @Override
        public void init(double s, double[] share, double end) {}

        @Override
        public double g(double s, double[] share) {
            return share[0] - ARRIVED;
        }

        @Override
        public Action eventOccurred(double s, double[] share, boolean increasing) {
            return Action.STOP;
        }

        @Override
        public void resetState(double s, double[] share) {}
    }
}
