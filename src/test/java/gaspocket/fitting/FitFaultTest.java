package gaspocket.fitting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.errors.FitFinding;
import gaspocket.errors.Reason;
import gaspocket.errors.ReasonKind;
import gaspocket.numerics.fit.Objective;
import gaspocket.numerics.fit.Sample;
import gaspocket.numerics.fit.StandardErrors;
import gaspocket.numerics.fit.Trial;
import gaspocket.rules.Input;
import gaspocket.units.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FitFaultTest {
    private static final FitModel SWEEP = new FitModel.Sweep(RecordedSignal.DISPLACEMENT);
    private static final FitModel FREQUENCIES = new FitModel.Frequencies(Input.RADIUS, 0);

    private static final FittedPit PIT = new Resonator(1e-5);

    private static Optional<ReasonKind> fault(FitModel model, List<Sample> points) {
        FitObjective objective = new FitObjective(FitRequest.of(points, model), PIT);
        Trial best =
                Trial.at(objective, Objective.Effort.CONVERGED, new double[0]).orElseThrow();
        return FitFault.of(objective, best, objective.hasGain() ? new StandardErrors(best) : null)
                .map(Reason::kind);
    }

    /** {@code spoilt} changes the true amplitude at each frequency, before the noise is added. */
    private static Optional<ReasonKind> ofSweep(int count, double noise, DoubleUnaryOperator spoilt) {
        Random random = new Random(7);
        return fault(
                SWEEP,
                IntStream.range(0, count)
                        .mapToDouble(i -> Numbers.spaced(5e4, 2e5, i, count, false))
                        .mapToObj(hertz -> new Sample(
                                hertz,
                                spoilt.applyAsDouble(
                                                PIT.motionAt(hertz).centre().abs())
                                        * Math.exp(noise * random.nextGaussian()),
                                Double.NaN,
                                0))
                        .toList());
    }

    /** Four frequencies that are too high and too low in turn, by a share. */
    private static Optional<ReasonKind> ofFrequencies(double miss, double errorBar) {
        return fault(
                FREQUENCIES,
                IntStream.rangeClosed(1, 4)
                        .mapToObj(i -> new Sample(
                                i * 1e-5, 1e5 / i * (i % 2 == 0 ? 1 + miss : 1 - miss), Double.NaN, errorBar * 1e5 / i))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.02, 0.3})
    void noiseAloneIsNoFault(double noise) {
        assertEquals(Optional.empty(), ofSweep(80, noise, size -> 5 * size));
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 80})
    void aFloorThatWasNotFreedIsAPatternEvenAmongFewPoints(int count) {
        assertEquals(Optional.of(FitFinding.MISSES_IN_A_PATTERN), ofSweep(count, 0.02, size -> Math.hypot(size, 1)));
    }

    @Test
    void aPatternWithinTheSolversAccuracyIsNoFault() {
        assertEquals(Optional.empty(), ofSweep(80, 0, size -> Math.pow(size, 1.001)));
    }

    @Test
    void aSweepThatScattersByMoreThanAFactorOfTwoIsPoor() {
        assertEquals(Optional.of(FitFinding.MISSES), ofSweep(80, 1, size -> size));
    }

    @Test
    void frequenciesAreJudgedByTheirErrorBarsOrElseByFivePerCent() {
        assertEquals(Optional.empty(), ofFrequencies(0.03, 0));
        assertEquals(Optional.of(FitFinding.MISSES), ofFrequencies(0.08, 0));
        assertEquals(Optional.of(FitFinding.MISSES_BY_MORE_THAN_ERRORS), ofFrequencies(0.03, 0.005));
        assertEquals(Optional.empty(), ofFrequencies(0.08, 0.07));
    }
}
