package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.errors.NotConvergedException;
import gaspocket.errors.Refusal;
import gaspocket.physics.Streaming;
import gaspocket.rules.Input;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;

class StreamingResultTest {
    @Test
    void theCurvePassesNearADirectSolveAndAnotherPOnlyRescales() {
        SolveRequest request = SolveRequest.forScreen(Session.INITIAL);
        StreamingResult result = Completed.streaming(request);
        for (double omega : new double[] {0.9, 5, 7.7, 12.3, 21}) {
            Streaming direct = request.solver().streaming(request.pocket(), omega);
            assertEquals(
                    1,
                    result.curves().get(0).at(omega, JetCurve.swing(direct.response())) / direct.jet(),
                    0.06,
                    "ω = " + omega);
        }
        StreamingResult stiffer = StreamingResult.solve(request.at(Input.P, 300));
        assertTrue(stiffer.isComplete());
        assertSame(
                result.driven().orThrow().tracers(), stiffer.driven().orThrow().tracers());
    }

    @Test
    void aDriveThatIsTooHighLeavesTheChart() {
        StreamingResult result =
                StreamingResult.solve(SolveRequest.forScreen(Session.INITIAL.with(Settings.DRIVE, 5e6)));
        assertTrue(result.refusal().orElseThrow().is(Refusal.STREAMING_DRIVE_TOO_FAST));
    }

    @Test
    void aLoopStandsForLessTimeAsTheSquareOfTheSound() {
        StreamingResult quiet =
                StreamingResult.solve(SolveRequest.forScreen(Session.INITIAL.with(Settings.SOUND_PRESSURE, 100.0)));
        StreamingResult loud =
                StreamingResult.solve(SolveRequest.forScreen(Session.INITIAL.with(Settings.SOUND_PRESSURE, 1e4)));
        StreamingResult.Driven driven = quiet.driven().orThrow();
        assertEquals(driven.streaming().speedScale(100), quiet.speedScale());
        // In a loop, the jet carries a tracer as many radii in the pit as it does in the picture.
        assertEquals(
                Math.abs(driven.tracers().jet()) * driven.tracers().loopTime(),
                Math.abs(driven.streaming().jet()) * quiet.speedScale() * quiet.secondsPerLoop(driven) / 15e-6,
                1e-9);
        assertEquals(
                1e4,
                quiet.secondsPerLoop(driven) / loud.secondsPerLoop(loud.driven().orThrow()),
                1e-6);
        assertEquals(List.of(), quiet.remarks());
        assertTrue(loud.remarks().get(0).reason().sentence().contains("Reynolds"));
    }

    @Test
    void aPocketThatStreamsAtNoFrequencyIsRefusedWhole() {
        assertThrows(
                NotConvergedException.class,
                () -> StreamingResult.solve(SolveRequest.forScreen(Session.INITIAL.with(Input.OH, 1e-4))));
    }
}
