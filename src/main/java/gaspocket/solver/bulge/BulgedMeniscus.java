package gaspocket.solver.bulge;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.NotConvergedException;
import gaspocket.numerics.BoundedCache;
import gaspocket.numerics.ComplexVector;
import gaspocket.solver.equation.Geometry;
import gaspocket.solver.equation.LiquidFlow;
import gaspocket.solver.equation.LiquidOperator;
import gaspocket.solver.equation.ViscousModel;
import gaspocket.units.Numbers;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * A meniscus that is a spherical cap at rest, for axisymmetric motion. Its place runs from ξ = 0 on the axis to 1 at the rim,
 * with r = wξ, w = (1 + τ²)/(1 + τ²ξ²) and τ = tan(θ/2). The limits here come from the study in CapTableTest.
 *
 * @param degrees θ, the angle between the cap and the wall's plane: positive into the liquid
 */
public record BulgedMeniscus(double degrees, int terms) implements Geometry {
    private static final BoundedCache<BulgedMeniscus, CapBasis> BASES = new BoundedCache<>(12);

    /** Above this ω the table's terms no longer resolve the ripples of a mode or a drive. */
    private static final double HIGHEST_OMEGA = 250;

    public BulgedMeniscus {
        if (terms > CapTable.TERMS) {
            throw new InvalidInputException("A bulge takes at most " + CapTable.TERMS + " terms, not " + terms + ".");
        }
    }

    /** With enough terms to follow some number of modes. */
    public static BulgedMeniscus forModes(double degrees, int modes) {
        return new BulgedMeniscus(degrees, modes <= 3 ? 16 : CapTable.TERMS);
    }

    double angle() {
        return Math.toRadians(degrees);
    }

    @Override
    public int azimuthal() {
        return 0;
    }

    @Override
    public Geometry withTerms(int count) {
        return new BulgedMeniscus(degrees, count);
    }

    @Override
    public CapBasis basis() {
        return BASES.get(this, CapBasis::new);
    }

    @Override
    public double placeAt(double r) {
        return r * (1 + Math.cos(angle())) / (1 + Math.sqrt(Math.max(0, 1 - Math.pow(r * Math.sin(angle()), 2))));
    }

    /** A cap is softer than a flat meniscus against a change of volume. This much gas makes up the difference. */
    @Override
    public double startingP() {
        return 8 - 2 * Math.cos(angle()) * Math.pow(1 + Math.cos(angle()), 2);
    }

    @Override
    public LiquidOperator liquid(ViscousModel viscosity, double oh) {
        return new CapOperator(
                basis().inertia(), viscosity == ViscousModel.NONE ? List.of() : basis().viscous(viscosity), oh);
    }

    @Override
    public LiquidFlow flow(ViscousModel viscosity, double oh, Complex zeta, ComplexVector coefficients) {
        return new CapFlow(angle(), viscosity, oh, zeta, coefficients);
    }

    @Override
    public int termsForRoot(Complex zeta, double oh) {
        return zeta.abs() > 12 || oh > 0.06 ? CapTable.TERMS : terms;
    }

    @Override
    public List<Integer> termCountsForResponse(double omega) {
        return List.of(20, CapTable.TERMS);
    }

    @Override
    public List<Integer> termCountsForPluck() {
        return List.of(20, CapTable.TERMS);
    }

    @Override
    public Tolerances tolerances() {
        return new Tolerances(1e-2, 1e-3, 5e-3);
    }

    @Override
    public void requireResolved(double rate, double oh) {
        if (rate > HIGHEST_OMEGA) {
            throw new NotConvergedException("With a bulge, ω is resolved up to " + Numbers.brief(HIGHEST_OMEGA)
                    + " only; lower the frequency, or make the meniscus flat.");
        }
        if (oh > 0 && rate > CapTable.MAX_S * oh) {
            throw new NotConvergedException("With a bulge, the boundary layer at Oh = " + Numbers.format(oh, 2)
                    + " is too thin to resolve; use the potential model.");
        }
    }
}
