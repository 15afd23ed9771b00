package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.physics.Mode;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;

class JetLineTest {
    private static final SolveRequest REQUEST = SolveRequest.forScreen(Session.INITIAL.with(Settings.DRIVE, 1.16e5));

    @Test
    void theLineCoversItsRangeAndPassesOverThePeak() {
        StreamingResult result = Completed.streaming(REQUEST);
        JetLine line = JetLine.of(result);
        assertEquals(line.omegas().stream().sorted().toList(), line.omegas());
        assertEquals(result.curve().range().min(), line.omegas().get(0), 1e-12);
        assertEquals(
                result.curve().range().max(), line.omegas().get(line.omegas().size() - 1), 1e-9);
        assertTrue(line.jets().stream().allMatch(Double::isFinite));
        assertEquals(List.of(), line.remarks());
        Mode mode = result.resonances().ringing().get(0);
        assertTrue(line.omegas().contains(mode.omega() + 2 * mode.beta()));
        assertEquals(
                1,
                line.jets().get(line.omegas().indexOf(mode.omega()))
                        / REQUEST.solver()
                                .streaming(REQUEST.pocket(), mode.omega())
                                .jet(),
                0.04);
    }

    @Test
    void nothingIsDrawnBeforeTheFirstPassAndEachStepSolvesTwoPoints() {
        StreamingResult first = StreamingResult.solve(SolveRequest.forScreen(Session.INITIAL))
                .refined()
                .refined();
        assertEquals(4, first.curve().solvedPoints().length);
        assertFalse(first.isComplete());
        assertTrue(JetLine.of(first).jets().stream().allMatch(jet -> jet.isNaN()));
        assertTrue(JetLine.of(first.refined()).jets().stream().allMatch(Double::isFinite));
    }
}
