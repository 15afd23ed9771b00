package gaspocket.solver.array;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.numerics.ComplexVector;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvolutionTest {
    private static double distance(Lattice lattice, int i, int j) {
        return Math.hypot(lattice.x(i) - lattice.x(j), lattice.y(i) - lattice.y(j));
    }

    private static Complex wave(double distance) {
        return new Complex(0, -0.7 * distance).exp().divide(distance);
    }

    @ParameterizedTest
    @CsvSource({"1, 2, false", "1, 5, true", "4, 1, true", "3, 4, false", "4, 3, true", "5, 5, true"})
    void theProductAndThePairSumsAreThoseOfTheFullMatrix(int rows, int columns, boolean hexagonal) {
        Lattice lattice = new Lattice(rows, columns, hexagonal);
        Convolution convolution = new Convolution(lattice, ConvolutionTest::wave);
        double[] v = new Random(1).doubles(lattice.count()).toArray();
        ComplexVector x = ComplexVector.of(v).times(new Complex(1, 3));
        ComplexVector product = convolution.times(x);
        double form = 0;
        for (int i = 0; i < v.length; i++) {
            Complex sum = Complex.ZERO;
            for (int j = 0; j < v.length; j++) {
                if (j != i) {
                    sum = sum.add(wave(distance(lattice, i, j)).multiply(x.get(j)));
                    form += v[i] * v[j] / distance(lattice, i, j);
                }
            }
            assertEquals(0, product.get(i).subtract(sum).abs(), 1e-12);
        }
        assertEquals(
                form,
                convolution.pairSums(v).entrySet().stream()
                        .mapToDouble(pairs -> pairs.getValue() / pairs.getKey())
                        .sum(),
                1e-11);
    }
}
