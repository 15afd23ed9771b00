package gaspocket.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import gaspocket.errors.Caution;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.Reason;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class RowTest {
    private static final Solver STOKES = Solver.of(FlowModel.STOKES);

    private static Pocket pit(double microns) {
        return Pocket.DEFAULT.with(Parameter.RADIUS, microns * 1e-6);
    }

    @Test
    void equalPitsInARowAgreeWithTheArray() {
        Random random = new Random(42);
        for (int trial = 0; trial < 40; trial++) {
            Pocket pocket = pit(5 + 40 * random.nextDouble()).with(Parameter.LAMBDA, 0.3 + random.nextDouble());
            int count = 2 + random.nextInt(4);
            double pitch = (2.2 + 6 * random.nextDouble()) * pocket.get(Parameter.RADIUS);
            Solver solver = STOKES.withThermal(random.nextBoolean()).withRadiation(random.nextBoolean());
            double hertz = (0.5 + random.nextDouble()) * solver.mode(pocket, 0).frequency();
            Response array =
                    solver.withArray(PitArray.of(1, count, pitch, false)).responseAtHertz(pocket, hertz);
            List<Response> row = solver.responsesInRow(Collections.nCopies(count, pocket), pitch, hertz);
            for (int pit = 0; pit < count; pit++) {
                Reference.assertRelative(
                        array.shape(0, pit).elevation(0), row.get(pit).shape().elevation(0), 1e-4);
            }
        }
    }

    @Test
    void aWidePitchLeavesLonePits() {
        List<Pocket> pits = List.of(pit(15), pit(22).with(Parameter.BULGE, 30), pit(32).with(Parameter.NECK_RATIO, 1));
        for (double hertz : new double[] {0, 48e3, 78e3, 118e3}) {
            List<Response> row = STOKES.responsesInRow(pits, 1000, hertz);
            for (int pit = 0; pit < pits.size(); pit++) {
                Reference.assertRelative(
                        STOKES.responseAtHertz(pits.get(pit), hertz).shape().elevation(0),
                        row.get(pit).shape().elevation(0),
                        1e-6);
            }
        }
    }

    @Test
    void theJetAndTheDepinningPressureFollowTheLocalPressure() {
        Pocket held = pit(22).with(Parameter.ADVANCING, 120);
        List<Pocket> pits = List.of(pit(15), held);
        Response alone = STOKES.responseAtHertz(held, 118e3);
        Response coupled = STOKES.responsesInRow(pits, 60e-6, 118e3).get(1);
        double local =
                coupled.shape().elevation(0).abs() / alone.shape().elevation(0).abs();
        assertTrue(Math.abs(local - 1) > 0.1);
        assertEquals(1 / local, coupled.depinningPressure() / alone.depinningPressure(), 1e-9);
        assertEquals(
                local * local,
                STOKES.streamingInRow(pits, 60e-6, 118e3, 1).jet()
                        / STOKES.streamingAtHertz(held, 118e3).jet(),
                1e-9);
    }

    @Test
    void aRowThatCannotExistIsRefused() {
        List<Pocket> pair = List.of(pit(15), pit(25));
        Pocket ball = pit(15).with(Cavity.SPHERE).with(Parameter.LAMBDA, 0.01);
        assertRefused("which is 44 µm, not 43 µm", () -> STOKES.responsesInRow(pair, 43e-6, 1e5));
        assertRefused("cavities overlap", () -> STOKES.responsesInRow(List.of(pit(15), ball), 70e-6, 1e5));
        assertRefused("above zero", () -> STOKES.responsesInRow(pair, Double.NaN, 1e5));
        assertRefused("number of pits", () -> STOKES.responsesInRow(List.of(), 1e-4, 1e5));
        assertRefused("index", () -> STOKES.streamingInRow(pair, 1e-4, 1e5, 2));
        assertRefused(
                "equal pits",
                () -> STOKES.withArray(PitArray.of(2, 2, 1e-4, false)).responsesInRow(pair, 1e-4, 1e5));
        for (Pocket other : List.of(pit(20).with(Liquid.ETHANOL), pit(20).with(Parameter.PRESSURE, 2e5))) {
            assertRefused("same liquid", () -> STOKES.responsesInRow(List.of(pit(15), other), 1e-4, 1e5));
        }
    }

    private static void assertRefused(String words, Executable solve) {
        String message = assertThrows(InvalidInputException.class, solve).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void aClosePitchAndALongSilentRowAreWarnedOf() {
        List<Pocket> pair = List.of(pit(15), pit(25));
        assertEquals(List.of(), STOKES.responsesInRow(pair, 60e-6, 1e5).get(0).warnings(1));
        assertEquals(
                List.of(Caution.ROW_CLOSE.of()),
                Reason.behind(STOKES.responsesInRow(pair, 59e-6, 1e5).get(0).warnings(1)));
        assertEquals(
                List.of(Caution.ROW_LONG.of()),
                Reason.behind(STOKES.responsesInRow(pair, 4e-3, 1e5).get(1).warnings(1)));
        assertEquals(
                List.of(),
                STOKES.withRadiation(true)
                        .responsesInRow(pair, 4e-3, 1e5)
                        .get(1)
                        .warnings(1));
    }
}
