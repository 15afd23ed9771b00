package gaspocket.solver.flatwall;

import gaspocket.numerics.SymmetricMatrix;
import gaspocket.solver.equation.MeniscusBasis;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shapes of a flat meniscus whose Hankel transforms vₙ are known. */
public abstract class FlatWallBasis implements MeniscusBasis {
    final FlatWall wall;
    /** S, the surface energy. */
    final double[] surfaceEnergy;
    /** M = ∫ vᵢvⱼ dk, the liquid's inertia, with vₙ the Hankel transform of φₙ. */
    final double[] inertia;
    /** G = ∫ k²vᵢvⱼ dk, the dissipation in the bulk. */
    final double[] dissipation;
    /** The volume change H of each shape. */
    final double[] volume;

    private double @Nullable [] volumeSquared;

    private final Map<BoundaryLayer, HankelQuadrature> rules = new EnumMap<>(BoundaryLayer.class);

    FlatWallBasis(FlatWall wall) {
        this.wall = wall;
        surfaceEnergy = new double[SymmetricMatrix.index(wall.terms(), 0)];
        inertia = new double[surfaceEnergy.length];
        dissipation = new double[surfaceEnergy.length];
        volume = new double[wall.terms()];
    }

    @Override
    public int size() {
        return wall.terms();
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
    public double area(double r) {
        return r;
    }

    @Override
    public double[] volume() {
        return volume;
    }

    /** The vₙ(k), followed by the transforms of the meniscus's radial velocity if the layer lets it slip. */
    abstract HankelTransforms transforms(BoundaryLayer layer);

    synchronized HankelQuadrature quadrature(BoundaryLayer layer) {
        return rules.computeIfAbsent(layer, missing -> new HankelQuadrature(transforms(missing)));
    }

    @Override
    public synchronized double[] volumeSquared() {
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
}
