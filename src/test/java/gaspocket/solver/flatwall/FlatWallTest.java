package gaspocket.solver.flatwall;

import static gaspocket.Reference.assertNear;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.numerics.SymmetricMatrix;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class FlatWallTest {
    @Test
    void matricesMatchTheirClosedFormsAndQuadrature() {
        FlatWallBasis basis = new FlatWall(false, 0, 16).basis();
        assertEquals(32 / (315 * Math.PI), basis.inertia[0], 1e-16);
        assertEquals(4 / (15 * Math.PI), basis.dissipation[0], 1e-16);
        SymmetricMatrix both = basis.quadrature(BoundaryLayer.NO_SLIP)
                .integrate(List.of(k -> new Complex(1, k * k)))
                .get(0);
        assertArrayEquals(basis.inertia, both.re, 1e-11);
        assertArrayEquals(basis.dissipation, both.im, 1e-7);
        SymmetricMatrix layer = BoundaryLayer.NO_SLIP.matrix(basis, Complex.I);
        assertNear(new Complex(0.0126661323, -0.0024832397), new Complex(layer.re[0], layer.im[0]), 1e-10);
    }
}
