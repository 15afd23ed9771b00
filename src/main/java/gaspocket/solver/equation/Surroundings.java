package gaspocket.solver.equation;

import org.apache.commons.math3.complex.Complex;

/**
 * The far-field effects on the pit's change of volume: radiated sound, and any neighbours. It adds a load times HHᵀ to
 * T(ζ). Implementations are values, since equal ones share cached work.
 */
public interface Surroundings {
    /** The load, and its derivatives in ζ and in Ma. */
    record Load(Complex value, Complex derivative, Complex machDerivative) {}

    /** Ma, or 0 when no sound is radiated. */
    double mach();

    Surroundings withMach(double other);

    /** The load over ζ² when Ma = 0. */
    double addedMass();

    Load at(Complex zeta);
}
