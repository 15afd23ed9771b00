package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.physics.Mode;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class JetLineTest {
    private static final SolveRequest REQUEST = SolveRequest.forScreen(Session.INITIAL.with(Settings.DRIVE, 1.16e5));

    @Test
    void theLineCoversItsRangeAndPassesOverThePeak() {
        StreamingResult result = Completed.streaming(REQUEST);
        JetLine line = result.lines().get(0);
        assertEquals(line.omegas().stream().sorted().toList(), line.omegas());
        assertEquals(result.range().min(), line.omegas().get(0), 1e-12);
        assertEquals(result.range().max(), line.omegas().get(line.omegas().size() - 1), 1e-9);
        assertTrue(line.jets().stream().allMatch(Double::isFinite));
        assertEquals(List.of(), result.remarksOnCharts());
        Mode mode = result.resonances().ringing().get(0);
        double top = line.omegas().get(line.jets().indexOf(Collections.max(line.jets())));
        assertEquals(mode.omega(), top, mode.beta() / 2);
        assertEquals(
                1,
                Collections.max(line.jets())
                        / REQUEST.solver().streaming(REQUEST.pocket(), top).jet(),
                0.04);
    }

    @Test
    void nothingIsDrawnBeforeTheFirstPassAndEachStepSolvesTwoPoints() {
        StreamingResult first = StreamingResult.solve(SolveRequest.forScreen(Session.INITIAL))
                .refined()
                .refined();
        assertEquals(4, first.solvedCount());
        assertFalse(first.isComplete());
        assertTrue(first.lines().get(0).jets().stream().allMatch(jet -> jet.isNaN()));
        assertTrue(first.refined().lines().get(0).jets().stream().allMatch(Double::isFinite));
    }
}
