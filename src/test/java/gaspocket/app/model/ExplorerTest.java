package gaspocket.app.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.errors.InvalidInputException;
import gaspocket.figure.paint.Box;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Span;
import gaspocket.physics.Pocket;
import gaspocket.study.Input;
import gaspocket.study.Session;
import gaspocket.study.Settings;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExplorerTest {
    private final Explorer explorer = new Explorer(Session.INITIAL);

    private double value(Input input) {
        return input.in(explorer.session().pocket());
    }

    @Test
    void pSetsThePressureAloneAndRadiusMovesBothNumbers() {
        explorer.set(Input.P, 200);
        assertEquals(200 * 0.073 / 15e-6, value(Input.PRESSURE), 1e-6);
        assertEquals(Input.OH.in(Pocket.DEFAULT), value(Input.OH));
        explorer.set(Input.RADIUS, 60e-6);
        assertEquals(800, value(Input.P), 1e-9);
        assertEquals(Input.OH.in(Pocket.DEFAULT) / 2, value(Input.OH), 1e-12);
    }

    @Test
    void aRefusedEditChangesNothing() {
        assertThrows(InvalidInputException.class, () -> explorer.set(Input.RADIUS, 0.5));
        assertEquals(Session.INITIAL, explorer.session());
        assertFalse(explorer.canUndo().get());
    }

    @Test
    void aDragIsOneStepAndUndoLeavesThePlaybackAlone() {
        explorer.setDragging(true);
        List.of(30.0, 40.0, 50.0).forEach(p -> explorer.set(Input.P, p));
        explorer.setDragging(false);
        explorer.set(Settings.SPEED, 2.0);
        explorer.undo();
        assertEquals(Session.INITIAL.with(Settings.SPEED, 2.0), explorer.session());
        assertFalse(explorer.canUndo().get());
        explorer.redo();
        assertEquals(50, value(Input.P), 1e-12);
    }

    @Test
    void axesHoldStillDuringADragUnlessTheChartWouldBeEmpty() {
        Framing framing = new Framing();
        framing.painted(graph(10));
        framing.hold(true);
        assertFalse(framing.painted(graph(25)));
        assertEquals(10, framing.spans().get("y").max());
        assertTrue(framing.painted(graph(100)));
        framing.hold(false);
        assertEquals(Map.of(), framing.spans());
    }

    private static List<Hotspot> graph(double top) {
        Span x = new Span(1, 1e4, true);
        Span y = new Span(0, top, false);
        return List.of(
                new Hotspot.Graph(new Box(0, 0, 1, 1), new Hotspot.Scale("x", x, x), new Hotspot.Scale("y", y, y)));
    }
}
