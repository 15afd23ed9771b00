package gaspocket.solver.equation;

import gaspocket.numerics.MatrixFunction;
import gaspocket.numerics.SymmetricMatrix;
import org.apache.commons.math3.complex.Complex;

/**
 * The matrix of T(ζ)c = 0 at one P.
 *
 * <pre>T = S + liquid(ζ) + (Pκ(ζ)/2 + surroundings(ζ)) HHᵀ</pre>
 */
public record EquationOfMotion(Eigenproblem problem, MeniscusBasis basis, LiquidOperator liquid, double p)
        implements MatrixFunction {
    @Override
    public int size() {
        return basis.size();
    }

    @Override
    public boolean covers(Complex zeta) {
        return liquid.covers(zeta);
    }

    @Override
    public void addTo(Complex zeta, SymmetricMatrix value, SymmetricMatrix derivative) {
        addAllButMemory(zeta, value, derivative);
        liquid.addMemory(zeta, value, derivative);
    }

    public void addAllButMemory(Complex zeta, SymmetricMatrix value, SymmetricMatrix derivative) {
        value.add(Complex.ONE, basis.surfaceEnergy());
        liquid.addInstantaneous(zeta, value, derivative);
        VolumeLoad load = volumeLoad(zeta);
        value.add(load.value, basis.volumeSquared());
        derivative.add(load.derivative, basis.volumeSquared());
    }

    /** The factor on HHᵀ, and its derivative with respect to ζ. */
    record VolumeLoad(Complex value, Complex derivative) {}

    VolumeLoad volumeLoad(Complex zeta) {
        HeatConduction.Index kappa = problem.polytropicIndex(zeta, p);
        Surroundings.Load load = problem.surroundings().at(zeta);
        return new VolumeLoad(
                kappa.value().multiply(p / 2).add(load.value()),
                kappa.logSlope().multiply(p / 2).divide(zeta).add(load.derivative()));
    }

    /** T(ζ) alone, for any number of terms. */
    public SymmetricMatrix matrix(Complex zeta) {
        SymmetricMatrix value = new SymmetricMatrix(size());
        addAllButMemory(zeta, value, new SymmetricMatrix(size()));
        liquid.addMemory(zeta, value);
        return value;
    }
}
