package gaspocket.solver.spline;

/** A real stream function ψ and its derivatives at a distance r from the axis. */
public record StreamValue(double r, double psi, double byR, double byZ, double byRr, double byRz, double byZz) {
    public double radial() {
        return -byZ / r;
    }

    public double axial() {
        return byR / r;
    }

    /** ∂u_r/∂z − ∂u_z/∂r. */
    public double vorticity() {
        return -(byRr - byR / r + byZz) / r;
    }

    /**
     * The motion on a cap. The normal points into the liquid; the tangent, and the arc by which slopes are taken, run toward the rim.
     *
     * @param bend ∂²ψ/∂n²
     */
    public record OnCap(double normal, double tangential, double normalSlope, double tangentialSlope, double bend) {}

    /** For a point on a cap of this curvature, sin θ. */
    public OnCap onCap(double curvature) {
        double sin = r * curvature;
        double cos = Math.sqrt(Math.max(0, 1 - sin * sin));
        double byT = cos * byR - sin * byZ;
        double byN = sin * byR + cos * byZ;
        double byTt = cos * cos * byRr - 2 * sin * cos * byRz + sin * sin * byZz;
        double byTn = sin * cos * (byRr - byZz) + (cos * cos - sin * sin) * byRz;
        return new OnCap(
                byT / r,
                -byN / r,
                (byTt - curvature * byN - byT * cos / r) / r,
                (byN * cos / r - byTn - curvature * byT) / r,
                byRr + byZz - byTt);
    }
}
