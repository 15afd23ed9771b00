package gaspocket.app.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.rules.Input;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class SliderSweepTest {
    private static final double PAST_THE_END = 1000;

    private final SessionEditor editor = new SessionEditor(Session.INITIAL);
    private final SliderSweep sweep = new SliderSweep(editor, Map::of);

    @Test
    void aScenesSweepIsUndisturbedToItsEndAndUntilAnInputChanges() {
        sweep.startForScene(() -> true);
        sweep.step(1);
        assertTrue(sweep.undisturbed().get());
        sweep.step(PAST_THE_END);
        assertFalse(sweep.running().get());
        sweep.stop();
        editor.set(Settings.SCENES, List.of(new LectureScene("a new caption", Session.INITIAL)));
        assertTrue(sweep.undisturbed().get());
        editor.set(Input.P, 5);
        assertFalse(sweep.undisturbed().get());
    }

    @Test
    void aChangeOfAnotherInputDisturbsItThoughItGoesOn() {
        sweep.startForScene(() -> true);
        editor.set(Input.OH, 0.1);
        sweep.step(1);
        assertTrue(sweep.running().get());
        assertFalse(sweep.undisturbed().get());
    }

    @Test
    void aSweepThatTheLecturerStopsOrStartsIsNotTheScenes() {
        sweep.startForScene(() -> true);
        sweep.toggle();
        assertFalse(sweep.undisturbed().get());
        sweep.startForScene(() -> true);
        sweep.step(PAST_THE_END);
        sweep.toggle();
        assertFalse(sweep.undisturbed().get());
    }

    @Test
    void aSweepDrawsItsTraceAfresh() {
        editor.edit(session -> session.with(Input.P, 5000).withTraceUpToCursor());
        assertEquals(
                1,
                SliderSweep.atStart(editor.session(), Map.of())
                        .get(Settings.TRACE)
                        .drawn()
                        .orElseThrow()
                        .max(),
                1e-9);
        sweep.toggle();
        sweep.step(10);
        assertEquals(100, editor.get(Settings.TRACE).drawn().orElseThrow().max(), 1e-9);
        assertEquals(1, editor.get(Settings.TRACE).drawn().orElseThrow().min(), 1e-9);
    }

    @Test
    void aScenesSweepHoldsNoAxesUntilTheSceneIsPainted() {
        AtomicBoolean painted = new AtomicBoolean();
        sweep.startForScene(painted::get);
        sweep.step(5);
        assertTrue(sweep.running().get());
        assertFalse(editor.dragging().get());
        assertEquals(Session.INITIAL, editor.session());

        painted.set(true);
        sweep.step(3);
        painted.set(false);
        sweep.step(10);
        assertTrue(editor.dragging().get());
        assertEquals(100, editor.session().get(Input.P), 1);
    }
}
