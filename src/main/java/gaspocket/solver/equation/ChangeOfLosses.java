package gaspocket.solver.equation;

import gaspocket.numerics.Eigenpair;
import gaspocket.numerics.EigenpairPath;
import gaspocket.numerics.MatrixFunction;
import gaspocket.numerics.SymmetricMatrix;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * The way from one equation to another that has the same meniscus and liquid, but another gas or other surroundings. Those enter T only through
 * the factor on HHᵀ, so that factor is blended linearly, from t = 0 to 1.
 */
public record ChangeOfLosses(EquationOfMotion from, EquationOfMotion to) implements ModeBranch.Leg {
    /** What a root of the first equation becomes in the second; empty if it becomes overdamped. */
    public Optional<Eigenpair> follow(Eigenpair root) {
        return from.volumeLoad(root.value()).equals(to.volumeLoad(root.value()))
                ? Optional.of(root)
                : new EigenpairPath(this, root, 1, 0.25)
                        .guess(1)
                        .map(guess -> ModeBranch.polish(to.problem(), to.p(), guess))
                        .filter(found -> ModeBranch.oscillates(found.value()));
    }

    @Override
    public MatrixFunction at(double t) {
        return new MatrixFunction() {
            @Override
            public int size() {
                return from.size();
            }

            @Override
            public boolean covers(Complex zeta) {
                return from.covers(zeta);
            }

            @Override
            public void addTo(Complex zeta, SymmetricMatrix value, SymmetricMatrix derivative) {
                from.addTo(zeta, value, derivative);
                EquationOfMotion.VolumeLoad change = change(zeta);
                value.add(change.value().multiply(t), from.basis().volumeSquared());
                derivative.add(change.derivative().multiply(t), from.basis().volumeSquared());
            }
        };
    }

    @Override
    public Complex slope(double t, Eigenpair root) {
        return ModeBranch.volumeSquaredOverDerivative(from.problem(), root)
                .multiply(change(root.value()).value().negate());
    }

    private EquationOfMotion.VolumeLoad change(Complex zeta) {
        EquationOfMotion.VolumeLoad before = from.volumeLoad(zeta);
        EquationOfMotion.VolumeLoad after = to.volumeLoad(zeta);
        return new EquationOfMotion.VolumeLoad(
                after.value().subtract(before.value()), after.derivative().subtract(before.derivative()));
    }
}
