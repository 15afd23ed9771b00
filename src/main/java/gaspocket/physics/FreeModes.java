package gaspocket.physics;

import gaspocket.errors.Refusal;
import gaspocket.errors.UserFacingException;
import gaspocket.numerics.Eigenpair;
import gaspocket.physics.ProblemBuilder.ExtraLoss;
import gaspocket.solver.equation.ChangeOfLosses;
import gaspocket.solver.equation.Eigenproblem;
import gaspocket.solver.equation.Geometry;
import gaspocket.solver.equation.ModeBranch;
import gaspocket.solver.equation.ViscousModel;
import gaspocket.solver.flatwall.FixedPointIteration;
import gaspocket.units.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** Finds the free modes of a solver's problems. */
record FreeModes(ProblemBuilder problems) {
    /** Every mode, in the order of their labels. */
    List<Mode> all(Pocket pocket) {
        int count = problems.expansion().modes();
        // Very near a critical Oh, rounding can put two labels on one root.
        // Moving Oh by far less than the accuracy separates them.
        for (int steps = 0; steps < 4; steps++) {
            double aside = 1 + 3e-8 * steps;
            List<Mode> solved = IntStream.range(0, count)
                    .mapToObj(n -> mode(pocket, n, aside))
                    .toList();
            if (IntStream.range(1, count).noneMatch(n -> coincide(solved.get(n - 1), solved.get(n)))) {
                return solved;
            }
        }
        throw Refusal.MODES_COINCIDE.exception();
    }

    private static boolean coincide(Mode lower, Mode upper) {
        return !lower.isOverdamped()
                && !upper.isOverdamped()
                && Math.hypot(lower.omega() - upper.omega(), lower.beta() - upper.beta()) < 1e-7 * lower.omega();
    }

    Mode mode(Pocket pocket, int number) {
        return mode(pocket, number, 1);
    }

    private Mode mode(Pocket pocket, int number, double ohFactor) {
        PitArray array = problems.array();
        if (array == null) {
            return uncheckedMode(pocket, number, ohFactor);
        }
        boolean radiation = problems.has(ExtraLoss.RADIATION);
        Mode silent =
                new FreeModes(problems.withLoss(ExtraLoss.RADIATION, false)).uncheckedMode(pocket, number, ohFactor);
        double wavelengths =
                silent.isOverdamped() || silent.azimuthal() > 0 ? 0 : array.wavelengths(pocket, silent.omega());
        if (radiation && wavelengths > 1) {
            throw Refusal.ARRAY_TOO_WIDE_TO_RADIATE.exception(Numbers.amount(wavelengths, 3), number);
        }
        return (radiation ? uncheckedMode(pocket, number, ohFactor) : silent)
                .in(array, ValidityWarnings.ofArray(array, pocket, wavelengths));
    }

    /** A mode, with no regard to the size of an array. */
    private Mode uncheckedMode(Pocket pocket, int number, double ohFactor) {
        Pocket solved = problems.effective(pocket);
        Eigenproblem problem = problems.freeProblem(solved);
        double p = solved.gasStiffness();
        checkNumber(problem, number);
        try {
            return root(solved, problem.withViscosity(problem.viscosity(), problem.oh() * ohFactor), number, p);
        } catch (ArithmeticException lost) {
            throw notConverged(number, lost);
        }
    }

    private Mode root(Pocket solved, Eigenproblem problem, int number, double p) {
        Expansion expansion = problems.expansion();
        ModeBranch branch = ModeBranch.of(problem, number);
        if (expansion.method() == Method.BESSEL && problem.viscosity() == ViscousModel.NO_SLIP) {
            return branch.guess(p)
                    .filter(guess -> ModeBranch.oscillates(guess.value()))
                    .map(guess -> FixedPointIteration.solve(problem, number, p, guess))
                    .map(found -> new Mode(solved, problem, number, found.root(), found.iterates()))
                    .orElseGet(() -> new Mode(solved, problem, number, null, List.of()));
        }
        Eigenpair root = branch.at(expansion.azimuthal() > 0 ? 0 : p).orElse(null);
        if (root == null) {
            return new Mode(solved, problem, number, null, List.of());
        }
        Geometry geometry = problem.geometry();
        geometry.requireResolved(root.value().abs(), problem.oh());
        int needed = expansion.terms() == Expansion.AUTOMATIC ? geometry.termsForRoot(root.value(), problem.oh()) : 0;
        if (needed > geometry.terms()) {
            Eigenproblem finer = problem.withTerms(needed);
            return new Mode(solved, finer, number, ModeBranch.polish(finer, p, root), List.of());
        }
        return new Mode(solved, problem, number, root, List.of());
    }

    /** The root of a mode that was solved with other losses, followed as those are changed to these. */
    Optional<Complex> follow(Mode start) {
        // The mode of the same label may be another root, but it meets the same limits and has the right equation.
        Mode labelled = mode(start.pocket(), start.number());
        Eigenproblem problem =
                labelled.problem().withTerms(start.problem().geometry().terms());
        if (!problem.geometry().equals(start.problem().geometry())
                || problem.viscosity() != start.problem().viscosity()) {
            throw Refusal.MODE_OF_ANOTHER_MODEL.exception();
        }
        try {
            return start.isOverdamped()
                    ? Optional.empty()
                    : new ChangeOfLosses(
                                    start.problem().at(start.pocket().gasStiffness()),
                                    problem.at(labelled.pocket().gasStiffness()))
                            .follow(start.root())
                            .map(Eigenpair::value);
        } catch (ArithmeticException lost) {
            throw notConverged(start.number(), lost);
        }
    }

    Curve curve(Pocket pocket, int number) {
        Pocket solved = problems.effective(pocket);
        Eigenproblem problem = problems.freeProblem(solved);
        checkNumber(problem, number);
        try {
            return new Curve(problem, number, solved);
        } catch (ArithmeticException lost) {
            throw notConverged(number, lost);
        }
    }

    private void checkNumber(Eigenproblem problem, int number) {
        int last = problems.expansion().modes() - 1;
        int terms = problem.geometry().terms();
        if (number < 0 || number > last) {
            throw Refusal.MODE_NUMBER_OUT_OF_RANGE.exception(last, number);
        } else if (number >= terms) {
            throw Refusal.TOO_FEW_TERMS.exception(number, number + 1, terms);
        }
    }

    private static UserFacingException notConverged(int number, ArithmeticException cause) {
        return Refusal.MODE_NOT_CONVERGED.of(number).exceptionCausedBy(cause);
    }
}
