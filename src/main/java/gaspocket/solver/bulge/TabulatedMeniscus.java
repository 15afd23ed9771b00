package gaspocket.solver.bulge;

import gaspocket.errors.Refusal;
import gaspocket.numerics.ComplexVector;
import gaspocket.solver.equation.Geometry;
import gaspocket.solver.equation.LiquidFlow;
import gaspocket.solver.equation.LiquidOperator;
import gaspocket.solver.equation.ViscousModel;
import gaspocket.solver.spline.CapShapes;
import gaspocket.solver.spline.Grid;
import gaspocket.solver.spline.LiquidMap;
import gaspocket.solver.spline.SplineFlow;
import gaspocket.units.Numbers;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * A spherical cap whose liquid comes from a table, for axisymmetric motion in the {@link CapShapes}. The limits here come from the studies
 * in CapTableTest and NeckTableTest.
 */
public interface TabulatedMeniscus extends Geometry {
    int MOST_TERMS = 24;

    /** Above this ω a table's terms no longer resolve the ripples of a mode or a drive. */
    double HIGHEST_OMEGA = 250;

    /** Enough terms to follow some number of modes. */
    static int termsFor(int modes) {
        return modes <= 3 ? 16 : MOST_TERMS;
    }

    /** θ, the angle between the cap and the plane of its rim: positive into the liquid. */
    double degrees();

    /** What sets it apart from a flat, flush meniscus, for a sentence. */
    String feature();

    /** Packed triangles: M alone for no viscosity, and otherwise the Cⱼ of {@link PoleFunctions}. */
    double[][] matrices(ViscousModel model);

    /** Coordinates over the liquid, in which the table and the flow are solved. */
    LiquidMap map(Grid grid, boolean viscous);

    @Override
    CapBasis basis();

    @Override
    TabulatedMeniscus withTerms(int count);

    default double angle() {
        return Math.toRadians(degrees());
    }

    @Override
    default int azimuthal() {
        return 0;
    }

    @Override
    default double placeAt(double r) {
        return CapShapes.place(angle(), r);
    }

    /** A cap is softer than a flat meniscus against a change of volume. This much gas makes up the difference. */
    @Override
    default double startingP() {
        return 8 - 2 * Math.cos(angle()) * Math.pow(1 + Math.cos(angle()), 2);
    }

    @Override
    default LiquidOperator liquid(ViscousModel viscosity, double oh) {
        return new CapOperator(
                basis().inertia(), viscosity == ViscousModel.NONE ? List.of() : basis().viscous(viscosity), oh);
    }

    @Override
    default LiquidFlow flow(ViscousModel viscosity, double oh, Complex zeta, ComplexVector coefficients) {
        return new SplineFlow(
                CoarseLiquids.of(this, viscosity != ViscousModel.NONE), viscosity, oh, zeta, coefficients);
    }

    @Override
    default int termsForRoot(Complex zeta, double oh) {
        return zeta.abs() > 12 || oh > 0.06 ? MOST_TERMS : terms();
    }

    @Override
    default List<Integer> termCountsForResponse(double omega) {
        return List.of(20, MOST_TERMS);
    }

    @Override
    default List<Integer> termCountsForPluck() {
        return List.of(20, MOST_TERMS);
    }

    @Override
    default Tolerances tolerances() {
        return new Tolerances(1e-2, 1e-3, 5e-3, 2e-2);
    }

    @Override
    default void requireResolved(double rate, double oh) {
        if (rate > HIGHEST_OMEGA) {
            throw Refusal.RIPPLES_TOO_FINE.exception(feature(), Numbers.amount(HIGHEST_OMEGA));
        }
        if (oh > 0 && rate > PoleFunctions.MAX_S * oh) {
            throw Refusal.BOUNDARY_LAYER_TOO_THIN.exception(feature(), Numbers.amount(oh, 2));
        }
    }
}
