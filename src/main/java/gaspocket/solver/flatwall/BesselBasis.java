package gaspocket.solver.flatwall;

import gaspocket.numerics.Bessel;
import gaspocket.numerics.SymmetricMatrix;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The paper's basis φₙ = J₀(jₙr), whose transform is jₙJ₁(jₙ) J₀(k)/(jₙ² − k²).
 *
 * <p>The paper is Gelderblom, Zijlstra, van Wijngaarden and Prosperetti, Phys. Fluids 24, 122101 (2012).
 */
final class BesselBasis extends FlatWallBasis implements HankelTransforms {
    private final double[] zeros;

    /** jₙJ₁(jₙ), which is minus the slope of φₙ at the rim. */
    private final double[] slopes;

    BesselBasis(FlatWall wall) {
        super(wall);
        zeros = new double[wall.terms()];
        slopes = new double[wall.terms()];
        for (int n = 0; n < zeros.length; n++) {
            zeros[n] = Bessel.zero(n + 1);
            slopes[n] = zeros[n] * Bessel.sequence(zeros[n], 0, 2)[1];
            surfaceEnergy[SymmetricMatrix.index(n, n)] = slopes[n] * slopes[n] / 2;
            volume[n] = 2 * slopes[n] / (zeros[n] * zeros[n]);
        }
        // The paper's closed forms for f and g are ₂F₃ series, which lose every digit in doubles by the seventh zero.
        // One complex kernel gives both integrals: M as its real part, and G as its imaginary part.
        SymmetricMatrix both = quadrature(BoundaryLayer.NO_SLIP)
                .integrate(List.of(k -> new Complex(1, k * k)))
                .get(0);
        System.arraycopy(both.re, 0, inertia, 0, inertia.length);
        System.arraycopy(both.im, 0, dissipation, 0, dissipation.length);
    }

    @Override
    public double[] shapes(double r) {
        return Arrays.stream(zeros)
                .map(zero -> Bessel.sequence(zero * r, 0, 1)[0])
                .toArray();
    }

    @Override
    public double[] rimTilts() {
        return slopes.clone();
    }

    @Override
    HankelTransforms transforms(BoundaryLayer layer) {
        return this;
    }

    @Override
    public int count() {
        return zeros.length;
    }

    @Override
    public double order(int n) {
        return 0;
    }

    @Override
    public double factor(int n, double k) {
        return slopes[n] / ((zeros[n] - k) * (zeros[n] + k));
    }

    @Override
    public double regularFrom() {
        return 40 + 1.5 * zeros[zeros.length - 1];
    }
}
