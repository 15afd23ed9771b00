package gaspocket.study.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.numerics.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class AdaptiveSamplesTest {
    private static AdaptiveSamples empty(DoubleUnaryOperator curve, int batch) {
        return AdaptiveSamples.empty(
                new Interval(1, 100),
                true,
                new AdaptiveSamples.Resolution(0.005, 8, batch),
                x -> List.of(Answer.of(() -> new Complex(curve.applyAsDouble(x)))));
    }

    private static AdaptiveSamples complete(DoubleUnaryOperator curve) {
        return Stream.iterate(empty(curve, 25), AdaptiveSamples::refined)
                .filter(AdaptiveSamples::isComplete)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aPowerLawNeedsOnlyTheFirstPassAndIsExactBetweenSamples() {
        AdaptiveSamples samples = complete(x -> 3 / (x * x));
        assertEquals(25, samples.count());
        assertEquals(3 / 49.0, samples.at(0, 7).orElseThrow().getReal(), 1e-14);
        assertEquals(3e-4, samples.at(0, 100).orElseThrow().getReal(), 1e-18);
        assertTrue(samples.at(0, 0.99).isEmpty() && samples.at(0, 101).isEmpty());
    }

    @Test
    void samplesCrowdAtAResonanceUntilItIsDrawnTrue() {
        DoubleUnaryOperator peak = x -> 1 / Math.hypot(1 - x * x / 400, x / 1000);
        AdaptiveSamples samples = complete(peak);
        for (double x = 1; x < 100; x *= 1.003) {
            assertEquals(1, samples.at(0, x).orElseThrow().getReal() / peak.applyAsDouble(x), 0.005);
        }
        assertTrue(samples.count() < 200, "samples: " + samples.count());
    }

    @Test
    void aJumpIsLeftOpenAndTheEndOfACurveIsFound() {
        AdaptiveSamples samples = complete(x -> x < 5 ? 1 : x < 30 ? 2 : Double.NaN);
        double[] gaps = Arrays.stream(samples.points(0))
                .filter(x -> samples.at(0, x).isEmpty())
                .toArray();
        assertEquals(5, gaps[0], 0.005);
        assertEquals(30, gaps[1], 0.03);
        assertEquals(2, samples.at(0, 29.9).orElseThrow().getReal());
    }

    @Test
    void aStepSolvesNoMoreThanItsBatch() {
        assertEquals(
                List.of(0, 10, 20, 25, 25),
                Stream.iterate(empty(x -> x, 10), AdaptiveSamples::refined)
                        .limit(5)
                        .map(AdaptiveSamples::count)
                        .toList());
    }
}
