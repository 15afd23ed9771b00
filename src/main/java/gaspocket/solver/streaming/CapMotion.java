package gaspocket.solver.streaming;

import gaspocket.solver.spline.StreamValue;
import org.apache.commons.math3.complex.Complex;

/** The driven motion at one point of the cap, and what it asks of the steady flow ψ₂ there. A prime is a slope along the arc. */
final class CapMotion {
    private final double r;
    private final double curvature;
    private final double omega;
    private final Complex normal;
    private final Complex tangential;
    private final Complex tangentialSlope;
    private final Complex bend;

    /** η and η′. */
    private final Complex elevation;

    private final Complex elevationSlope;

    /** The weights of a test function's w_t and w_t′ in B. */
    record Shear(double onSlip, double onSlipSlope) {}

    CapMotion(StreamValue real, StreamValue imaginary, double curvature, double omega) {
        r = real.r();
        this.curvature = curvature;
        this.omega = omega;
        StreamValue.OnCap re = real.onCap(curvature);
        StreamValue.OnCap im = imaginary.onCap(curvature);
        normal = new Complex(re.normal(), im.normal());
        tangential = new Complex(re.tangential(), im.tangential());
        tangentialSlope = new Complex(re.tangentialSlope(), im.tangentialSlope());
        bend = new Complex(re.bend(), im.bend());
        elevation = normal.divide(new Complex(0, omega));
        elevationSlope = new Complex(re.normalSlope(), im.normalSlope()).divide(new Complex(0, omega));
    }

    /** ⟨ab⟩. */
    private static double mean(Complex a, Complex b) {
        return a.multiply(b.conjugate()).getReal() / 2;
    }

    /** The ψ₂ at which no liquid crosses a clean meniscus. */
    double valueThatCancelsDrift() {
        return r * normal.multiply(tangential.conjugate()).getImaginary() / (2 * omega);
    }

    /** The ∂ψ₂/∂n at which a tracer on a meniscus with no slip stays put. */
    double slopeThatCancelsDrift() {
        return -mean(elevation, bend);
    }

    /**
     * B = ∫ ⟨η iω u_t w_t + σₙ (η r w_t)′/r + η(τ_t − τₙ) w_t′ + η(τ_θ − τₙ) w_t r′/r⟩ r ds.
     *
     * @param stress σₙ, the surface's restoring stress −(η″ + η′r′/r + 2k²η)
     */
    Shear meanShear(double oh, Complex stress) {
        double spread = Math.sqrt(Math.max(0, 1 - Math.pow(r * curvature, 2))) / r;
        Complex along = tangentialSlope.add(normal.multiply(curvature)).multiply(2 * oh);
        Complex around =
                tangential.multiply(spread).add(normal.multiply(curvature)).multiply(2 * oh);
        Complex across = along.add(around).negate();
        return new Shear(
                mean(elevation, tangential.multiply(new Complex(0, omega)))
                        + mean(stress, elevationSlope)
                        + spread * mean(elevation, stress.add(around).subtract(across)),
                mean(elevation, stress.add(along).subtract(across)));
    }
}
