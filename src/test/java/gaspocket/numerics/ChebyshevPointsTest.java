package gaspocket.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChebyshevPointsTest {
    @Test
    void theWeightsGiveBackAPolynomial() {
        ChebyshevPoints points = new ChebyshevPoints(-1, 3, 5);
        assertEquals(
                16,
                IntStream.range(0, 5)
                        .mapToDouble(i -> points.weight(i, 2) * Math.pow(points.point(i), 4))
                        .sum(),
                1e-12);
        assertArrayEquals(new double[] {-1, 3}, new double[] {points.point(0), points.point(4)}, 1e-15);
    }
}
