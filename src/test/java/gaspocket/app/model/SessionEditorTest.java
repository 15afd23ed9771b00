package gaspocket.app.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.errors.InvalidInputException;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Rect;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.rules.Input;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SessionEditorTest {
    private final SessionEditor editor = new SessionEditor(Session.INITIAL);

    private double value(Input input) {
        return editor.session().get(input);
    }

    @Test
    void pSetsThePressureAloneAndRadiusMovesBothNumbers() {
        editor.set(Input.P, 200);
        assertEquals(200 * 0.073 / 15e-6, value(Input.PRESSURE), 1e-6);
        assertEquals(Pocket.DEFAULT.get(Parameter.OH), value(Input.OH));
        editor.set(Input.RADIUS, 60e-6);
        assertEquals(800, value(Input.P), 1e-9);
        assertEquals(Pocket.DEFAULT.get(Parameter.OH) / 2, value(Input.OH), 1e-12);
    }

    @Test
    void aRefusedEditChangesNothing() {
        assertThrows(InvalidInputException.class, () -> editor.set(Input.RADIUS, 0.5));
        assertEquals(Session.INITIAL, editor.session());
        assertFalse(editor.canUndo().get());
    }

    @Test
    void aDragIsOneStepAndUndoLeavesThePlaybackAlone() {
        editor.setDragging(true);
        List.of(30.0, 40.0, 50.0).forEach(p -> editor.set(Input.P, p));
        editor.setDragging(false);
        editor.set(Settings.SPEED, 2.0);
        editor.undo();
        assertEquals(Session.INITIAL.with(Settings.SPEED, 2.0), editor.session());
        assertFalse(editor.canUndo().get());
        editor.redo();
        assertEquals(50, value(Input.P), 1e-12);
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
                new Rect(0, 0, 1, 1), new Hotspot.Scale("x", x, x, true), new Hotspot.Scale("y", y, y, true), false));
    }

    @Test
    void aDepthThatIsSetIsKeptAsTheRadiusChangesUntilThatIsUndone() {
        SessionEditor editor = new SessionEditor(Session.INITIAL);
        editor.set(Input.DEPTH, 25e-6);
        editor.set(Input.RADIUS, 10e-6);
        assertEquals(25e-6, editor.session().get(Input.DEPTH), 1e-18);
        editor.undo();
        editor.undo();
        assertEquals(Session.INITIAL, editor.session());
    }
}
