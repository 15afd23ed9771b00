package gaspocket.solver.neck;

import gaspocket.errors.Refusal;
import gaspocket.numerics.BoundedCache;
import gaspocket.solver.bulge.CapBasis;
import gaspocket.solver.bulge.TabulatedMeniscus;
import gaspocket.solver.equation.ViscousModel;
import gaspocket.solver.spline.Grid;
import gaspocket.solver.spline.LiquidMap;
import gaspocket.solver.spline.NeckMap;

/**
 * A cap, flat or bulging, at the foot of a tube of the mouth's radius.
 *
 * @param length ℓ, of the tube, in mouth radii
 */
public record NeckedMeniscus(double degrees, double length, int terms) implements TabulatedMeniscus {
    private static final BoundedCache<NeckedMeniscus, CapBasis> BASES = new BoundedCache<>(12);

    public NeckedMeniscus {
        if (terms > MOST_TERMS) {
            throw Refusal.TOO_MANY_TERMS.exception("neck", MOST_TERMS, terms);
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
    public NeckedMeniscus withTerms(int count) {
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
    public LiquidMap map(Grid grid, boolean viscous) {
        return new NeckMap(angle(), length, grid, viscous);
    }
}
