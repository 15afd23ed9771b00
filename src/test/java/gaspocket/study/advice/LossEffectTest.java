package gaspocket.study.advice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class LossEffectTest {
    @Test
    void aFrequencyMattersFromTwoPerCentAndASizeFromFifteen() {
        assertFalse(new LossEffect.Frequency(0, 1000, 1019).matters());
        assertTrue(new LossEffect.Frequency(0, 1000, 979).matters());
        assertFalse(new LossEffect.Quality(0, 10, 8.6).matters());
        assertTrue(new LossEffect.Quality(0, 10, 8.4).matters());
        assertFalse(new LossEffect.Driven("amplitude", 1e5, 1, 1.14).matters());
        assertTrue(new LossEffect.Driven("amplitude", 1e5, 1, 1.16).matters());
    }

    @Test
    void noDampingAndNoMotionAreNoChange() {
        double undamped = Double.POSITIVE_INFINITY;
        assertFalse(new LossEffect.Quality(0, undamped, undamped).matters());
        assertTrue(new LossEffect.Quality(0, undamped, 18).matters());
        assertFalse(new LossEffect.Driven("amplitude", 0, 0, 0).matters());
    }

    @Test
    void aSentenceHasEachChangeThatMattersAndAPhraseTheGreatest() {
        List<OptionalLoss> both = List.of(OptionalLoss.values());
        OmittedLosses omitted = OmittedLosses.causing(
                both, List.of(new LossEffect.Frequency(3, 1794, 1996), new LossEffect.Quality(3, 28.6, 15.4)));
        assertEquals(
                "Heat conduction and radiated sound are left out, and would raise mode 3's frequency from 1.794 kHz to 1.996 kHz"
                        + " and lower mode 3's Q from 28.6 to 15.4.",
                omitted.reason().sentence());
        assertEquals("heat and sound would raise mode 3 to 1.996 kHz", omitted.phrase());
    }

    @Test
    void aLargeChangeIsAFactor() {
        assertEquals("the amplitude by 38 %", new LossEffect.Driven("amplitude", 1e5, 1, 0.62).inBrief());
        assertEquals(
                "lower the amplitude at 100 kHz 250-fold.",
                new LossEffect.Driven("amplitude", 1e5, 1, 0.004).inFull().sentence());
    }

    @Test
    void aTwofoldChangeIsLargeButAnInfiniteQIsNot() {
        List<OptionalLoss> heat = List.of(OptionalLoss.HEAT);
        assertTrue(OmittedLosses.causing(heat, List.of(new LossEffect.Driven("jet's speed", 1e5, 5.4, 1)))
                .areLarge());
        assertFalse(OmittedLosses.causing(heat, List.of(new LossEffect.Quality(0, 10.8, 6.8)))
                .areLarge());
        assertFalse(OmittedLosses.causing(heat, List.of(new LossEffect.Quality(0, Double.POSITIVE_INFINITY, 18)))
                .areLarge());
    }
}
