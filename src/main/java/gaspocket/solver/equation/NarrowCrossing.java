package gaspocket.solver.equation;

import gaspocket.numerics.Eigenpair;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * Detects that a step in P has jumped over a place where two modes nearly meet. Both curves are smooth on either side
 * of that place, so the path's usual checks on a step miss it. If one mode jumped over it while the other followed the
 * turn, both would end on the same root.
 */
final class NarrowCrossing {
    /** A smaller H, for a vector of length 1, is lost in the vector's error. */
    private static final double LEAST_VOLUME = 1e-7;

    private NarrowCrossing() {}

    /** A measure of a step of mode {@code number}, which is trusted up to 1. */
    static double strain(Eigenproblem problem, int number, Eigenpair from, Eigenpair to) {
        return Math.max(turnOfVolume(problem, from, to), passing(problem, number, from.value(), to.value()));
    }

    /**
     * How far the phase of the volume change H turns over a step, in radians. A mode that another is passing has a
     * small H, which changes sign at the crossing.
     */
    private static double turnOfVolume(Eigenproblem problem, Eigenpair from, Eigenpair to) {
        double[] volume = problem.geometry().basis().volume();
        Complex before = from.vector().dot(volume).divide(from.vector().norm());
        Complex after = to.vector().dot(volume).divide(to.vector().norm());
        Complex overlap = from.vector().conjugate().dot(to.vector());
        return Math.min(before.abs(), after.abs()) < LEAST_VOLUME
                ? 0
                : Math.abs(after.divide(before).divide(overlap).getArgument());
    }

    /** The mode that rises steps across another's inviscid root only if the step is longer than both ends' distances from it. */
    private static double passing(Eigenproblem problem, int number, Complex from, Complex to) {
        List<Eigenpair> others = InviscidModes.of(problem);
        double worst = 0;
        for (int n = 0; n < others.size(); n++) {
            Complex other = others.get(n).value();
            double share = to.subtract(from).abs()
                    / Math.max(from.subtract(other).abs(), to.subtract(other).abs());
            worst = n != number && share > 1 ? Math.max(worst, 2 * share) : worst;
        }
        return worst;
    }
}
