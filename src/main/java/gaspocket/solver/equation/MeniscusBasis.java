package gaspocket.solver.equation;

import gaspocket.numerics.SymmetricMatrix;

/**
 * Shapes φₙ that vanish at the rim, with the real matrices that depend on them alone. Matrices are packed triangles
 * (see {@link SymmetricMatrix}), need not be diagonal, and are shared: never modify one.
 */
public interface MeniscusBasis {
    int size();

    /** S, the surface energy. */
    double[] surfaceEnergy();

    /** M, the inertia of an inviscid liquid. */
    double[] inertia();

    /** The volume change H of each shape. */
    double[] volume();

    /** The matrix of HᵢHⱼ, cut after its last entry that is not zero. */
    double[] volumeSquared();

    /** The displacement of each shape at a place from 0, the axis, to 1, the rim. */
    double[] shapes(double r);

    /** The angle −∂φ/∂s through which each shape tilts the meniscus at its rim, where s is the arc from the axis. */
    double[] rimTilts();

    /** The area of the meniscus for a unit step in that place, over 2π. */
    double area(double r);
}
