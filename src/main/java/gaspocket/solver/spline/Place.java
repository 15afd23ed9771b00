package gaspocket.solver.spline;

/**
 * A point of a {@link LiquidMap}, and the chain rule there.
 *
 * @param area of the liquid for a unit area in (p, q)
 * @param p the coordinate p as a function of r and z, with its derivatives; and {@code q} likewise
 */
public record Place(double r, double z, double area, StreamValue p, StreamValue q) {
    /** Inverts r(p, q) and z(p, q) to second order. */
    static Place of(double p, double q, MapValue r, MapValue z) {
        double area = r.byP() * z.byQ() - r.byQ() * z.byP();
        double pByR = z.byQ() / area;
        double qByR = -z.byP() / area;
        double pByZ = -r.byQ() / area;
        double qByZ = r.byP() / area;
        // The second derivatives of r and z with respect to r and z are zero. By the chain rule, the terms in the
        // second derivatives of p and q must therefore cancel the terms below.
        double rRr = r.along(pByR, qByR, pByR, qByR);
        double rRz = r.along(pByR, qByR, pByZ, qByZ);
        double rZz = r.along(pByZ, qByZ, pByZ, qByZ);
        double zRr = z.along(pByR, qByR, pByR, qByR);
        double zRz = z.along(pByR, qByR, pByZ, qByZ);
        double zZz = z.along(pByZ, qByZ, pByZ, qByZ);
        return new Place(
                r.value(),
                z.value(),
                area,
                new StreamValue(
                        r.value(),
                        p,
                        pByR,
                        pByZ,
                        -rRr * pByR - zRr * pByZ,
                        -rRz * pByR - zRz * pByZ,
                        -rZz * pByR - zZz * pByZ),
                new StreamValue(
                        r.value(),
                        q,
                        qByR,
                        qByZ,
                        -rRr * qByR - zRr * qByZ,
                        -rRz * qByR - zRz * qByZ,
                        -rZz * qByR - zZz * qByZ));
    }

    /** A function here, with its derivatives by r and z in place of those by p and q. */
    StreamValue inSpace(MapValue f) {
        return new StreamValue(
                r,
                f.value(),
                f.byP() * p.byR() + f.byQ() * q.byR(),
                f.byP() * p.byZ() + f.byQ() * q.byZ(),
                f.byP() * p.byRr() + f.byQ() * q.byRr() + f.along(p.byR(), q.byR(), p.byR(), q.byR()),
                f.byP() * p.byRz() + f.byQ() * q.byRz() + f.along(p.byR(), q.byR(), p.byZ(), q.byZ()),
                f.byP() * p.byZz() + f.byQ() * q.byZz() + f.along(p.byZ(), q.byZ(), p.byZ(), q.byZ()));
    }
}
