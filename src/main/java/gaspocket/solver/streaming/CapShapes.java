package gaspocket.solver.streaming;

import gaspocket.numerics.JacobiPolynomials;
import gaspocket.solver.bulge.TabulatedMeniscus;

/** The surface's restoring stress in each shape of a cap, in closed form, since splines would have to give a third derivative. */
final class CapShapes {
    private CapShapes() {}

    /**
     * −(∇²η + 2k²η) at a distance r from the axis, for η = φₙ(ξ)/w². The place ξ is conformal, so the cap's ∇² is the plane's over w².
     */
    static double[] restoringStresses(double angle, double r, int terms) {
        double u = Math.pow(TabulatedMeniscus.place(angle, r), 2);
        double t = Math.pow(Math.tan(angle / 2), 2);
        // g = 1/w², with its derivatives in u.
        double root = (1 + t * u) / (1 + t);
        double g = root * root;
        double gSlope = 2 * root * t / (1 + t);
        double gBend = 2 * Math.pow(t / (1 + t), 2);
        double[] shapes = JacobiPolynomials.values(0, 1, 1 - 2 * u, terms);
        double[] slopes = JacobiPolynomials.values(1, 0, 1 - 2 * u, terms);
        double[] bends = JacobiPolynomials.values(2, 1, 1 - 2 * u, terms);
        double[] stresses = new double[terms];
        for (int n = 0; n < terms; n++) {
            double phi = (1 - u) * shapes[n] / (2 * n + 2);
            double phiSlope = -slopes[n] / 2;
            double phiBend = n == 0 ? 0 : (n + 2) * bends[n - 1] / 2;
            double slope = phiSlope * g + phi * gSlope;
            double bend = phiBend * g + 2 * phiSlope * gSlope + phi * gBend;
            stresses[n] = -g * (4 * (slope + u * bend) + 2 * Math.pow(Math.sin(angle), 2) * phi);
        }
        return stresses;
    }
}
