package gaspocket.sealed;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class CapConductanceTest {
    @Test
    void aDiscAndAHemisphereHaveTheirClosedForms() {
        assertEquals(4 / Math.PI, CapConductance.of(0, 0), 1e-9);
        assertEquals(2, CapConductance.of(90, 0), 1e-9);
    }

    @Test
    void aNeckIsAResistanceInSeries() {
        assertEquals(1 / 1.15199 + 3, 1 / CapConductance.of(-45, 3), 1e-5);
        assertEquals(1 / 1.49845 + 0.5, 1 / CapConductance.of(45, 0.5), 1e-5);
    }
}
