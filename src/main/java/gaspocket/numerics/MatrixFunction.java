package gaspocket.numerics;

import org.apache.commons.math3.complex.Complex;

/** An analytic function T(z) whose values are complex symmetric matrices. */
public interface MatrixFunction {
    int size();

    /** Whether T can be evaluated at z. */
    boolean covers(Complex z);

    /** Adds T(z) to {@code value} and dT/dz to {@code derivative}. */
    void addTo(Complex z, SymmetricMatrix value, SymmetricMatrix derivative);
}
