package gaspocket.solver.bulge;

import gaspocket.numerics.BSplines;
import gaspocket.numerics.BorderedBandMatrix;
import gaspocket.solver.equation.ViscousModel;
import java.util.stream.DoubleStream;

/**
 * The stream functions in which the liquid over a cap is solved: tensor B-splines that leave the cap still, followed by one
 * ψₙ for each shape, which carries the cap's motion exactly.
 *
 * <p>The coordinates are toroidal: h = 1/(cosh α − cos β), r = h sinh α, z = h sin β. The axis is α = 0, the rim α = ∞, the
 * wall β = 0 and the cap β = π − θ. Infinity is the corner α = β = 0.
 */
final class StreamFunctions {
    /**
     * How fine the splines are.
     *
     * @param nearRatio by which the largest knots shrink. A heavily damped mode sends viscous waves several radii out
     * @param ratio by which the other knots shrink toward the corner and the cap; above 2 it loses a digit
     * @param corner the smallest knot at the axis and the wall
     * @param cap the smallest at the cap
     * @param step in α, which grows in proportion past 1, up to {@code last}
     * @param gaussPoints of the rule on each interval
     */
    record Grid(
            int terms,
            int degree,
            double nearRatio,
            double ratio,
            double corner,
            double cap,
            double step,
            double last,
            int gaussPoints) {
        /** For pictures of the flow. */
        static final Grid COARSE = new Grid(16, 4, 2, 2, 1e-2, 1e-3, 0.15, 9, 5);

        /** For the table. */
        static final Grid FINE = new Grid(CapTable.TERMS, 5, 1.22, 1.8, 1e-4, 1e-4, 0.08, 16, 8);
    }

    /** The functions that are not zero at one place: their numbers, rising, and ψ_α, ψ_β, ψ_αα and Lψ of each. */
    static final class Point {
        final double alpha;
        final double beta;
        final double h;
        final double r;
        final int[] numbers;
        final double[] byAlpha;
        final double[] byBeta;
        final double[] twiceByAlpha;
        final double[] stokes;
        int count;

        private final double alphaFactor;
        private final double betaFactor;

        private Point(double alpha, double beta, int most) {
            this.alpha = alpha;
            this.beta = beta;
            h = 1 / (2 * Math.pow(Math.sinh(alpha / 2), 2) + 2 * Math.pow(Math.sin(beta / 2), 2));
            r = h * Math.sinh(alpha);
            alphaFactor = r - 1 / Math.tanh(alpha);
            betaFactor = h * Math.sin(beta);
            numbers = new int[most];
            byAlpha = new double[most];
            byBeta = new double[most];
            twiceByAlpha = new double[most];
            stokes = new double[most];
        }

        private void add(int number, double a, double b, double aa, double bb) {
            numbers[count] = number;
            byAlpha[count] = a;
            byBeta[count] = b;
            twiceByAlpha[count] = aa;
            stokes[count++] = aa + bb + alphaFactor * a + betaFactor * b;
        }
    }

    final Grid grid;
    final double capBeta;
    final BSplines alphas;
    final BSplines betas;
    private final int droppedAtWall;
    private final int across;

    /** {@code angle} is θ, in radians. */
    StreamFunctions(Grid grid, double angle, ViscousModel model) {
        this.grid = grid;
        capBeta = Math.PI - angle;
        DoubleStream outward =
                DoubleStream.iterate(3 * grid.step, a -> a < grid.last, a -> a + grid.step * Math.max(1, a));
        alphas = splines(DoubleStream.concat(shrinking(2 * grid.step, grid.corner), outward));
        // The knots are shares of the cap's β, so that everything is smooth in θ.
        betas = splines(DoubleStream.concat(
                        shrinking(0.5, grid.corner / Math.PI),
                        shrinking(0.5, grid.cap / Math.PI).map(share -> 1 - share))
                .map(share -> share * capBeta));
        // Dropping one spline at an edge fixes ψ there, and dropping two also stops the slip.
        droppedAtWall = model == ViscousModel.NONE ? 1 : 2;
        across = betas.count() - droppedAtWall - (model == ViscousModel.NO_SLIP ? 2 : 1);
    }

    private DoubleStream shrinking(double from, double smallest) {
        return DoubleStream.concat(
                DoubleStream.iterate(
                        from, x -> x * grid.ratio > smallest, x -> x / (x > 0.02 ? grid.nearRatio : grid.ratio)),
                DoubleStream.of(0));
    }

    private BSplines splines(DoubleStream knots) {
        return new BSplines(grid.degree, knots.distinct().sorted().toArray());
    }

