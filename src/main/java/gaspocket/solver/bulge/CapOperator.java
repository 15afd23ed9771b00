package gaspocket.solver.bulge;

import gaspocket.numerics.ComplexVector;
import gaspocket.numerics.SymmetricMatrix;
import gaspocket.solver.equation.LiquidOperator;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The liquid over a cap: ζ²M + ζ·Oh·Σ Cⱼfⱼ(ζ/Oh), from {@link CapTable}.
 *
 * @param viscous the Cⱼ; none for potential flow
 */
@SuppressWarnings("ArrayRecordComponent") // shared matrices that are never compared or modified
record CapOperator(double[] inertia, List<double[]> viscous, double oh) implements LiquidOperator {
    /** The poles of the fⱼ lie on the negative real axis. */
    @Override
    public boolean covers(Complex zeta) {
        double angle = Math.atan2(zeta.getImaginary(), zeta.getReal());
        return angle > 1.5 && angle < 2.96 && zeta.abs() < 1e12;
    }

    @Override
    public void addInstantaneous(Complex zeta, SymmetricMatrix value, SymmetricMatrix derivative) {
        value.add(zeta.multiply(zeta), inertia);
        derivative.add(zeta.multiply(2), inertia);
    }

    @Override
    public void addMemory(Complex zeta, SymmetricMatrix value, SymmetricMatrix derivative) {
        add(zeta, value, derivative);
    }

    @Override
    public void addMemory(Complex zeta, SymmetricMatrix value) {
        add(zeta, value, null);
    }

    private void add(Complex zeta, SymmetricMatrix value, @Nullable SymmetricMatrix derivative) {
        if (viscous.isEmpty()) {
            return;
        }
        ComplexVector[] functions = CapTable.functions(zeta.divide(oh));
        for (int j = 0; j < viscous.size(); j++) {
            Complex term = functions[0].get(j).multiply(oh);
            value.add(term.multiply(zeta), viscous.get(j));
            if (derivative != null) {
                derivative.add(term.add(functions[1].get(j).multiply(zeta)), viscous.get(j));
            }
        }
    }
}
