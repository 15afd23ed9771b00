package gaspocket.physics;

import gaspocket.numerics.ComplexVector;
import gaspocket.numerics.Eigenpair;
import gaspocket.numerics.SymmetricMatrix;
import gaspocket.solver.equation.Eigenproblem;
import org.apache.commons.math3.complex.Complex;

/**
 * Roughly how a mode's damping divides. Each share is the power that one mechanism absorbs while the meniscus is kept
 * moving in the mode's shape at the mode's frequency, over the total. The shares add up to 1, or are all 0.
 *
 * @param viscous in the liquid
 * @param thermal by heat conduction in the gas
 * @param radiation as sound
 */
public record Losses(double viscous, double thermal, double radiation) {
    static Losses of(Eigenproblem problem, double p, Eigenpair root) {
        double omega = root.value().getImaginary();
        Complex zeta = new Complex(0, omega);
        ComplexVector c = root.vector();
        SymmetricMatrix liquid = problem.polytropicWithMach(0).at(0).matrix(zeta);
        double volume = Math.pow(c.dot(problem.geometry().basis().volume()).abs(), 2);
        double viscous = problem.oh() == 0
                ? 0
                : Math.max(0, c.conjugate().dot(liquid.times(c)).getImaginary());
        double thermal = Math.max(
                0, p / 2 * volume * problem.polytropicIndex(zeta, p).value().getImaginary());
        double radiation = Math.max(0, problem.surroundings().at(zeta).value().getImaginary() * volume);
        double total = Math.max(Double.MIN_NORMAL, viscous + thermal + radiation);
        return new Losses(viscous / total, thermal / total, radiation / total);
    }
}
