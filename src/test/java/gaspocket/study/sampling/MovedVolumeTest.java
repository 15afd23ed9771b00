package gaspocket.study.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.physics.Mode;
import gaspocket.rules.Input;
import gaspocket.study.result.PitResult;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Cap;
import gaspocket.study.session.Session;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MovedVolumeTest {
    private static Mode mode(Session session, int number) {
        return SolveRequest.forFile(session).solver().mode(session.pocket(), number);
    }

    private static MovedVolume of(Mode mode) {
        return new MovedVolume(SampledShape.of(mode));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 100, 23.3, 10.9",
        "20.55, 99.9, 27.4, 11.4",
        "100, 56.7, 54.3, 14.0",
        "300, 11.0, 63.8, 27.7",
        "1000, 2.6, 6.7, 36.6",
        "10000, 0.2, 0.5, 0.7"
    })
    void theShareIsThatOfAnIndependentSolver(double p, double first, double second, double third) {
        double[] percents = {first, second, third};
        for (int n = 0; n < percents.length; n++) {
            assertEquals(
                    percents[n],
                    100 * of(mode(Session.INITIAL.with(Input.P, p), n)).share(),
                    0.07);
        }
    }

    /** The midpoint rule over 4000 rings of the cap takes no value from the solver's own volume. */
    @ParameterizedTest
    @CsvSource({"0, 0, 3000", "50, 0, 100", "-60, 0, 300", "90, 0, 30", "0, 2e-5, 200", "-30, 1e-5, 100"})
    void theVolumesAreIntegralsOverTheAreaOfTheCap(double bulge, double neck, double p) {
        Session session =
                Session.INITIAL.with(Input.BULGE, bulge).with(Input.NECK, neck).with(Input.P, p);
        Complex phasor = new Complex(0.6, 0.8);
        for (int n = 0; n < 3; n++) {
            Mode mode = mode(session, n);
            Complex net = Complex.ZERO;
            double whole = 0;
            double up = 0;
            double down = 0;
            for (int ring = 0; ring < 4000; ring++) {
                double r = Cap.of(mode.pocket()).r((ring + 0.5) / 4000, 0);
                Complex volume = mode.shape().elevation(r).multiply(r);
                net = net.add(volume);
                whole += volume.abs();
                up += Math.max(0, volume.multiply(phasor).getReal());
                down += Math.max(0, -volume.multiply(phasor).getReal());
            }
            assertEquals(net.abs() / whole, of(mode).share(), 3e-3 * of(mode).share());
            assertEquals(up / whole, of(mode).up(phasor), 2e-3);
            assertEquals(down / whole, of(mode).down(phasor), 2e-3);
        }
    }

    @Test
    void withANodalDiameterAsMuchSinksAsRises() {
        MovedVolume volume = of(PitResult.mode(SolveRequest.forFile(Session.INITIAL), 1, 0));
        assertEquals(0, volume.share());
        assertEquals(0.5, volume.up(Complex.ONE), 0.01);
        assertEquals(volume.up(Complex.ONE), volume.down(Complex.ONE), 1e-12);
    }
}
