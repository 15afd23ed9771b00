package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.errors.Refusal;
import gaspocket.physics.PitArray;
import gaspocket.physics.Response;
import gaspocket.rules.Input;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArrayResultTest {
    private static final Session ROW = Session.INITIAL
            .with(Settings.ARRAY, PitArray.of(1, 3, 60e-6, false))
            .with(Settings.ARRAY_PIT, 1);

    @Test
    void eachCurveIsWhatTheSolverGives() {
        SolveRequest request = SolveRequest.forScreen(ROW);
        ArrayResult result = Completed.array(request);
        Response all = request.arraySolver().response(request.pocket(), 4.1);
        Map.of(
                        ArrayCurves.Trace.MEAN,
                        all.shape().elevation(0),
                        ArrayCurves.Trace.MEAN_VOLUME,
                        all.shape().volumeChange(),
                        ArrayCurves.Trace.CHOSEN_PIT,
                        all.shape(0, 1).elevation(0),
                        ArrayCurves.Trace.ALONE,
                        request.solver().response(request.pocket(), 4.1).shape().elevation(0))
                .forEach((trace, exact) ->
                        assertEquals(1, result.curves().response(trace).at(4.1) / exact.abs(), 0.02, trace.name()));
        assertEquals(
                result.motion().orThrow().mode().orElseThrow().omega(),
                result.curves().inPhase().at(60e-6),
                5e-3);
    }

    @Test
    void underSoundTheMiddleOfARowDiffersFromItsEqualEnds() {
        List<Complex> pits = ArrayResult.solve(SolveRequest.forScreen(ROW.with(Settings.ARRAY_DRIVEN, true)))
                .motion()
                .orThrow()
                .amplitudes();
        assertEquals(0, pits.get(0).subtract(pits.get(2)).abs(), 1e-9);
        assertEquals(1, pits.get(1).abs(), 1e-12);
        assertTrue(pits.get(0).abs() < 0.99);
    }

    @Test
    void aPitThatTheArrayLacksIsNotChosen() {
        assertEquals(OptionalInt.of(2), ArrayResult.chosenPit(ROW.with(Settings.ARRAY_PIT, 2)));
        assertEquals(OptionalInt.empty(), ArrayResult.chosenPit(ROW.with(Settings.ARRAY_PIT, 3)));
    }

    @ParameterizedTest
    @CsvSource({"3, 20, 0, 60e-6", "40, 20, 0, 35e-6", "3, 3000, 0, 60e-6", "3, 20, 30, 5e-3"})
    void theChartsTakeInThePitchAndBothResonances(int rows, double p, double neck, double pitch) {
        Session session = Session.INITIAL
                .with(Settings.ARRAY, PitArray.of(rows, rows, pitch, false))
                .with(Input.P, p)
                .with(Input.NECK_RATIO, neck);
        SolveRequest request = SolveRequest.forScreen(session);
        ArrayCurves curves = ArrayResult.solve(request).curves();
        double inPhase =
                request.arraySolver().loudest(session.pocket()).orElseThrow().omega();
        double alone = request.solver().loudest(session.pocket()).orElseThrow().omega();
        assertEquals(4, inPhase / curves.omegas().min(), 2.5);
        assertEquals(3.5, curves.omegas().max() / alone, 2.1);
        assertEquals(33e-6, curves.pitches().min(), 1e-12);
        assertTrue(curves.pitches().max() >= Math.max(pitch, 1.5e-3));
    }

    @Test
    void aLargeArrayShowsItsWallBeforeAnyCurveAndKeepsWhatItThenSolves() {
        SolveRequest request =
                SolveRequest.forScreen(Session.INITIAL.with(Settings.ARRAY, PitArray.of(31, 31, 60e-6, false)));
        ArrayResult first = ArrayResult.solve(request);
        assertEquals(31 * 31, first.motion().orThrow().amplitudes().size());
        assertEquals(0, first.curves().solvedCount());
        ArrayResult whole = Completed.after(first, ArrayResult::refined);
        assertEquals(
                whole.curves().inPhase(), ArrayResult.solve(request).curves().inPhase());
        assertEquals(
                whole.curves().response(ArrayCurves.Trace.MEAN),
                ArrayResult.solve(request).curves().response(ArrayCurves.Trace.MEAN));
        assertNotEquals(
                whole.curves().response(ArrayCurves.Trace.MEAN), whole.curves().response(ArrayCurves.Trace.ALONE));
    }

    @Test
    void theChosenPitIsCountedRowByRow() {
        SolveRequest request = SolveRequest.forScreen(Session.INITIAL
                .with(Settings.ARRAY, PitArray.of(3, 5, 35e-6, false))
                .with(Settings.ARRAY_PIT, 7));
        ArrayCurves.Sampled chosen = Completed.array(request).curves().response(ArrayCurves.Trace.CHOSEN_PIT);
        double omega = chosen.points()[20];
        assertEquals(
                1,
                chosen.at(omega)
                        / request.arraySolver()
                                .response(request.pocket(), omega)
                                .shape(1, 2)
                                .elevation(0)
                                .abs(),
                1e-3);
    }

    @Test
    void anOverdampedPatternSaysWhatCanBeShownInstead() {
        ArrayResult result = ArrayResult.solve(
                SolveRequest.forScreen(ROW.with(Input.P, 0).with(Input.OH, 1).with(Input.NECK_RATIO, 5)));
        assertEquals(Optional.of(Refusal.PATTERN_OVERDAMPED.of()), result.refusal());
    }
}
