package gaspocket.sealed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.numerics.Interval;
import org.junit.jupiter.api.Test;

class DissolutionTest {
    private static final double RADIUS = 15e-6;
    private static final double CAPILLARY = 2 * 0.073 / RADIUS;

    private static Dissolution of(double bulge, double saturation, Interval bulges) {
        return Dissolution.of(new Dissolution.Problem(
                SealedGas.of(1e5, bulge, CAPILLARY, 1),
                1e5,
                saturation * 1e5,
                bulge,
                bulges,
                0,
                RADIUS,
                Solubility.AIR));
    }

    /** Over a short time the hemisphere keeps its size, and Epstein and Plesset's flux integrates in closed form. */
    @Test
    void aHemisphereAtFirstLosesTheGasOfHalfAFreeBubble() {
        double time = 1e-6;
        double diffusivity = Solubility.AIR.diffusivity;
        double lost = 2
                * diffusivity
                * Solubility.AIR.ostwald
                * (CAPILLARY + 0.5e5)
                / (RADIUS * RADIUS)
                * (time + 2 * RADIUS * Math.sqrt(time / (Math.PI * diffusivity)));
        double after = of(90, 0.5, new Interval(-70, 90)).bulgeAt(time);
        assertEquals(
                lost,
                SealedGas.of(1e5, 90, CAPILLARY, 1).amount()
                        - SealedGas.of(1e5, after, CAPILLARY, 1).amount(),
                1e-3 * lost);
    }

    @Test
    void aLifeEndsWhenTheCourseOfAWiderRangePassesThatBulge() {
        Dissolution held = of(0, 0.8, new Interval(-20, 90));
        assertFalse(held.comesToRest());
        assertEquals(-20, held.finalBulge());
        assertEquals(-20, of(0, 0.8, new Interval(-70, 90)).bulgeAt(held.seconds()), 1e-6);
    }

    @Test
    void aPocketIsNearlyAtRestWithAThousandthOfItsWayLeft() {
        Dissolution flattening = of(45, 1, new Interval(-70, 90));
        assertTrue(flattening.comesToRest());
        assertEquals(0.045, flattening.bulgeAt(flattening.seconds()), 1e-7);
    }

    @Test
    void aPocketThatStartsAtItsEndHasNoLife() {
        Dissolution lost = of(0, 0.8, new Interval(0, 90));
        assertEquals(0, lost.seconds());
        assertTrue(lost.losesGas() && !lost.comesToRest());
        assertTrue(of(0, 1, new Interval(0, 90)).comesToRest());
    }

    @Test
    void anAngleOfRestAtTheVeryLimitStillGivesAFiniteLife() {
        Dissolution creeping = of(0, 1 + CAPILLARY / 1e5, new Interval(-70, 90));
        assertEquals(90, creeping.bulgeAt(creeping.seconds()), 0.1);
    }
}
