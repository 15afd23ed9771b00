package gaspocket.sealed;

import gaspocket.numerics.Quadrature;
import java.util.List;

/**
 * How readily gas diffuses between a cap on a wall and the liquid far away. The steady flux is πaD times f(θ) times the
 * difference in concentration, with f(θ) = tan(θ/2) + 4∫(1 + cosh 2θs) tanh((π − θ)s)/sinh 2πs ds.
 *
 * <p>It is the flux of an evaporating drop, from Popov, Phys. Rev. E 71, 036313 (2005).
 */
final class CapConductance {
    /** The integrand falls at least as fast as exp(−πs), so what is left beyond s = 8 is under 1e-10. */
    private static final List<Quadrature.Node> NODES =
            new Quadrature().cover(0, 8, 10, s -> 0.5 + s).nodes();

    private CapConductance() {}

    /** For a bulge of at most 90° either way, under a neck of so many radii, which is a resistance in series. */
    static double of(double bulge, double neck) {
        double angle = Math.toRadians(bulge);
        double flush = Math.tan(angle / 2);
        for (Quadrature.Node node : NODES) {
            double s = node.x();
            flush += 4
                    * node.weight()
                    * (1 + Math.cosh(2 * angle * s))
                    * Math.tanh((Math.PI - angle) * s)
                    / Math.sinh(2 * Math.PI * s);
        }
        return 1 / (1 / flush + neck);
    }
}
