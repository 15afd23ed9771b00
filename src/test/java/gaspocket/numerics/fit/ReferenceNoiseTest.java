package gaspocket.numerics.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.junit.jupiter.api.Test;

class ReferenceNoiseTest {
    private static List<Sample> samples(int count, DoubleUnaryOperator value) {
        return IntStream.range(0, count)
                .mapToDouble(i -> Math.pow(4, i / (count - 1.0)))
                .mapToObj(x -> new Sample(x, value.applyAsDouble(x), Double.NaN, 0))
                .toList();
    }

    private static double resonance(double x) {
        return 1 / Math.hypot(1 - x * x / 4, x / 20);
    }

    private static double mostNoise(double noise) {
        SplittableRandom random = new SplittableRandom(3);
        List<Sample> reference = samples(400, x -> resonance(x) * Math.exp(noise * random.nextGaussian()));
        return Math.sqrt(
                ReferenceNoise.of(samples(9, x -> 1), reference).orElseThrow().mostVariance());
    }

    @Test
    void theBoundLiesALittleAboveTheNoiseAndAResonanceIsNone() {
        assertEquals(0.036, mostNoise(0.03), 0.005);
        assertEquals(0, mostNoise(0), 1e-6);
    }

    @Test
    void aReferenceThatIsPairedOrVeryShortTiesNothing() {
        assertEquals(Optional.empty(), ReferenceNoise.of(samples(9, x -> 1), samples(9, x -> x)));
        assertEquals(Optional.empty(), ReferenceNoise.of(samples(9, x -> 1), samples(4, x -> x)));
    }

    @Test
    void aPointHalfwayBetweenTwoOfTheReferenceSharesHalfOfEach() {
        List<Sample> sweep = samples(9, x -> 1);
        SharedNoise shared =
                ReferenceNoise.of(sweep, samples(5, x -> x)).orElseThrow().sharedBy(sweep);
        assertArrayEquals(
                new double[] {0.5, 0, 0.5, 0.25, 0, 0, 0, 0, 0},
                shared.overlap().getRow(1),
                1e-12);
        assertEquals(4, shared.ofNeighbours(new ArrayRealVector(9, 1)), 1e-12);
    }
}