    /** How many splines there are. The first two and last two in α are dropped. */
    int inner() {
        return (alphas.count() - 4) * across;
    }

    BorderedBandMatrix emptyMatrix() {
        return new BorderedBandMatrix(inner(), grid.degree * (across + 1), grid.terms);
    }

    Point at(double alpha, double beta) {
        Point point = new Point(alpha, beta, (grid.degree + 1) * (grid.degree + 1) + grid.terms);
        int firstAlpha = alphas.intervalOf(alpha);
        int firstBeta = betas.intervalOf(beta);
        double[][] f = alphas.at(firstAlpha, alpha);
        double[][] g = betas.at(firstBeta, beta);
        for (int i = 0; i <= grid.degree && alpha <= alphas.knot(alphas.intervals()); i++) {
            for (int j = 0; j <= grid.degree; j++) {
                int row = firstAlpha + i - 2;
                int column = firstBeta + j - droppedAtWall;
                if (row >= 0 && row < alphas.count() - 4 && column >= 0 && column < across) {
                    point.add(
                            row * across + column,
                            f[1][i] * g[0][j],
                            f[0][i] * g[1][j],
                            f[2][i] * g[0][j],
                            f[0][i] * g[2][j]);
                }
            }
        }
        double k = Math.PI / capBeta;
        double[] blend = {
            Math.pow(Math.sin(k * beta / 2), 2), k / 2 * Math.sin(k * beta), k * k / 2 * Math.cos(k * beta)
        };
        addSource(point, blend);
        addShapes(point, blend);
        return point;
    }

    /** ψ₀ = A/8(A + B), with A = cosh⁴(α/2) − 1 and B = 3b/(1 + 2b). It alone carries volume to infinity. */
    private void addSource(Point point, double[] b) {
        double s = Math.pow(Math.sinh(point.alpha / 2), 2);
        double sinh = Math.sinh(point.alpha);
        double[] first = {s * (s + 2), (s + 1) * sinh, sinh * sinh / 2 + (s + 1) * (1 + 2 * s)};
        double d = 1 + 2 * b[0];
        double[] second = {3 * b[0] / d, 3 * b[1] / (d * d), 3 * b[2] / (d * d) - 12 * b[1] * b[1] / (d * d * d)};
        double sum = first[0] + second[0];
        double scale = 1 / (8 * sum * sum);
        point.add(
                inner(),
                scale * first[1] * second[0],
                -scale * first[0] * second[1],
                scale * second[0] * (first[2] - 2 * first[1] * first[1] / sum),
                -scale * first[0] * (second[2] - 2 * second[1] * second[1] / sum));
    }

    /** ψₙ = b·u(1 − u)²Pₙ₋₁^(1,2)(1 − 2u)/4n(n + 1), with u = tanh²(α/2). */
    private void addShapes(Point point, double[] b) {
        double xi = Math.tanh(point.alpha / 2);
        double u = xi * xi;
        double rest = 1 / Math.pow(Math.cosh(point.alpha / 2), 2);
        double[] envelope = {u * rest * rest, rest * (1 - 3 * u), 6 * u - 4};
        double slope = xi * rest;
        double bend = rest * (1 - 3 * u) / 2;
        double[] previous = new double[3];
        double[] jacobi = {1, 0, 0};
        for (int n = 1; n < grid.terms; n++) {
            double scale = 1.0 / (4 * n * (n + 1));
            double value = scale * envelope[0] * jacobi[0];
            double byU = scale * (envelope[1] * jacobi[0] + envelope[0] * jacobi[1]);
            double twiceByU = scale * (envelope[2] * jacobi[0] + 2 * envelope[1] * jacobi[1] + envelope[0] * jacobi[2]);
            point.add(
                    inner() + n,
                    b[0] * byU * slope,
                    b[1] * value,
                    b[0] * (twiceByU * slope * slope + byU * bend),
                    b[2] * value);
            // The three-term recurrence from degree n − 1 to n, with its derivatives in u.
            double s = 2 * n + 1;
            double divisor = 2.0 * n * (n + 3) * s;
            double linear = (s + 1) * s * (s + 2) / divisor;
            double factor = linear * (1 - 2 * u) - 3 * (s + 1) / divisor;
            double back = 2.0 * n * (n + 1) * (s + 2) / divisor;
            double[] next = new double[3];
            for (int order = 0; order < 3; order++) {
                next[order] = factor * jacobi[order]
                        - back * previous[order]
                        - (order == 0 ? 0 : 2 * order * linear * jacobi[order - 1]);
            }
            previous = jacobi;
            jacobi = next;
        }
    }
}
