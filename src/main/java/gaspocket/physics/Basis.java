package gaspocket.physics;

import gaspocket.numerics.BoundedCache;
import gaspocket.numerics.ComplexVector;
import gaspocket.numerics.Eigenpair;
import gaspocket.numerics.SymmetricMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Shapes φₙ(r) that vanish at the rim, with the matrices that depend on them alone. Matrices are packed triangles, and
 * are shared: never modify one.
 */
abstract class Basis {
    private static final BoundedCache<Key, Basis> BASES = new BoundedCache<>(24);

    /** What identifies a basis. */
    record Key(Method method, int azimuthal, int terms) {
        Basis basis() {
            return BASES.get(this, key -> method == Method.JACOBI ? new JacobiBasis(key) : new BesselBasis(key));
        }
    }

    final Key key;
    /** S, the surface energy. */
    final double[] stiffness;
    /** M = ∫ vᵢvⱼ dk, the liquid's inertia, with vₙ the Hankel transform of φₙ. */
    final double[] mass;
    /** G = ∫ k²vᵢvⱼ dk, the dissipation in the bulk. */
    final double[] bulk;
    /** The volume change H of each shape. */
    final double[] volume;

    private double @Nullable [] volumeSquared;
    private @Nullable List<Eigenpair> inviscid;
    private final Map<BoundaryLayer, HankelRule> rules = new EnumMap<>(BoundaryLayer.class);

    Basis(Key key) {
        this.key = key;
        stiffness = new double[SymmetricMatrix.index(key.terms, 0)];
        mass = new double[stiffness.length];
        bulk = new double[stiffness.length];
        volume = new double[key.terms];
    }

    int size() {
        return key.terms;
    }

    /** Every φₙ(r), for 0 ≤ r ≤ 1. */
    abstract double[] shapes(double r);

    /** The vₙ(k), followed by the transforms of the meniscus's radial velocity if the layer lets it slip. */
    abstract Transforms transforms(BoundaryLayer layer);

    synchronized HankelRule rule(BoundaryLayer layer) {
        return rules.computeIfAbsent(layer, missing -> new HankelRule(transforms(missing)));
    }

    /** The matrix of HᵢHⱼ, cut after its last entry that is not zero. */
    synchronized double[] volumeSquared() {
        if (volumeSquared == null) {
            int used = (int) Arrays.stream(volume).filter(h -> h != 0).count();
            volumeSquared = new double[SymmetricMatrix.index(used, 0)];
            for (int i = 0; i < used; i++) {
                for (int j = 0; j <= i; j++) {
                    volumeSquared[SymmetricMatrix.index(i, j)] = volume[i] * volume[j];
                }
            }
        }
        return volumeSquared;
    }

    /** Mode n of S c = ω² M c, which is where every label starts. */
    synchronized Eigenpair inviscidMode(int n) {
        if (inviscid == null) {
            inviscid = solveInviscid();
        }
        return inviscid.get(n);
    }

    private List<Eigenpair> solveInviscid() {
        int size = size();
        double[] scale = new double[size];
        Arrays.setAll(scale, i -> 1 / Math.sqrt(stiffness[SymmetricMatrix.index(i, i)]));
        RealMatrix scaled = new Array2DRowRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                scaled.setEntry(i, j, scale[i] * scale[j] * mass[SymmetricMatrix.index(i, j)]);
                scaled.setEntry(j, i, scaled.getEntry(i, j));
            }
        }
        EigenDecomposition eigen = new EigenDecomposition(scaled);
        List<Eigenpair> roots = new ArrayList<>();
        for (int n = 0; n < Math.min(size, Solver.MAX_MODES); n++) {
            double omega = 1 / Math.sqrt(eigen.getRealEigenvalue(n));
            ComplexVector c = ComplexVector.of(eigen.getEigenvector(n)
                    .ebeMultiply(new ArrayRealVector(scale))
                    .toArray());
            Complex unit = c.largest().reciprocal();
            // cᵀSc = 1 before scaling, so cᵀT′c = 2iω·cᵀMc = 2i/ω.
            Complex weight = new Complex(0, 2 / omega).multiply(unit).multiply(unit);
            roots.add(new Eigenpair(new Complex(0, omega), c.times(unit), weight));
        }
        return roots;
    }
}
