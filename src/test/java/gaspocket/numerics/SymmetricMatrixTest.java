package gaspocket.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class SymmetricMatrixTest {
    private static SymmetricMatrix dominant(int size, long seed) {
        Random random = new Random(seed);
        SymmetricMatrix matrix = new SymmetricMatrix(size);
        Arrays.setAll(matrix.re, i -> random.nextDouble());
        Arrays.setAll(matrix.im, i -> random.nextDouble());
        IntStream.range(0, size).forEach(i -> matrix.re[SymmetricMatrix.index(i, i)] += 2 * size);
        return matrix;
    }

    @Property(tries = 40, seed = "5")
    void solvingUndoesMultiplying(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(9);
        ComplexVector x = ComplexVector.of(random.doubles(size).toArray());
        x.add(Complex.I, random.doubles(size).toArray());
        ComplexVector back = dominant(size, seed).solve(dominant(size, seed).times(x));
        assertArrayEquals(x.re, back.re, 1e-13);
        assertArrayEquals(x.im, back.im, 1e-13);
    }

    @Test
    void anEntryActsOnBothSidesOfTheDiagonalWithNoConjugate() {
        SymmetricMatrix matrix = new SymmetricMatrix(2);
        matrix.add(Complex.I, new double[] {1, 2, 3});
        ComplexVector product = matrix.times(ComplexVector.of(new double[] {1, 10}));
        assertArrayEquals(new double[] {21, 32}, product.im);
        assertArrayEquals(new double[] {0, 0}, product.re);
    }
}
