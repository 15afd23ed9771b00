package gaspocket.solver.equation;

import gaspocket.numerics.ComplexVector;
import gaspocket.numerics.Eigenpair;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Everything but P that decides the dimensionless answer: see {@link EquationOfMotion}.
 *
 * @param heat absent when the gas is polytropic, so that κ is part of P
 */
public record Eigenproblem(
        Geometry geometry,
        ViscousModel viscosity,
        double oh,
        Surroundings surroundings,
        @Nullable HeatConduction heat) {
    /** The boundary layer's effect goes as √Oh, which below this is under the precision of a double. */
    private static final double NEGLIGIBLE_OH = 1e-34;

    /** Drops what has no effect, so that problems with one answer are equal and share their cached work. */
    public Eigenproblem {
        if (viscosity == ViscousModel.NONE || oh < NEGLIGIBLE_OH) {
            viscosity = ViscousModel.NONE;
            oh = 0;
        }
        if (geometry.azimuthal() > 0) {
            surroundings = LonePit.SILENT;
            heat = null;
        }
    }

    public Eigenproblem withTerms(int terms) {
        return new Eigenproblem(geometry.withTerms(terms), viscosity, oh, surroundings, heat);
    }

    public Eigenproblem withViscosity(ViscousModel other, double otherOh) {
        return new Eigenproblem(geometry, other, otherOh, surroundings, heat);
    }

    /** This problem with no heat conduction, and with sound radiated at the given Ma. */
    public Eigenproblem polytropicWithMach(double mach) {
        return new Eigenproblem(geometry, viscosity, oh, surroundings.withMach(mach), null);
    }

    public Eigenproblem withSurroundings(Surroundings other) {
        return new Eigenproblem(geometry, viscosity, oh, other, heat);
    }

    public boolean isLossless() {
        return oh == 0 && surroundings.mach() == 0 && heat == null;
    }

    /** The factor κ on P, and its derivative with respect to log ζ or log P. */
    public HeatConduction.Index polytropicIndex(Complex zeta, double p) {
        return heat == null || p == 0
                ? new HeatConduction.Index(Complex.ONE, Complex.ZERO)
                : heat.at(zeta.multiply(p * heat.diffusion()));
    }

    /** The gas's energy P·Re κ·|H|²/2, over that plus the surface's c*Sc. */
    public double gasShare(double p, Eigenpair root) {
        MeniscusBasis basis = geometry.basis();
        ComplexVector c = root.vector();
        double gas = p
                / 2
                * polytropicIndex(root.value(), p).value().getReal()
                * Math.pow(c.dot(basis.volume()).abs(), 2);
        return gas / (gas + c.hermitianForm(basis.surfaceEnergy()));
    }

    public EquationOfMotion at(double p) {
        return new EquationOfMotion(this, geometry.basis(), geometry.liquid(viscosity, oh), p);
    }
}
