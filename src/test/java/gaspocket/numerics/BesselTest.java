package gaspocket.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class BesselTest {
    @Test
    void zerosAndHalfOrdersAreTheKnownOnes() {
        assertEquals(2.404825557695773, Bessel.zero(1), 1e-13);
        assertEquals(30.63460646843198, Bessel.zero(10), 1e-12);
        assertEquals(Math.sqrt(2 / (3 * Math.PI)) * Math.sin(3), Bessel.sequence(3, 0.5, 80)[0], 1e-14);
        assertEquals(0, Bessel.sequence(3, 0.5, 80)[79]);
    }

    @Test
    void farOutTheEnvelopeCarriesTheOscillation() {
        Complex wave = Bessel.envelope(6, 200).multiply(new Complex(0, 200 - Math.PI / 4).exp());
        assertEquals(Bessel.sequence(200, 0, 7)[6], wave.getReal(), 1e-4);
    }
}
