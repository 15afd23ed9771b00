package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.physics.Parameter;
import gaspocket.physics.PitArray;
import gaspocket.physics.Pocket;
import org.junit.jupiter.api.Test;

class CouplingErrorTest {
    @Test
    void theErrorFallsWithThePitchAndALonePitHasNone() {
        PitArray pair = PitArray.of(1, 2, 60e-6, false);
        assertEquals(
                "At this pitch the coupling is good to 0.2 % in frequency and 0.7 % in damping.",
                CouplingError.of(pair, Pocket.DEFAULT).sentence());
        assertEquals(
                "1 kHz ± 0.4 %",
                CouplingError.after(
                        "1 kHz",
                        CouplingError.of(pair.withPitch(59e-6), Pocket.DEFAULT).frequency()));
        assertEquals(
                0,
                CouplingError.of(PitArray.of(1, 1, 60e-6, false), Pocket.DEFAULT)
                        .frequency());
        assertTrue(CouplingError.caveat(pair, Pocket.DEFAULT).isEmpty());
        assertTrue(CouplingError.caveat(pair, Pocket.DEFAULT.with(Parameter.BULGE, 5))
                .isPresent());
    }
}
