package gaspocket.app.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.errors.InvalidInputException;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Rect;
import gaspocket.physics.Pocket;
import gaspocket.study.session.PocketInput;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SessionEditorTest {
    private final SessionEditor editor = new SessionEditor(Session.INITIAL);

    private double value(PocketInput input) {
        return input.valueIn(editor.session().pocket());
    }

    @Test
    void pSetsThePressureAloneAndRadiusMovesBothNumbers() {
        editor.set(PocketInput.P, 200);
        assertEquals(200 * 0.073 / 15e-6, value(PocketInput.PRESSURE), 1e-6);
        assertEquals(PocketInput.OH.valueIn(Pocket.DEFAULT), value(PocketInput.OH));
        editor.set(PocketInput.RADIUS, 60e-6);
        assertEquals(800, value(PocketInput.P), 1e-9);
        assertEquals(PocketInput.OH.valueIn(Pocket.DEFAULT) / 2, value(PocketInput.OH), 1e-12);
    }

    @Test
    void aRefusedEditChangesNothing() {
        assertThrows(InvalidInputException.class, () -> editor.set(PocketInput.RADIUS, 0.5));
        assertEquals(Session.INITIAL, editor.session());
        assertFalse(editor.canUndo().get());
    }

    @Test
    void aDragIsOneStepAndUndoLeavesThePlaybackAlone() {
        editor.setDragging(true);
        List.of(30.0, 40.0, 50.0).forEach(p -> editor.set(PocketInput.P, p));
        editor.setDragging(false);
        editor.set(Settings.SPEED, 2.0);
        editor.undo();
        assertEquals(Session.INITIAL.with(Settings.SPEED, 2.0), editor.session());
        assertFalse(editor.canUndo().get());
        editor.redo();
        assertEquals(50, value(PocketInput.P), 1e-12);
    }

    @Test
    void axesHoldStillDuringADragUnlessTheChartWouldBeEmpty() {
        AxisZoom axisZoom = new AxisZoom();
        axisZoom.updateAxes(graph(10));
        axisZoom.hold(true);
        assertFalse(axisZoom.updateAxes(graph(25)));
        assertEquals(10, axisZoom.ranges().get("y").max());
        assertTrue(axisZoom.updateAxes(graph(100)));
        axisZoom.hold(false);
        assertEquals(Map.of(), axisZoom.ranges());
    }

    private static List<Hotspot> graph(double top) {
        AxisRange x = new AxisRange(1, 1e4, true);
        AxisRange y = new AxisRange(0, top, false);
        return List.of(new Hotspot.Graph(
                new Rect(0, 0, 1, 1), new Hotspot.Scale("x", x, x, true), new Hotspot.Scale("y", y, y, true)));
    }
}
