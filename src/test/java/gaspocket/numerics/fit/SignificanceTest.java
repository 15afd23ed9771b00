package gaspocket.numerics.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignificanceTest {
    /** The first cosines over some points: orthonormal, and as smooth as the directions of a fit. */
    private static List<RealVector> cosines(int count, int howMany) {
        return IntStream.range(0, howMany)
                .mapToObj(k -> new ArrayRealVector(IntStream.range(0, count)
                                .mapToDouble(i -> Math.cos(Math.PI * k * (i + 0.5) / count))
                                .toArray())
                        .unitVector())
                .toList();
    }

    private static RealVector noise(int count, List<RealVector> fitted, Random random) {
        RealVector noise = new ArrayRealVector(
                DoubleStream.generate(random::nextGaussian).limit(count).toArray());
        for (RealVector direction : fitted) {
            noise = noise.subtract(noise.projection(direction));
        }
        return noise;
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 14, 40, 500})
    void noiseSeldomFollowsAPatternAndTheNextCosineDoes(int count) {
        Random random = new Random(count);
        List<RealVector> fitted = cosines(count, 2);
        long alarms = IntStream.range(0, 1000)
                .filter(i -> Significance.followAPattern(noise(count, fitted, random), fitted, 0))
                .count();
        assertTrue(alarms < 20, alarms + " of 1000");
        assertTrue(Significance.followAPattern(cosines(count, 3).get(2), fitted, 0));
    }

    @Test
    void theChanceOfAFallIsThatOfTheTablesOfF() {
        assertEquals(0.05, Significance.chanceOfFall(1 + 4.965 / 10, 1, 1, 10), 1e-4);
        assertEquals(1, Significance.chanceOfFall(1, 2, 1, 10));
        assertEquals(0, Significance.chanceOfFall(1, 0, 1, 10));
    }
}
