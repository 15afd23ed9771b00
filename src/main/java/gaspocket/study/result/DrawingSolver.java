package gaspocket.study.result;

import gaspocket.physics.Solver;
import gaspocket.rules.Input;
import gaspocket.study.session.Cap;

/**
 * The solvers behind the lines of a chart. A file gets the converged series. The screen gets a short one where that draws the same
 * line, at about a tenth of the cost. DrawingSolverTest checks both bounds.
 */
final class DrawingSolver {
    private static final int SHORT_SERIES = 16;

    /** Up to this ω, and this bulge in degrees, the short series gives a response to 3e-4. */
    private static final double HIGHEST_OMEGA = 50;

    private static final double HIGHEST_BULGE = 45;

    /** Up to this P it gives the frequencies of all eight modes of a flat, flush meniscus to 5e-5. */
    private static final double HIGHEST_P = 1e4;

    private final Solver converged;
    private final Solver quick;
    private final SolveRequest request;

    DrawingSolver(SolveRequest request) {
        this.request = request;
        converged = request.solver();
        quick = request.exact() || Math.abs(request.get(Input.BULGE)) > HIGHEST_BULGE
                ? converged
                : converged.withTerms(SHORT_SERIES);
    }

    Solver forResponse(double omega) {
        return omega <= HIGHEST_OMEGA ? quick : converged;
    }

    Solver forModes() {
        return Cap.of(request.pocket()).equals(Cap.FLAT) && request.pocket().gasStiffness() <= HIGHEST_P
                ? quick
                : converged;
    }
}
