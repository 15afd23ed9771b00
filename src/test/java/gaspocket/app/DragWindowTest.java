package gaspocket.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.rules.Input;
import gaspocket.study.session.Session;
import java.util.List;
import java.util.stream.DoubleStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is on show while a slider is held, and once it is let go. */
class DragWindowTest extends WindowFixture {
    private List<Integer> pixelsOfTab() {
        return onFx(() -> window.tabHost().current().views().stream()
                .map(WindowFixture::pixels)
                .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"modes", "response", "array"})
    void atRestThePixelsAreThoseOfAFreshWindow(String tab) {
        interact(() -> context.clock().reset());
        clickOn("#tab-" + tab);
        settle();
        dragThumb("#oh-slider", -25);
        dragThumb("#radius-slider", 20);
        Session dragged = session();
        assertNotEquals(Session.INITIAL.get(Input.RADIUS), dragged.get(Input.RADIUS));
        List<Integer> afterDrag = pixelsOfTab();

        interact(() -> {
            stop();
            start(stage);
            context.playing().set(false);
            context.editor().edit(current -> dragged);
        });
        settle();
        assertEquals(pixelsOfTab(), afterDrag);
    }

    @Test
    void curvesFillInWhileTheThumbIsHeldStill() {
        clickOn("#tab-array");
        settle();
        Node thumb = onFx(() -> lookup("#oh-slider").query().lookup(".thumb"));
        drag(thumb).moveBy(20, 0);
        settle();
        assertTrue(onFx(() -> context.editor().dragging().get()));
        assertEquals("", onFx(() -> context.messages().progress.get()));
        drop();
    }

    @Test
    void theLastMoveBeforeAReleaseCountsInTheSameStepOfTheHistory() {
        Slider slider = node("#p-slider", Slider.class);
        interact(() -> {
            slider.fireEvent(TrainingTour.primaryButton(MouseEvent.MOUSE_PRESSED, Point2D.ZERO));
            DoubleStream.of(0.2, 0.4, 1).forEach(slider::setValue);
            slider.fireEvent(TrainingTour.primaryButton(MouseEvent.MOUSE_RELEASED, Point2D.ZERO));
        });
        assertEquals(1e4, value(Input.P), 1e-6);
        command("undo");
        assertEquals(Session.INITIAL.get(Input.P), value(Input.P));
    }
}
