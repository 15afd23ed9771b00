package gaspocket.solver.equation;

import gaspocket.numerics.ComplexVector;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The meniscus at rest and the liquid over it, discretised with some number of terms. A new shape of meniscus or wall
 * implements it. Implementations are values, since equal ones share cached work.
 */
public interface Geometry {
    int terms();

    /** The number m of nodal diameters. */
    int azimuthal();

    Geometry withTerms(int count);

    MeniscusBasis basis();

    /** The basis's coordinate, from 0 to 1, at a distance r from the axis. */
    default double placeAt(double r) {
        return r;
    }

    /** The P at which modes are labelled, before they are followed up or down in P. */
    default double startingP() {
        return 0;
    }

    /** Whether the mode that squeezes the gas can pass another with hardly any coupling, as a neck's plug does. */
    default boolean hasNarrowCrossings() {
        return false;
    }

    /**
     * How closely two numbers of terms must agree: on a driven η(0) and H, and on a pluck.
     *
     * @param volumeAlone on H where η(0) has not converged, for H to be given by itself; 0 if it never is
     */
    record Tolerances(double centre, double volume, double pluck, double volumeAlone) {}

    default Tolerances tolerances() {
        return new Tolerances(1e-3, 1e-5, 2e-3, 0);
    }

    /** Throws if a motion at this |ζ| is beyond what the discretisation resolves, whatever the number of terms. */
    default void requireResolved(double rate, double oh) {}

    LiquidOperator liquid(ViscousModel viscosity, double oh);

    /** The flow of a mode with these coefficients. */
    LiquidFlow flow(ViscousModel viscosity, double oh, Complex zeta, ComplexVector coefficients);

    /** How many terms give the stated accuracy for a root that was followed with this geometry's. */
    int termsForRoot(Complex zeta, double oh);

    /** For a motion in time: the numbers of terms to try in turn. The first is enough for a picture. */
    List<Integer> termCountsForPluck();

    /** For a driven response: the numbers of terms to try in turn, until two answers agree. */
    List<Integer> termCountsForResponse(double omega);
}
