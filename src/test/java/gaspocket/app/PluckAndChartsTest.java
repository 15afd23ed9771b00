package gaspocket.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.app.control.FigureView;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.numerics.Interval;
import gaspocket.rules.Input;
import gaspocket.study.result.PluckResult;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.nio.file.Path;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class PluckAndChartsTest extends WindowFixture {
    private Point2D onMeniscus(double r, double elevation) {
        FigureView view = node("#pit", FigureView.class);
        Hotspot.Mouth mouth = (Hotspot.Mouth) view.hotspots().stream()
                .filter(Hotspot.Mouth.class::isInstance)
                .findFirst()
                .orElseThrow();
        return onFx(() -> view.localToScreen(
                (mouth.x() + r * mouth.radius()) / view.toCanvas(1),
                (mouth.y() - elevation * mouth.radius()) / view.toCanvas(1)));
    }

    @Test
    void theMouseHoldsTheMeniscusAndLettingGoRingsIt() {
        clickOn("#tab-pit");
        settle();
        drag(onMeniscus(0, 0));
        settle();
        moveTo(onMeniscus(0.5, -0.2));
        settle();
        assertEquals(0.5, session().get(Settings.PLUCK_AT), 0.01);
        assertEquals(-0.2, session().get(Settings.PLUCK_ELEVATION), 0.01);
        int held = pixels("#pit");
        drop();
        await(() -> context.clock().phase() > PluckResult.HOLD + 1);
        assertNotEquals(held, pixels("#pit"));
    }

    @Test
    void theKeysPluckAPocketTooViscousToRing() {
        enter("#oh-field", "30");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.F);
        await(() -> context.clock().phase() > 0);
        assertEquals(Settings.PluckStart.STEP, session().get(Settings.PLUCK_START));
        interact(() -> node("#pit", FigureView.class).requestFocus());
        type(KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.DOWN);
        assertEquals(0.2, session().get(Settings.PLUCK_AT));
        assertEquals(Settings.PluckStart.FINGER, session().get(Settings.PLUCK_START));
    }

    @Test
    void theCursorDragsTheInputThatTheChartsGoAgainst() {
        clickOn("#against").clickOn("against radius");
        settle();
        FigureView charts = node("#charts", FigureView.class);
        Rect box = new Rect(0, 0, 900, 400);
        StillLayer curves = charts.shown().get().stillLayer(box);
        drag(at("#charts", 0.2, 0.5)).dropTo(at("#charts", 0.36, 0.5));
        settle();
        assertTrue(value(Input.RADIUS) > 5e-5);
        assertEquals(curves, charts.shown().get().stillLayer(box));
    }

    @Test
    void exportChoicesAreKeptAndThePngRestoresTheWindow() {
        enter("#radius-field", "40");
        clickOn("#export").clickOn("#export-cursor");
        await(() -> lookup("#export-range-1-field").tryQuery().isPresent());
        enter("#export-range-1-field", "0:300");
        Path png = folder.resolve("figure.png");
        enter("#export-file-field", png.toString());
        Session made = session();
        assertFalse(made.get(Settings.FIGURE_STYLE).cursor());
        assertEquals(
                Map.of("modes/frequency_hz", new Interval(0, 3e5)),
                made.get(Settings.FIGURE_STYLE).ranges());
        command("reset");
        clickOn("#tab-pit");
        interact(() -> context.documents().open(png.toString()));
        assertEquals(made, session());
    }

    @Test
    void anErrorMovesNoSlider() {
        Slider below = node("#oh-slider", Slider.class);
        double before = onFx(() -> below.localToScene(0, 0).getY());
        enter("#p-field", "soup");
        assertEquals(before, onFx(() -> below.localToScene(0, 0).getY()));
    }

    @Test
    void aZoomedResonanceKeepsItsPeakInView() {
        clickOn("#tab-response");
        settle();
        clickOn("#loudest");
        FigureView charts = node("#response", FigureView.class);
        interact(charts::requestFocus);
        for (int i = 0; i < 12; i++) {
            write("+");
            settle();
        }
        Hotspot.Graph graph = hotspot("#" + charts.getId(), Hotspot.Graph.class, any -> true);
        assertTrue(graph.x().shown().max() < 2 * graph.x().shown().min());
        assertTrue(graph.box().contains(graph.canvasX(116.1e3), graph.canvasY(3.05e-6)));
    }
}
