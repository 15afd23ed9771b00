package gaspocket.study.result;

import gaspocket.physics.Method;
import gaspocket.physics.Solver;
import java.util.OptionalInt;

/**
 * What the command line can ask of the solver beyond a session.
 *
 * @param terms empty to let the solver choose
 * @param modeCount how many modes are solved and charted
 */
public record SolverOptions(Method method, OptionalInt terms, int azimuthal, int modeCount) {
    public static final SolverOptions USUAL = new SolverOptions(Method.JACOBI, OptionalInt.empty(), 0, 3);

    Solver applyTo(Solver solver) {
        Solver tuned = solver.withModes(modeCount).withMethod(method).withAzimuthal(azimuthal);
        return terms.isPresent() ? tuned.withTerms(terms.getAsInt()) : tuned;
    }
}
