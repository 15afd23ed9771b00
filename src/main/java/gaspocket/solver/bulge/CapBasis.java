package gaspocket.solver.bulge;

import gaspocket.numerics.JacobiPolynomials;
import gaspocket.numerics.Quadrature;
import gaspocket.numerics.SymmetricMatrix;
import gaspocket.solver.equation.MeniscusBasis;
import gaspocket.solver.equation.ViscousModel;
import gaspocket.solver.flatwall.FlatWall;
import gaspocket.solver.spline.CapShapes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The {@link CapShapes}: the flat meniscus's φₙ(ξ) over w², as displacements along a cap's normal. They keep H = c₀/4, but S is full. */
public final class CapBasis implements MeniscusBasis {
    private final TabulatedMeniscus cap;
    private final MeniscusBasis flat;
    private final double tauSquared;
    private final double[] surfaceEnergy;
    private final double[] inertia;
    private final Map<ViscousModel, List<double[]>> viscous = new ConcurrentHashMap<>();

    public CapBasis(TabulatedMeniscus cap) {
        this.cap = cap;
        flat = new FlatWall(false, 0, cap.terms()).basis();
        tauSquared = Math.pow(Math.tan(cap.angle() / 2), 2);
        inertia = cap.matrices(ViscousModel.NONE)[0];
        surfaceEnergy = new double[inertia.length];
        // The integrand is a polynomial of degree 4N + 7 or less, which this rule takes exactly.
        new Quadrature()
                .cover(0, 1, 2 * TabulatedMeniscus.MOST_TERMS + 6, xi -> 1)
                .nodes()
                .forEach(this::addSurfaceEnergy);
    }

    /** S = ∫ (η_ξ² − 2 sin²θ w²η²) ξ dξ. */
    private void addSurfaceEnergy(Quadrature.Node node) {
        double xi = node.x();
        double u = xi * xi;
        double w = stretch(xi);
        double[] eta = new double[size()];
        double[] slope = new double[size()];
        // φₙ = (1 − u)Pₙ^(0,1)/(2n + 2), and its slope is −ξPₙ^(1,0).
        double[] shapes = JacobiPolynomials.values(0, 1, 1 - 2 * u, size());
        double[] slopes = JacobiPolynomials.values(1, 0, 1 - 2 * u, size());
        for (int n = 0; n < eta.length; n++) {
            eta[n] = (1 - u) * shapes[n] / (2 * n + 2) / (w * w);
            slope[n] = -xi * slopes[n] / (w * w) + eta[n] * 4 * tauSquared * xi / (1 + tauSquared * u);
        }
        double softening = 2 * Math.pow(Math.sin(cap.angle()) * w, 2);
        for (int i = 0; i < eta.length; i++) {
            for (int j = 0; j <= i; j++) {
                surfaceEnergy[SymmetricMatrix.index(i, j)] +=
                        node.weight() * xi * (slope[i] * slope[j] - softening * eta[i] * eta[j]);
            }
        }
    }

    /** w, the arc of the cap for a unit step in ξ. */
    private double stretch(double xi) {
        return (1 + tauSquared) / (1 + tauSquared * xi * xi);
    }

    /** The Cⱼ of {@link PoleFunctions} at this angle. */
    List<double[]> viscous(ViscousModel model) {
        return viscous.computeIfAbsent(model, missing -> List.of(cap.matrices(model)));
    }

    @Override
    public int size() {
        return cap.terms();
    }

    @Override
    public double[] surfaceEnergy() {
        return surfaceEnergy;
    }

    @Override
    public double[] inertia() {
        return inertia;
    }

    @Override
    public double[] volume() {
        return flat.volume();
    }

    @Override
    public double[] volumeSquared() {
        return flat.volumeSquared();
    }

    @Override
    public double[] shapes(double xi) {
        double square = Math.pow(stretch(xi), 2);
        return Arrays.stream(flat.shapes(xi)).map(value -> value / square).toArray();
    }

    /** At the rim w = 1 and each shape vanishes, so the tilts are those of the flat meniscus. */
    @Override
    public double[] rimTilts() {
        return flat.rimTilts();
    }

    @Override
    public double area(double xi) {
        return Math.pow(stretch(xi), 2) * xi;
    }
}
