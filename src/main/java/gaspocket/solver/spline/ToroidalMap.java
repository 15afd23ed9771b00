package gaspocket.solver.spline;

import gaspocket.numerics.BSplines;
import java.util.Optional;

/**
 * The liquid over a cap that is pinned at the mouth, in toroidal coordinates: r + iz = coth((p + i(q − π + θ))/2). The cap is q = 0 and the
 * wall q = π − θ. The rim is p = ∞, and infinity is the corner of the axis and the wall.
 */
public final class ToroidalMap implements LiquidMap {
    /** Beyond this p the liquid is taken as solid, which is within 2e^{−p} of the rim. */
    private static final double LAST = 10;

    private final double angle;
    private final double wall;
    private final BSplines inP;
    private final BSplines inQ;

    public ToroidalMap(double angle, Grid grid) {
        this.angle = angle;
        wall = Math.PI - angle;
        // A step in p or q is half as long at the apex, and the corner's cell reaches out to 2 over its size.
        double step = 2 * grid.widest();
        double corner = 1 / grid.far();
        inP = Knots.splines(
                grid.degree(), 0, 0, Knots.graded(0, LAST, corner, grid.growth(), p -> step * Math.max(1, p)));
        inQ = Knots.splines(
                grid.degree(),
                0,
                0,
                Knots.graded(0, wall / 2, grid.thinnest(), grid.growth(), q -> 2.5 * step),
                Knots.graded(wall, wall / 2, corner, grid.growth(), q -> 2.5 * step));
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
        return i >= inP.count() - 2 || j >= inQ.count() - 2;
    }

    @Override
    public boolean isLiquid(int i, int j) {
        return true;
    }

    @Override
    public Place at(double p, double q) {
        double sinhHalf = Math.sinh(p / 2);
        double sinHalf = Math.sin((wall - q) / 2);
        double h = 1 / (sinhHalf * sinhHalf + sinHalf * sinHalf);
        double r = h * sinhHalf * Math.sqrt(1 + sinhHalf * sinhHalf);
        double z = h * sinHalf * Math.cos((wall - q) / 2);
        // With x = r + iz, x′ = (1 − x²)/2 and x″ = −x·x′.
        double slopeRe = (1 - r * r + z * z) / 2;
        double slopeIm = -r * z;
        double bendRe = z * slopeIm - r * slopeRe;
        double bendIm = -r * slopeIm - z * slopeRe;
        return Place.of(
                new double[] {r, slopeRe, -slopeIm, bendRe, -bendIm, -bendRe},
                new double[] {z, slopeIm, slopeRe, bendIm, bendRe, -bendIm});
    }

    @Override
    public Optional<double[]> locate(double r, double z) {
        double turn = Math.atan2(2 * z + 0.0, r * r + z * z - 1);
        double q = wall - (turn < 0 ? turn + 2 * Math.PI : turn);
        return q < -1e-9
                ? Optional.empty()
                : Optional.of(new double[] {Math.log1p(4 * r / ((r - 1) * (r - 1) + z * z)) / 2, Math.max(0, q)});
    }
}
