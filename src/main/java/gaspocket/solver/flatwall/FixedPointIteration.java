package gaspocket.solver.flatwall;

import gaspocket.errors.Refusal;
import gaspocket.numerics.Eigenpair;
import gaspocket.numerics.MatrixFunction;
import gaspocket.numerics.SymmetricMatrix;
import gaspocket.solver.equation.Eigenproblem;
import gaspocket.solver.equation.EquationOfMotion;
import gaspocket.solver.equation.ModeBranch;
import gaspocket.solver.equation.ViscousModel;
import gaspocket.units.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.math3.complex.Complex;

/**
 * The paper's iteration for Stokes flow. Its matrix H = G + sR is frozen at the last ζ, the quadratic eigenproblem that
 * remains is solved, and this repeats. H comes straight from quadrature, so the result does not depend on
 * BoundaryLayerCache.
 *
 * <p>The paper is Gelderblom, Zijlstra, van Wijngaarden and Prosperetti, Phys. Fluids 24, 122101 (2012).
 *
 * @param iterates the start, then the ζ of each iteration
 */
public record FixedPointIteration(Eigenpair root, List<Complex> iterates) {
    /** The most iterations from one start before it counts as not converging. */
    private static final int MAX_ITERATIONS = 200;
    /** The relative change of ζ that ends the iteration, far below the 1e-6 that ReferenceTablesTest requires. */
    private static final double TOLERANCE = 1e-10;

    /**
     * Iterates from the modified-potential mode, as the paper does. Near a lost plateau that start belongs to another
     * mode; the iteration then starts again from {@code followed}, the estimate that following the mode gives.
     */
    public static FixedPointIteration solve(Eigenproblem problem, int number, double p, Eigenpair followed) {
        // 2e-3 leaves room for the error of the estimate, which is interpolated and good to 3e-4.
        Predicate<FixedPointIteration> sameMode =
                result -> result.root.value().subtract(followed.value()).abs()
                        < 2e-3 * followed.value().abs();
        return ModeBranch.of(problem.withViscosity(ViscousModel.BULK_ONLY, problem.oh()), number)
                .at(p)
                .flatMap(start -> iterate(problem.at(p), start))
                .filter(sameMode)
                .or(() -> iterate(problem.at(p), followed).filter(sameMode))
                .orElseThrow(() -> Refusal.ITERATION_NOT_CONVERGED.exception(
                        number, Numbers.amount(p), Numbers.amount(problem.oh())));
    }

    private static Optional<FixedPointIteration> iterate(EquationOfMotion equation, Eigenpair start) {
        List<Complex> iterates = new ArrayList<>(List.of(start.value()));
        Eigenpair root = start;
        while (iterates.size() <= MAX_ITERATIONS) {
            Complex last = root.value();
            SymmetricMatrix layer = BoundaryLayer.NO_SLIP.matrix(
                    (FlatWallBasis) equation.basis(),
                    last.divide(equation.problem().oh()));
            Optional<Eigenpair> next = Eigenpair.refine(new Frozen(equation, last, layer), last, root.vector(), 1e-8);
            if (next.isEmpty()) {
                break;
            }
            root = next.get();
            iterates.add(root.value());
            if (root.value().subtract(last).abs() < TOLERANCE * last.abs()) {
                return Optional.of(new FixedPointIteration(root, List.copyOf(iterates)));
            }
        }
        return Optional.empty();
    }

    /** T with ζ²R(ζ/Oh) replaced by ζ·last·R(last/Oh). */
    private record Frozen(EquationOfMotion equation, Complex last, SymmetricMatrix layer) implements MatrixFunction {
        @Override
        public int size() {
            return equation.size();
        }

        @Override
        public boolean covers(Complex zeta) {
            return equation.covers(zeta);
        }

        @Override
        public void addTo(Complex zeta, SymmetricMatrix value, SymmetricMatrix derivative) {
            equation.addAllButMemory(zeta, value, derivative);
            value.add(zeta.multiply(last), layer);
            derivative.add(last, layer);
        }
    }
}
