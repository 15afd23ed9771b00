package gaspocket.solver.spline;

import gaspocket.numerics.BSplines;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The liquid in and over a neck. The coordinates cover an L: the tube p &lt; 1, −ℓ &lt; q &lt; 0, and the half-space q &gt; 0. A shear bends
 * the tube's floor into the cap:
 *
 * <pre>r = p,  z = q + c(p)·χ(p, q)</pre>
 *
 * Here c is the cap's height over its rim, continued as −tan θ·(p − 1)/p². χ is 1 in the tube and sin²(β/2) above it, where β is the angle
 * under which the mouth is seen.
 */
public final class NeckMap implements LiquidMap {
    private final double angle;
    private final double length;
    private final BSplines inP;
    private final BSplines inQ;

    /** A liquid that is not {@code viscous} may slip along the walls. */
    public NeckMap(double angle, double length, Grid grid, boolean viscous) {
        this.angle = angle;
        this.length = length;
        // The creases leave the slope continuous, or for a liquid that slips only the value.
        int repeats = grid.degree() - (viscous ? 2 : 1);
        double growth = grid.growth();
        DoubleUnaryOperator inTube =
                distance -> Math.max(grid.widest(), distance < 3 ? (growth - 1) * distance : distance);
        inP = Knots.splines(
                grid.degree(),
                1,
                repeats,
                Knots.graded(1, 0, grid.thinnest(), growth, distance -> grid.widest()),
                outward(1, grid));
        inQ = Knots.splines(
                grid.degree(),
                0,
                repeats,
                Knots.graded(-length, -length / 2, grid.thinnest(), growth, inTube),
                Knots.graded(0, -length / 2, grid.thinnest(), growth, inTube),
                outward(0, grid));
    }

    private static DoubleStream outward(double start, Grid grid) {
        return DoubleStream.concat(
                Knots.graded(start, start + 3, grid.thinnest(), grid.growth(), grid::widestAt),
                DoubleStream.iterate(6, distance -> distance < 2.5 * grid.far(), distance -> 2.5 * distance)
                        .map(distance -> start + distance));
    }

    @Override
    public double angle() {
        return angle;
    }

    @Override
    public BSplines inP() {
        return inP;
    }

    @Override
    public BSplines inQ() {
        return inQ;
    }

    @Override
    public boolean touchesWall(int i, int j) {
        return inP.knot(i + 1) > 1 && inQ.knot(j - inQ.degree()) < 0;
    }

    @Override
    public boolean isLiquid(int i, int j) {
        return inP.knot(i) < 1 || inQ.knot(j) >= 0;
    }

    @Override
    public Place at(double p, double q) {
        return Place.of(new double[] {p, 1, 0, 0, 0, 0}, height(p, q));
    }

    /** z, and its derivatives by p, q, pp, pq and qq. */
    private double[] height(double p, double q) {
        double[] c = cap(p);
        double[] chi = q <= 0 ? new double[] {p <= 1 ? 1 : 0, 0, 0, 0, 0, 0} : fade(p, q);
        return new double[] {
            q + c[0] * chi[0],
            c[1] * chi[0] + c[0] * chi[1],
            1 + c[0] * chi[2],
            c[2] * chi[0] + 2 * c[1] * chi[1] + c[0] * chi[3],
            c[1] * chi[2] + c[0] * chi[4],
            c[0] * chi[5]
        };
    }

    /** c, with two derivatives. */
    private double[] cap(double p) {
        if (p > 1) {
            double slope = -Math.tan(angle);
            return new double[] {
                slope * (p - 1) / (p * p), slope * (2 - p) / (p * p * p), slope * (2 * p - 6) / (p * p * p * p)
            };
        }
        double k = Math.sin(angle);
        double cos = Math.sqrt(1 - k * k * p * p);
        return new double[] {k * (1 - p * p) / (cos + Math.cos(angle)), -k * p / cos, -k / (cos * cos * cos)};
    }

    /** χ and its derivatives. β is the imaginary part of log((x − 1)/(x + 1)) at x = p + iq, which gives its own. */
    private static double[] fade(double p, double q) {
        Complex x = new Complex(p, q);
        Complex first = x.multiply(x).subtract(1).reciprocal().multiply(2);
        Complex second = first.multiply(first).multiply(x).negate();
        double w = p * p + q * q - 1;
        double size = Math.sqrt(w * w + 4 * q * q);
        double slope = q / size;
        double bend = w / size / 2;
        double byP = first.getImaginary();
        double byQ = first.getReal();
        return new double[] {
            0.5 - bend,
            slope * byP,
            slope * byQ,
            bend * byP * byP + slope * second.getImaginary(),
            bend * byP * byQ + slope * second.getReal(),
            bend * byQ * byQ - slope * second.getImaginary()
        };
    }

    @Override
    public Optional<double[]> locate(double r, double z) {
        double floor = r <= 1 ? cap(r)[0] : 0;
        double q = z - floor;
        if (q < (r <= 1 ? -length : 0) - 1e-9) {
            return Optional.empty();
        }
        // Newton's method. Above the wall z rises steadily with q, and a step is kept from falling through the wall's
        // plane.
        for (int step = 0; q > 0 && angle != 0 && step < 40; step++) {
            double[] height = height(r, q);
            double change = (z - height[0]) / height[2];
            q = Math.max(q / 4, q + change);
            if (Math.abs(change) < 1e-11) {
                break;
            }
        }
        return Optional.of(new double[] {r == 1 ? Math.nextDown(1.0) : r, Math.max(q, r <= 1 ? -length : 0)});
    }
}
