package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.errors.Note;
import gaspocket.rules.Input;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;

class LostStretchTest {
    private static final Session HELD =
            Session.INITIAL.with(Input.ADVANCING, 110).with(Input.RECEDING, 110);

    private static List<LostStretch> along(Session session, Input input) {
        SolveRequest request = SolveRequest.forScreen(session.with(Settings.AGAINST, input));
        return LostStretch.along(request, ChartAxis.of(request));
    }

    @Test
    void againstTheBulgeTheyStartAtTheEndsOfWhatTheRimHolds() {
        List<LostStretch> lost = along(HELD, Input.BULGE);
        assertEquals(
                List.of(true, false), lost.stream().map(LostStretch::floods).toList());
        assertEquals(-20, lost.get(0).edge(), 1e-4);
        assertEquals(70, lost.get(1).edge(), 1e-4);
    }

    @Test
    void aSealedPitFloodsAtTheHighEndOfThePressureAndAnOpenOneNever() {
        LostStretch flooded = along(HELD.withSeal(true), Input.PRESSURE).get(1);
        assertTrue(flooded.floods());
        assertEquals(flooded.reason().number(0), flooded.edge(), 0.1);
        assertEquals(List.of(), along(HELD, Input.PRESSURE));
    }

    @Test
    void againstTimeItStartsAtTheEndOfTheLife() {
        Session degassed = HELD.with(Input.SATURATION, 0.8);
        assertEquals(
                degassed.pocket().life().seconds(),
                along(degassed, Input.TIME).get(0).edge(),
                1e-6);
    }

    /** The first pass of a curve takes points 5° apart, which could all miss this range. */
    @Test
    void aNarrowRangeStillGetsItsCurves() {
        Session narrow = Session.INITIAL
                .with(Input.NECK_RATIO, 1)
                .with(Input.BULGE, -12)
                .with(Input.ADVANCING, 103)
                .with(Input.RECEDING, 101);
        ModesResult result = ModesResult.solve(SolveRequest.forScreen(narrow.with(Settings.AGAINST, Input.BULGE)));
        assertTrue(result.chosen().orElseThrow().at(0, -12, true).isPresent());
        assertEquals(List.of(), result.gaps().all());
    }

    @Test
    void theReasonNamesATimeOnlyWhereTheCurvesHaveOne() {
        Session aged = HELD.with(Input.SATURATION, 0.8).with(Input.TIME, 1);
        assertTrue(along(aged, Input.PRESSURE).get(0).reason().is(Note.AFTER_DISSOLVING));
        assertTrue(along(aged, Input.BULGE).get(0).reason().is(Note.CURVES_END));
    }
}
