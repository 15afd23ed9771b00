package gaspocket.study.result;

import gaspocket.physics.Solver;
import gaspocket.rules.Input;
import gaspocket.study.session.Cap;

/**
 * The solvers behind the lines of a chart. A file gets the converged series. The screen gets a short one where that draws the same
 * line, at about a tenth of the cost. DrawingSolverTest checks the bounds.
 */
final class DrawingSolver {
    private static final int SHORT_SERIES = 16;

    /** Up to this ω, and this bulge in degrees, the short series gives a response to 3e-4. */
    private static final double HIGHEST_OMEGA = 50;

    private static final double HIGHEST_BULGE = 45;

    /** Up to this Oh it gives the depinning pressure to 1 %. More viscosity leaves a sharper corner at the rim. */
    private static final double HIGHEST_OH_AT_RIM = 0.1;

    /** Up to this P it gives the frequencies of all eight modes of a flat, flush meniscus to 5e-5. */
    private static final double HIGHEST_P = 1e4;

    private final Solver converged;
    private final Solver quick;
    private final SolveRequest request;

    DrawingSolver(SolveRequest request) {
        this.request = request;
        converged = request.solver();
        quick = request.exact()
                        || (request.session().hasContactAngle() && request.get(Input.OH) > HIGHEST_OH_AT_RIM)
                        || Math.abs(request.get(Input.BULGE)) > HIGHEST_BULGE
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
