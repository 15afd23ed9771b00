package gaspocket.solver.neck;

import gaspocket.errors.InvalidInputException;
import gaspocket.numerics.BoundedCache;
import gaspocket.numerics.ComplexVector;
import gaspocket.solver.bulge.CapBasis;
import gaspocket.solver.bulge.TabulatedMeniscus;
import gaspocket.solver.equation.Geometry;
import gaspocket.solver.equation.LiquidFlow;
import gaspocket.solver.equation.ViscousModel;
import gaspocket.solver.spline.Grid;
import gaspocket.solver.spline.NeckMap;
import gaspocket.solver.spline.SplineFlow;
import gaspocket.solver.spline.SplineLiquid;
import org.apache.commons.math3.complex.Complex;

/**
 * A cap, flat or bulging, at the foot of a tube of the mouth's radius.
 *
 * @param length ℓ, of the tube, in mouth radii
 */
public record NeckedMeniscus(double degrees, double length, int terms) implements TabulatedMeniscus {
    private static final BoundedCache<NeckedMeniscus, CapBasis> BASES = new BoundedCache<>(12);
    private static final BoundedCache<FlowKey, SplineLiquid> LIQUIDS = new BoundedCache<>(2);

    private record FlowKey(double degrees, double length, boolean viscous) {}

    public NeckedMeniscus {
        if (terms > MOST_TERMS) {
            throw new InvalidInputException("A neck takes at most " + MOST_TERMS + " terms, not " + terms + ".");
        }
    }

    @Override
    public String feature() {
        return "neck";
    }

    @Override
    public boolean hasNarrowCrossings() {
        return true;
    }

    @Override
    public Geometry withTerms(int count) {
        return new NeckedMeniscus(degrees, length, count);
    }

    @Override
    public double[][] matrices(ViscousModel model) {
        return NeckTable.of(model).interpolate(degrees, length, terms);
    }

    @Override
    public CapBasis basis() {
        return BASES.get(this, CapBasis::new);
    }

    @Override
    public LiquidFlow flow(ViscousModel viscosity, double oh, Complex zeta, ComplexVector coefficients) {
        SplineLiquid liquid = LIQUIDS.get(
                new FlowKey(degrees, length, viscosity != ViscousModel.NONE),
                key -> new SplineLiquid(new NeckMap(angle(), length, Grid.COARSE, key.viscous), 16));
        return new SplineFlow(liquid, viscosity, oh, zeta, coefficients);
    }
}
