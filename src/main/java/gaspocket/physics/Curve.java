package gaspocket.physics;

import gaspocket.numerics.Eigenpair;
import gaspocket.numerics.EigenpairPath;
import gaspocket.solver.equation.Eigenproblem;
import gaspocket.solver.equation.ModeBranch;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * One mode against P, from 0 to 1e5, for drawing. It interpolates between solved points, so it costs no solve and is
 * good to 3e-4 of |ζ|; {@link Solver#mode} gives exact values. Two curves are equal when they solve the same problem.
 */
public final class Curve {
    private final Eigenproblem problem;
    private final int number;
    private final List<EigenpairPath.Knot> knots;
    private final Optional<Complex> plateau;

    Curve(Eigenproblem problem, int number) {
        ModeBranch branch = ModeBranch.of(problem, number);
        this.problem = problem;
        this.number = number;
        knots = branch.knots();
        plateau = branch.plateau();
    }

    /** The dimensionless ζ = iω − β at a P. Empty where the mode is overdamped, or P is out of range. */
    public Optional<Complex> at(double p) {
        return Parameter.P.allows(p)
                ? EigenpairPath.interpolate(knots, ModeBranch.pathParameter(p))
                        .map(Eigenpair::value)
                        .filter(ModeBranch::oscillates)
                : Optional.empty();
    }

    /** The limit of ζ as P → ∞. Empty if the mode has lost its plateau or is overdamped there. */
    public Optional<Complex> plateau() {
        return plateau;
    }

    /**
     * The P of the solved points, rising. They crowd where the curve turns sharply, so a drawing should include them.
     */
    public double[] solvedPoints() {
        return knots.stream().mapToDouble(knot -> ModeBranch.pAt(knot.t())).toArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Curve that && number == that.number && problem.equals(that.problem);
    }

    @Override
    public int hashCode() {
        return 31 * problem.hashCode() + number;
    }
}
