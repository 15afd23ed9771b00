package gaspocket.sealed;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.numerics.Interval;
import org.junit.jupiter.api.Test;

class SealedGasTest {
    private static final Interval BULGES = new Interval(-70, 90);

    @Test
    void aHemisphereAddsTwoThirdsOfItsRadiusToTheDepth() {
        assertEquals(1 + 2 * 0.3 / 3, SealedGas.volumeRatio(0.3, 90), 1e-15);
    }

    @Test
    void theBulgeIsTheInverseOfThePressureAndStopsAtTheEndsOfItsRange() {
        SealedGas gas = SealedGas.of(1e5, 20, 1e4, 0.5);
        assertEquals(1e5, gas.pressureAt(20), 1e-9);
        for (double bulge = -65; bulge < 90; bulge += 10) {
            assertEquals(bulge, gas.bulgeAt(gas.pressureAt(bulge), BULGES), 1e-10);
        }
        assertEquals(-70, gas.bulgeAt(1e7, BULGES));
        assertEquals(90, gas.bulgeAt(1, BULGES));
    }
}
