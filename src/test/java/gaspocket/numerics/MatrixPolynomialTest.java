package gaspocket.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class MatrixPolynomialTest {
    private static SymmetricMatrix exponential(Complex w) {
        SymmetricMatrix matrix = new SymmetricMatrix(1);
        matrix.add(w.exp(), new double[] {1});
        return matrix;
    }

    @Test
    void anAnalyticFunctionAndItsSlopeAreMatchedInsideTheCircle() {
        MatrixPolynomial fitted = new MatrixPolynomial(
                new Complex(1, 2),
                0.3,
                1,
                points -> points.stream().map(MatrixPolynomialTest::exponential).toList());
        Complex w = new Complex(1.1, 1.85);
        SymmetricMatrix twice = new SymmetricMatrix(1);
        SymmetricMatrix sevenTimes = new SymmetricMatrix(1);
        fitted.addTo(w, new Complex(2), twice, new Complex(3), new Complex(4), sevenTimes);
        assertEquals(
                0,
                new Complex(twice.re[0], twice.im[0])
                        .subtract(w.exp().multiply(2))
                        .abs(),
                1e-10);
        assertEquals(
                0,
                new Complex(sevenTimes.re[0], sevenTimes.im[0])
                        .subtract(w.exp().multiply(7))
                        .abs(),
                1e-9);
    }
}
