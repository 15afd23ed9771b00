package gaspocket.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.NotConvergedException;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The API's values print and compare, and its SI forms agree with the dimensionless ones. */
class ValuesTest {
    private static final Solver STOKES = Solver.of(FlowModel.STOKES);
    private static final Pocket PIT = Pocket.DEFAULT;

    @Test
    void theSameRequestGivesAnEqualValueAndAnotherDoesNot() {
        List<Function<Integer, Object>> requests = List.of(
                n -> STOKES.withModes(n + 1),
                n -> STOKES.mode(PIT, n),
                n -> STOKES.mode(PIT, n).shape(),
                n -> STOKES.mode(PIT, n).flow(),
                n -> STOKES.curve(PIT, n),
                n -> STOKES.response(PIT, n),
                n -> STOKES.withArray(PitArray.of(1, 2 + n, 1e-4, false)).response(PIT, 1),
                n -> Press.finger(0.5 * n),
                n -> STOKES.pluck(PIT, Press.finger(0.5 * n)),
                n -> STOKES.pluck(PIT, Press.STEP, 1 + n),
                n -> Fit.ofFrequencies(List.of(), Parameter.RADIUS, n));
        for (Function<Integer, Object> request : requests) {
            assertEquals(request.apply(0), request.apply(0));
            assertEquals(request.apply(0).hashCode(), request.apply(0).hashCode());
            assertNotEquals(request.apply(0), request.apply(1));
            assertEquals(-1, request.apply(0).toString().indexOf('@'));
        }
    }

    @Test
    void valuesPrintWhatTheyAre() {
        assertEquals("Mode[0: 116.1 kHz, Q = 10.8]", STOKES.mode(PIT, 0).toString());
        assertEquals(
                "Mode[0: 120.6 kHz, undamped]",
                Solver.of(FlowModel.POTENTIAL).mode(PIT, 0).toString());
        assertEquals(
                "Solver[Stokes, 3 modes, heat, PitArray[2 × 3, 60 µm apart, pattern 0]]",
                STOKES.withThermal(true)
                        .withArray(PitArray.of(2, 3, 60e-6, false))
                        .toString());
    }

    @Test
    void hertzAndSecondsAreConverted() {
        assertEquals(116e3, STOKES.responseAtHertz(PIT, 116e3).frequency(), 1e-6);
        Pluck pluck = STOKES.pluckForSeconds(PIT, Press.STEP, 50e-6);
        assertEquals(50e-6, pluck.seconds(), 1e-18);
        assertEquals(pluck.centre(pluck.until() / 5), pluck.centreAtSeconds(10e-6), 1e-12);
        assertEquals(pluck.volumeChange(pluck.until() / 5), pluck.volumeChangeAtSeconds(10e-6), 1e-12);
    }

    @Test
    void aFailureToConvergeIsToldFromBadInput() {
        assertThrows(NotConvergedException.class, () -> STOKES.response(PIT, 116e3));
        assertThrows(InvalidInputException.class, () -> STOKES.response(PIT, -1));
    }
}
