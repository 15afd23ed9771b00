package gaspocket.solver.flatwall;

import gaspocket.numerics.JacobiPolynomials;
import gaspocket.numerics.SymmetricMatrix;
import java.util.stream.IntStream;

/**
 * φₙ = rᵐ(1 − r²) Pₙ^(m,1)(1 − 2r²)/(2n + 2), whose transform is J_μ(k)/k² with μ = m + 2n + 2.
 *
 * <p>Weber and Schafheitlin's integral is in Watson, A Treatise on the Theory of Bessel Functions, 2nd ed. (1944), §13.41, and Euler's mean
 * in Hardy, Divergent Series (1949), chapter 8.
 */
final class JacobiBasis extends FlatWallBasis {
    /**
     * Euler's mean of the last partial sums. Viscosity leaves a weak singularity at the rim, which makes the plain
     * series for η oscillate about its limit, worst on the axis.
     */
    private static final double[] TAPER = {15 / 16.0, 11 / 16.0, 5 / 16.0, 1 / 16.0};

    /** Shorter series are not tapered, because their last terms still matter. It is the fewest that FlatWall picks. */
    private static final int FEWEST_TO_TAPER = 16;

    JacobiBasis(FlatWall wall) {
        super(wall);
        for (int i = 0; i < wall.terms(); i++) {
            surfaceEnergy[SymmetricMatrix.index(i, i)] = 0.5 / besselOrder(i);
            for (int j = 0; j <= i; j++) {
                inertia[SymmetricMatrix.index(i, j)] = 6 * weberSchafheitlin(besselOrder(i), besselOrder(j), 2);
                dissipation[SymmetricMatrix.index(i, j)] = weberSchafheitlin(besselOrder(i), besselOrder(j), 1);
            }
        }
        volume[0] = wall.azimuthal() == 0 ? 0.25 : 0;
    }

    private int besselOrder(int n) {
        return wall.azimuthal() + 2 * n + 2;
    }

    /**
     * ∫ J_μ J_ν k^(−2p) dk / Γ(2p), for even μ − ν. The Gamma functions of the closed form cancel to a short product,
     * which cannot overflow.
     */
    private static double weberSchafheitlin(int mu, int nu, int p) {
        double mean = (mu + nu) / 2.0;
        int gap = (mu - nu) / 2;
        double value = (gap % 2 == 0 ? 1 : -1) / Math.PI;
        for (int j = 0; j < p; j++) {
            double square = (j + 0.5) * (j + 0.5);
            value /= 4 * (mean * mean - square) * (square - gap * gap);
        }
        return value;
    }

    @Override
    public double[] shapes(double r) {
        int m = wall.azimuthal();
        double x = 1 - 2 * r * r;
        double envelope = Math.pow(r, m) * (1 - r * r);
        double[] values = JacobiPolynomials.values(m, 1, x, size());
        for (int n = 0; n < values.length; n++) {
            values[n] = envelope * values[n] / (2 * n + 2);
        }
        if (values.length >= FEWEST_TO_TAPER) {
            for (int i = 0; i < TAPER.length; i++) {
                values[values.length - TAPER.length + i] *= TAPER[i];
            }
        }
        return values;
    }

    @Override
    public double[] rimTilts() {
        return IntStream.range(0, size()).mapToDouble(n -> n % 2 == 0 ? 1 : -1).toArray();
    }

    @Override
    HankelTransforms transforms(BoundaryLayer layer) {
        int terms = size();
        return new HankelTransforms() {
            @Override
            public int count() {
                return terms + layer.slipTerms(terms);
            }

            @Override
            public double order(int n) {
                return n < terms ? besselOrder(n) : BoundaryLayer.slipOrder(n - terms);
            }

            @Override
            public double factor(int n, double k) {
                return n < terms ? 1 / (k * k) : 1 / (k * Math.sqrt(k));
            }

            @Override
            public double regularFrom() {
                return 20 + 1.5 * Math.max(order(terms - 1), order(count() - 1));
            }
        };
    }
}
