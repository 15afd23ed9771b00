package gaspocket.solver.bulge;

import gaspocket.errors.Refusal;
import gaspocket.numerics.BoundedCache;
import gaspocket.solver.equation.ViscousModel;
import gaspocket.solver.spline.Grid;
import gaspocket.solver.spline.LiquidMap;
import gaspocket.solver.spline.ToroidalMap;

/**
 * A meniscus that is a spherical cap at rest, pinned at the mouth.
 *
 * @param degrees θ, the angle between the cap and the wall's plane: positive into the liquid
 */
public record BulgedMeniscus(double degrees, int terms) implements TabulatedMeniscus {
    private static final BoundedCache<BulgedMeniscus, CapBasis> BASES = new BoundedCache<>(12);

    public BulgedMeniscus {
        if (terms > MOST_TERMS) {
            throw Refusal.TOO_MANY_TERMS.exception("bulge", MOST_TERMS, terms);
        }
    }

    /** With enough terms to follow some number of modes. */
    public static BulgedMeniscus forModes(double degrees, int modes) {
        return new BulgedMeniscus(degrees, TabulatedMeniscus.termsFor(modes));
    }

    @Override
    public BulgedMeniscus withTerms(int count) {
        return new BulgedMeniscus(degrees, count);
    }

    @Override
    public String feature() {
        return "bulge";
    }

    @Override
    public double[][] matrices(ViscousModel model) {
        return CapTable.interpolate(model, degrees, terms);
    }

    @Override
    public CapBasis basis() {
        return BASES.get(this, CapBasis::new);
    }

    @Override
    public LiquidMap map(Grid grid, boolean viscous) {
        return new ToroidalMap(angle(), grid, viscous);
    }
}
