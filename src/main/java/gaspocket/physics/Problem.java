package gaspocket.physics;

import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Everything but P that decides the dimensionless answer. The equation of motion is T(ζ) c = 0 with
 *
 * <pre>T = S + ζ²M + viscous part + (Pκ/2 − ζ³Ma/4) HHᵀ</pre>
 *
 * @param mach Ma, or 0 when no sound is radiated
 * @param heat absent when the gas is polytropic, so that κ is part of P
 */
record Problem(
        FlowModel model,
        Basis.Key basis,
        double oh,
        double mach,
        @Nullable HeatConduction heat) {
    /** Below this, viscosity changes no digit of a double. */
    private static final double NEGLIGIBLE_OH = 1e-34;

    /** Drops what has no effect, so that problems with one answer are equal and share their cached work. */
    Problem {
        if (model == FlowModel.POTENTIAL || oh < NEGLIGIBLE_OH) {
            model = FlowModel.POTENTIAL;
            oh = 0;
        }
        if (basis.azimuthal() > 0) {
            mach = 0;
            heat = null;
        }
    }

    Problem withTerms(int terms) {
        return new Problem(model, new Basis.Key(basis.method(), basis.azimuthal(), terms), oh, mach, heat);
    }

    Problem withOhTimes(double factor) {
        return new Problem(model, basis, oh * factor, mach, heat);
    }

    Problem withModel(FlowModel other) {
        return new Problem(other, basis, oh, mach, heat);
    }

    boolean lossless() {
        return oh == 0 && mach == 0 && heat == null;
    }

    /** The factor on P, and its derivative with respect to log ζ or log P. */
    HeatConduction.Index index(Complex zeta, double p) {
        return heat == null || p == 0
                ? new HeatConduction.Index(Complex.ONE, Complex.ZERO)
                : heat.at(zeta.multiply(p * heat.diffusion()));
    }

    Equation at(double p) {
        return new Equation(this, basis.basis(), p);
    }
}
