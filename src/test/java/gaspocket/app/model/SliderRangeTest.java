package gaspocket.app.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.rules.Input;
import gaspocket.study.session.Session;
import org.junit.jupiter.api.Test;

class SliderRangeTest {
    @Test
    void theSliderOfASealedPressureSnapsToWhereItWasSealedAndGoesJustPastThePocketsRange() {
        SliderRange range = SliderRange.of(Input.PRESSURE, Session.INITIAL.withSeal(true));
        assertEquals(1e5, range.value(range.position(100.7e3)));
        assertEquals(100.72e3, range.sweptTo(range.position(100.71e3)));
        assertEquals(1e5, range.nudged(99.9e3, 1.01));
        assertTrue(range.max() > 177.9e3 && range.max() < 185e3);
    }

    @Test
    void anInputWithNoValueSitsAtTheLeftEnd() {
        SliderRange range = SliderRange.of(Input.ADVANCING, Session.INITIAL);
        assertEquals(0, range.position(Double.NaN));
        assertEquals(Double.NaN, range.value(0));
        assertEquals(90, range.nudged(Double.NaN, 1.01));
        assertEquals(Double.NaN, range.nudged(90, 1 / 1.01));
    }
}
