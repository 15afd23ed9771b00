package gaspocket.study.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import gaspocket.errors.InvalidInputException;
import gaspocket.rules.Input;
import java.util.List;
import org.junit.jupiter.api.Test;

class PinnedCurvesTest {
    @Test
    void aPinIsNamedAfterWhatSetsItApartAndKeepsThoseInputs() {
        assertEquals(
                "Stokes, Oh 0.0303, 15 µm", PinnedCurves.of(Session.INITIAL).name());
        Session lossy = Session.INITIAL.with(Settings.THERMAL, true).with(Settings.RADIATION, true);
        assertEquals(
                "Stokes + heat + sound, Oh 0.0303, 15 µm",
                PinnedCurves.of(lossy).name());
        assertEquals(
                lossy,
                PinnedCurves.of(lossy.with(Settings.MODE, 3)).named("other").session());
        assertEquals(
                "Stokes, Oh 0.0303, 15 µm, θ 20°, L 3 µm",
                PinnedCurves.of(Session.INITIAL.with(Input.BULGE, 20).with(Input.NECK, 3e-6))
                        .name());
    }

    @Test
    void aNameIsOneShortLineOfText() {
        PinnedCurves pin = PinnedCurves.of(Session.INITIAL);
        assertEquals(48, pin.named(" " + "x".repeat(48)).name().length());
        for (String name : List.of(" ", "x".repeat(49), "a\nb", "a\ud800", "a\udfff", "a\ufffe", "a\uffff")) {
            assertThrows(InvalidInputException.class, () -> pin.named(name));
        }
    }
}
