package gaspocket.solver.flatwall;

import gaspocket.numerics.SymmetricMatrix;
import gaspocket.solver.equation.ViscousModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The viscous layer on the plane z = 0. It enters T as ζ²R(s), with s = ζ/Oh and Rᵢⱼ = ∫ k vᵢvⱼ/(k + √(k² + s)) dk.
 *
 * <p>A slipping meniscus has further unknowns d for its radial velocity. Eliminating them leaves R − Cᵀ(D + Λ/s)⁻¹C
 * with Λ = diag(1/νₙ), which again depends on s alone.
 */
enum BoundaryLayer {
    NO_SLIP,
    SLIPPING_MENISCUS;

    /** The layer of a viscosity model, or null if it has none. */
    static @Nullable BoundaryLayer of(ViscousModel viscosity) {
        return switch (viscosity) {
            case NONE, BULK_ONLY -> null;
            case NO_SLIP -> NO_SLIP;
            case SLIPPING_MENISCUS -> SLIPPING_MENISCUS;
        };
    }

    /** How many shapes describe the radial velocity, beside {@code terms} for the elevation. */
    int slipTerms(int terms) {
        return this == NO_SLIP ? 0 : terms;
    }

    /** The order νₙ of the transform J_ν(k)/k^(3/2) of slip shape n, which has the square-root edge built in. */
    static double slipOrder(int n) {
        return 2 * n + 2.5;
    }

    /** For each s, a matrix whose leading block is R(s) and whose other rows give −d from c by substitution. */
    List<SymmetricMatrix> matrices(FlatWallBasis basis, List<Complex> points) {
        List<DoubleFunction<Complex>> kernels = new ArrayList<>();
        for (Complex s : points) {
            kernels.add(k -> s.add(k * k).sqrt().add(k).reciprocal().multiply(k));
        }
        List<SymmetricMatrix> matrices = basis.quadrature(this).integrate(kernels);
        for (int p = 0; p < points.size(); p++) {
            SymmetricMatrix matrix = matrices.get(p);
            Complex inverse = points.get(p).reciprocal();
            for (int i = basis.size(); i < matrix.size(); i++) {
                matrix.re[SymmetricMatrix.index(i, i)] += inverse.getReal() / slipOrder(i - basis.size());
                matrix.im[SymmetricMatrix.index(i, i)] += inverse.getImaginary() / slipOrder(i - basis.size());
            }
            matrix.eliminateDownTo(basis.size());
        }
        return matrices;
    }

    SymmetricMatrix matrix(FlatWallBasis basis, Complex s) {
        return matrices(basis, List.of(s)).get(0);
    }
}
