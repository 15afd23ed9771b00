package gaspocket.solver.flatwall;

import gaspocket.numerics.BoundedCache;
import gaspocket.numerics.ComplexVector;
import gaspocket.solver.equation.Geometry;
import gaspocket.solver.equation.LiquidFlow;
import gaspocket.solver.equation.LiquidOperator;
import gaspocket.solver.equation.ViscousModel;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * A flat meniscus in a flat wall. The numbers of terms here were chosen so that twice as many move no root by 1e-6,
 * which SolverStressTest checks on random pockets.
 *
 * @param besselSeries whether the shapes are the paper's Fourier–Bessel series, and not Jacobi polynomials
 */
public record FlatWall(boolean besselSeries, int azimuthal, int terms) implements Geometry {
    private static final BoundedCache<FlatWall, FlatWallBasis> BASES = new BoundedCache<>(24);

    /**
     * With enough terms to follow some number of modes. They share a basis, because two modes followed in different
     * bases could end on the same root where two roots nearly meet.
     */
    public static FlatWall forModes(boolean besselSeries, int azimuthal, int modes) {
        return new FlatWall(besselSeries, azimuthal, besselSeries || modes <= 3 ? 16 : 32);
    }

    @Override
    public FlatWall withTerms(int count) {
        return new FlatWall(besselSeries, azimuthal, count);
    }

    @Override
    public FlatWallBasis basis() {
        return BASES.get(this, wall -> besselSeries ? new BesselBasis(wall) : new JacobiBasis(wall));
    }

    @Override
    public LiquidOperator liquid(ViscousModel viscosity, double oh) {
        return new FlatWallOperator(basis(), viscosity, oh);
    }

    @Override
    public LiquidFlow flow(ViscousModel viscosity, double oh, Complex zeta, ComplexVector coefficients) {
        return new FlatWallFlow(basis(), BoundaryLayer.of(viscosity), oh, zeta, coefficients);
    }

    /** A mode that has lost its plateau rises far above the others, and needs more terms. */
    @Override
    public int termsForRoot(Complex zeta, double oh) {
        if (besselSeries || azimuthal > 0) {
            return terms;
        }
        double size = zeta.abs();
        boolean risen = size > 45 || (size > 28 && oh > 0.06);
        return Math.max(terms, size > 160 ? 48 : risen ? 32 : 16);
    }

    /** A drive makes ripples of wavenumber ω^(2/3), so series too short for those are skipped. That only saves time. */
    @Override
    public List<Integer> termCountsForResponse(double omega) {
        double fewest = Math.min(144, 0.9 * Math.cbrt(omega * omega) / Math.max(1, Math.log10(omega) - 1));
        return Stream.of(16, 32, 48, 64, 96, 144, 216)
                .filter(count -> count >= fewest)
                .toList();
    }

    @Override
    public List<Integer> termCountsForPluck() {
        return List.of(24, 36, 54, 80, 120, 180);
    }
}
