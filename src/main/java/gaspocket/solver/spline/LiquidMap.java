package gaspocket.solver.spline;

import gaspocket.numerics.BSplines;
import java.util.Optional;

/**
 * Coordinates (p, q) that cover the liquid over a cap, with splines in each. The axis is p = 0, and the cap is the least q. Lengths are in
 * mouth radii, and z is the height above the wall.
 */
public interface LiquidMap {
    /** θ, in radians. */
    double angle();

    BSplines inP();

    BSplines inQ();

    Place at(double p, double q);

    /** The (p, q) of a point; empty in the gas or the solid. */
    Optional<double[]> locate(double r, double z);

    /** Whether the product of spline i in p and spline j in q would move a wall. */
    boolean touchesWall(int i, int j);

    /** Whether the cell of interval i in p and j in q holds liquid. */
    boolean isLiquid(int i, int j);

    /**
     * A point and the chain rule there.
     *
     * @param area of the liquid for a unit area in (p, q)
     * @param chain the derivatives by r, z, rr, rz and zz, each as weights of those by p, q, pp, pq and qq
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared or modified
    record Place(double r, double z, double area, double[][] chain) {
        /** From r and z, each with its derivatives by p, q, pp, pq and qq. */
        static Place of(double[] r, double[] z) {
            double area = r[1] * z[2] - r[2] * z[1];
            double[] byR = {z[2] / area, -z[1] / area, 0, 0, 0};
            double[] byZ = {-r[2] / area, r[1] / area, 0, 0, 0};
            double[][] chain = {byR, byZ, second(byR, byR), second(byR, byZ), second(byZ, byZ)};
            for (int k = 2; k < 5; k++) {
                double[] row = chain[k];
                double bendOfR = row[2] * r[3] + row[3] * r[4] + row[4] * r[5];
                double bendOfZ = row[2] * z[3] + row[3] * z[4] + row[4] * z[5];
                row[0] = -bendOfR * byR[0] - bendOfZ * byZ[0];
                row[1] = -bendOfR * byR[1] - bendOfZ * byZ[1];
            }
            return new Place(r[0], z[0], area, chain);
        }

        private static double[] second(double[] a, double[] b) {
            return new double[] {0, 0, a[0] * b[0], a[0] * b[1] + a[1] * b[0], a[1] * b[1]};
        }

        /** A function here, from its value and its derivatives by p, q, pp, pq and qq. */
        public StreamValue value(double[] inMap) {
            double[] sums = new double[5];
            for (int k = 0; k < 5; k++) {
                for (int l = 0; l < 5; l++) {
                    sums[k] += chain[k][l] * inMap[l + 1];
                }
            }
            return new StreamValue(r, inMap[0], sums[0], sums[1], sums[2], sums[3], sums[4]);
        }
    }
}
