package gaspocket.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.app.control.FigureView;
import gaspocket.figure.layout.MessageFigure;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Figure.DataPoint;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.physics.FlowModel;
import gaspocket.rules.Input;
import gaspocket.study.session.Session;
import gaspocket.units.EnumNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.control.Slider;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.ScrollEvent;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class ModesTabTest extends WindowFixture {
    @Test
    void everySliderMovesItsInputAndThePicture() {
        clickOn("#materials");
        for (Input input : EnumSet.complementOf(EnumSet.range(Input.DEPTH, Input.PITCH))) {
            double before = value(input);
            int picture = pixels("#shapes");
            dragThumb("#" + EnumNames.of(input) + "-slider", 18);
            assertTrue(value(input) > 1.02 * before, input.label());
            assertEquals(input.format(session()), text("#" + EnumNames.of(input) + "-field"));
            assertNotEquals(picture, pixels("#shapes"), input.label());
        }
        assertEquals("Custom", text("#preset"));
        clickOn("_Edit").clickOn("#reset-item");
        assertEquals("The paper's pit", text("#preset"));
    }

    @Test
    void fieldsTakeUnitsAndLinkedSlidersFollow() {
        double thumb = node("#p-slider", Slider.class).getValue();
        enter("#radius-field", "0,03 mm");
        assertEquals("30 µm", text("#radius-field"));
        assertEquals("41.1", text("#p-field"));
        assertTrue(node("#p-slider", Slider.class).getValue() > thumb);
        enter("#pressure-field", "50");
        assertEquals(5e4, value(Input.PRESSURE));
        enter("#p-field", "0");
        assertEquals(0, node("#p-slider", Slider.class).getValue());
        assertEquals("0", text("#p-field"));
    }

    @Test
    void badInputIsMarkedAndTheLastGoodStateStays() {
        Map.of("soup", "must be a length", "-3", "must be from", "1 bar", "must be a length", "50 cm", "most allowed")
                .forEach((typed, words) -> {
                    enter("#radius-field", typed);
                    assertTrue(text("#problem").contains(words), text("#problem"));
                    assertEquals(Session.INITIAL, session());
                });
        type(KeyCode.ESCAPE);
        assertEquals("15 µm", text("#radius-field"));
        assertEquals("", text("#problem"));
    }

    @Test
    void theCursorDragsPAndTheCurvesStandStill() {
        FigureView charts = node("#charts", FigureView.class);
        Rect box = new Rect(0, 0, 900, 400);
        StillLayer curves = charts.shown().get().stillLayer(box);
        drag(at("#charts", 0.2, 0.5)).dropTo(at("#charts", 0.33, 0.5));
        settle();
        assertTrue(value(Input.P) > 300);
        assertEquals(curves, charts.shown().get().stillLayer(box));
    }

    @Test
    void theWheelZoomsAndADoubleClickResets() {
        FigureView charts = node("#charts", FigureView.class);
        int whole = pixels("#charts");
        moveTo(at("#charts", 0.3, 0.6));
        interact(() -> charts.fireEvent(new ScrollEvent(
                ScrollEvent.SCROLL,
                560,
                400,
                560,
                400,
                false,
                false,
                false,
                false,
                false,
                false,
                0,
                80,
                0,
                80,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.NONE,
                0,
                0,
                null)));
        assertEquals(
                Set.of("P", "frequency_hz"),
                onFx(() -> charts.axisZoom().zoomed().keySet()));
        doubleClickOn(at("#charts", 0.3, 0.6)).moveTo("#preset");
        settle();
        assertEquals(whole, pixels("#charts"));
        assertEquals(Session.INITIAL, session());
    }

    @Test
    void aModelPastItsLimitSaysSoAndTheOthersStillDraw() {
        chooseModel(FlowModel.MODIFIED);
        enter("#oh-field", "0.8");
        assertTrue(((MessageFigure) node("#shapes", FigureView.class).shown().get())
                .sentence()
                .contains("at most 0.5"));
        assertEquals("Use the Stokes model", text("#remedy"));
        List<DataPoint> drawn = node("#charts", FigureView.class).shown().get().data(Map.of());
        assertEquals(
                Set.of("mode 0, Potential", "mode 1, Potential", "mode 2, Potential"),
                drawn.stream().map(DataPoint::series).collect(Collectors.toSet()));
    }

    @Test
    void shapesMoveWhilePlayingAndStepWhilePaused() {
        int still = pixels("#shapes");
        clickOn("#step");
        settle();
        int stepped = pixels("#shapes");
        assertNotEquals(still, stepped);
        clickOn("#play");
        await(() -> pixels(node("#shapes", FigureView.class)) != stepped);
        assertEquals("slowed 230 000×", text("#slow-motion"));
    }

    @Test
    void exportWritesThePngAndMarksAPathThatCannotBeWritten() throws IOException {
        clickOn("#export");
        enter("#export-width-field", "1200");
        enter("#export-file-field", folder.resolve("missing/tab.png").toString());
        await(() -> lookup("#export-file-problem").tryQuery().isPresent());
        assertTrue(text("#export-file-problem").contains("no such file or folder"));
        Path file = folder.resolve("tab.png");
        enter("#export-file-field", file.toString());
        assertEquals(1200, ImageIO.read(file.toFile()).getWidth());
        assertTrue(text("#news").startsWith("Saved"));
    }

    @Test
    void copyPutsThePictureOnTheClipboard() {
        command("copy");
        settle();
        assertEquals(1920, onFx(() -> Clipboard.getSystemClipboard().getImage().getWidth()));
    }

    @Test
    void aHiddenTabPaintsOnlyWhenItIsShownAgain() {
        FigureView charts = node("#charts", FigureView.class);
        int light = pixels("#charts");
        clickOn("#tab-pit");
        settle();
        Figure before = onFx(() -> charts.shown().get());
        command("theme");
        dragThumb("#p-slider", 30);
        assertSame(before, onFx(() -> charts.shown().get()));
        assertNull(onFx(() -> ((ImageView) charts.lookup(".image-view")).getImage()));
        clickOn("#undo").clickOn("#tab-modes");
        settle();
        assertNotEquals(light, pixels("#charts"));
    }
}
