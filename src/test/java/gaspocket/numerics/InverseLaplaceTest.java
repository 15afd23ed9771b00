package gaspocket.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InverseLaplaceTest {
    @ParameterizedTest
    @CsvSource({"0, 3", "0.4, 5", "2, 1"})
    void aDampedSineComesBackFromItsTransform(double beta, double omega) {
        InverseLaplace line = InverseLaplace.upTo(400, 30, 12);
        DoubleUnaryOperator motion = line.invert(k -> line.zeta(k)
                .add(beta)
                .multiply(line.zeta(k).add(beta))
                .add(omega * omega)
                .reciprocal()
                .multiply(omega));
        for (double t = 0.5; t < 10; t += 0.37) {
            assertEquals(Math.exp(-beta * t) * Math.sin(omega * t), motion.applyAsDouble(t), 2e-5);
        }
    }

    @Test
    void theSamplesReachTheHighestFrequencyAskedFor() {
        InverseLaplace line = InverseLaplace.upTo(100, 20, 10);
        assertEquals(100, line.zeta(line.count()).getImaginary(), 2 * Math.PI / 20);
        assertEquals(0.5, line.zeta(7).getReal());
    }
}
