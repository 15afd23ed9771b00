package gaspocket.study.sampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.errors.Refusal;
import gaspocket.numerics.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class AdaptiveSamplesTest {
    private static AdaptiveSamples empty(DoubleUnaryOperator curve, int batch) {
        return new BendRefinement(new Interval(1, 100), true, 0.005, 8)
                .sampling(batch, x -> List.of(Answer.of(() -> new Complex(curve.applyAsDouble(x)))));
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
        assertEquals(25, samples.samples().size());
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
        assertTrue(
                samples.samples().size() < 200, "samples: " + samples.samples().size());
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
                        .map(step -> step.samples().size())
                        .toList());
    }

    @Test
    void aJumpIsAGapUnlessTheCurveIsMeantToStep() {
        AdaptiveSamples samples = complete(x -> x < 5 ? 1 : 2);
        Gaps gaps = new Gaps();
        samples.addTo(gaps, "jumps", 0, Optional.of(Refusal.JUMP_TO_ANOTHER_BRANCH.of()));
        samples.addTo(gaps, "steps", 0, Optional.empty());
        assertEquals(List.of("jumps"), gaps.all().stream().map(Gaps.Gap::curve).toList());
        assertTrue(samples.isInJump(0, gaps.all().get(0).stretches().get(0).from()));
    }

    @Test
    void withNoRefinementTheGivenPointsAreSolvedInTheirOrder() {
        AdaptiveSamples two = AdaptiveSamples.empty(
                        AdaptiveSamples.coarseToFine(4).boxed().toList(),
                        AdaptiveSamples.Refinement.NONE,
                        2,
                        x -> List.of(Answer.of(() -> new Complex(x))))
                .refined();
        assertArrayEquals(new double[] {0, 1}, two.points(0));
        assertEquals(2, two.around(0.3).size());
        assertArrayEquals(
                new double[] {0, 0.25, 0.5, 0.75, 1}, two.refined().refined().points(0));
        assertTrue(two.refined().refined().isComplete());
    }
}
