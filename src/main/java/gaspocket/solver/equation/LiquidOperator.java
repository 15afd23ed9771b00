package gaspocket.solver.equation;

import gaspocket.numerics.SymmetricMatrix;
import org.apache.commons.math3.complex.Complex;

/** The liquid's part of T(ζ) at one Oh. It is ζ² times a function of ζ/Oh. */
public interface LiquidOperator {
    /** Whether a root may be sought at ζ. */
    boolean covers(Complex zeta);

    /** Adds the part that is polynomial in ζ, inertia and friction, and its derivative. */
    void addInstantaneous(Complex zeta, SymmetricMatrix value, SymmetricMatrix derivative);

    /** Adds the rest, which is the boundary layer's memory term, and its derivative. */
    void addMemory(Complex zeta, SymmetricMatrix value, SymmetricMatrix derivative);

    /** Adds the memory alone, for a single solve with any number of terms. */
    void addMemory(Complex zeta, SymmetricMatrix value);
}
