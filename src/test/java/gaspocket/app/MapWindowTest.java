package gaspocket.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.app.control.FigureView;
import gaspocket.figure.paint.Hotspot;
import gaspocket.physics.Pocket;
import gaspocket.rules.Input;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MapWindowTest extends WindowFixture {
    private String map() {
        return onFx(() -> node("#charts", FigureView.class).shown().get().description());
    }

    private Hotspot.Graph graph() {
        return hotspot("#charts", Hotspot.Graph.class, Hotspot.Graph::isMap);
    }

    @BeforeEach
    void showRadiusAndDepth() {
        clickOn("#against").clickOn("against radius");
        clickOn("#against").clickOn("#two-inputs");
        settle();
    }

    @Test
    void aDragOfTheCursorMovesBothSlidersAsOneStepAndLeavesTheAxes() {
        assertTrue(map().contains("116.1 kHz") && map().contains("kHz per µm of depth"), map());
        Hotspot.Graph before = graph();
        drag(at("#charts", 0.4, 0.5)).moveTo(at("#charts", 0.55, 0.3)).drop();
        settle();
        assertTrue(value(Input.RADIUS) > 30e-6 && value(Input.DEPTH) > 30e-6);
        assertEquals(before, graph());
        command("undo");
        assertEquals(Pocket.DEFAULT, session().pocket());
    }

    @Test
    void aDragStopsWhereThePocketWouldPassALimit() {
        drag(at("#charts", 0.4, 0.5)).moveTo(at("#charts", 0.85, 0.92)).drop();
        settle();
        assertEquals(1e5, value(Input.P), 1e4);
        assertTrue(text("#problem").contains("100000") || text("#problem").contains("10000"), text("#problem"));
    }

    @Test
    void aZoomIsSolvedAfreshAndASceneKeepsIt() {
        String whole = onFx(() -> node("#charts", FigureView.class)
                .shown()
                .get()
                .data(Map.of())
                .get(0)
                .series());
        clickOn(at("#charts", 0.4, 0.5)).write("++++");
        await(() -> !node("#charts", FigureView.class)
                .shown()
                .get()
                .data(Map.of())
                .get(0)
                .series()
                .equals(whole));
        settle();
        assertEquals(
                graph().x().shown().min(),
                onFx(() -> node("#charts", FigureView.class)
                        .shown()
                        .get()
                        .data(Map.of())
                        .get(0)
                        .x()));
        command("scene-keep");
        LectureScene scene = session().get(Settings.SCENES).get(0);
        assertEquals(
                List.of("depth_m", "radius_m"),
                scene.zooms().stream().map(LectureScene.Zoom::axis).toList());
        assertTrue(scene.state().isMap());
    }

    @Test
    void theMenusChooseTheModeTheColourAndTheInputs() {
        clickOn("#mode").clickOn("mode 2");
        clickOn("#map-colour").clickOn("share of volume");
        clickOn("#and-against").clickOn("and radius");
        settle();
        assertTrue(map().contains("Map of share of volume of mode 2 (%) over depth h (µm) and radius a (µm)"), map());
        assertTrue(onFx(() ->
                node("#shapes", FigureView.class).hotspots().stream().noneMatch(Hotspot.ModeLabel.class::isInstance)));
        clickOn("#and-against").clickOn("and volume");
        settle();
        assertEquals("The inputs depth and volume set the same thing, so only one of them can be chosen.", map());
        clickOn("#against").clickOn("#two-inputs");
        settle();
        assertTrue(map().contains("against depth"), map());
    }

    @Test
    void theDepthHasASliderAndTheRadiusCanKeepIt() {
        clickOn("#cavity");
        enter("#depth-field", "20");
        enter("#radius-field", "22");
        assertEquals("20 µm", text("#depth-field"));
        assertEquals(1.1, value(Input.LAMBDA), 1e-12);
        clickOn("#radius_keeps_depth");
        enter("#radius-field", "44");
        assertEquals("40 µm", text("#depth-field"));
    }
}
