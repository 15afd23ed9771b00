package gaspocket.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.rules.Input;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Test;

/** A lecture of three scenes, of which the last sweeps, given with a clicker's keys. */
class ClickerWindowTest extends WindowFixture {
    private static final List<LectureScene> SCENES = List.of(
            new LectureScene("a", Session.INITIAL.with(Input.P, 10)),
            new LectureScene("b", Session.INITIAL.with(Input.P, 100)),
            new LectureScene("c", Session.INITIAL.with(Input.P, 1000)).withSweep(true));

    private void present() {
        interact(() -> context.editor().set(Settings.SCENES, SCENES));
        type(KeyCode.F5);
        assertAtScene(0);
        settle();
    }

    private void assertAtScene(int place) {
        await(() -> !window.player().glide.running().get());
        assertEquals(place, onFx(() -> window.commands().scenes().place()));
        assertFalse(offersTheWayBack());
    }

    private boolean offersTheWayBack() {
        return onFx(() -> node("#scene-again", Node.class).isVisible());
    }

    private boolean isBlank() {
        return onFx(() -> node("#blank-screen", Node.class).isVisible());
    }

    /** Presses a key on the FX thread and leaves it down. */
    private void pressNow(KeyCode code) {
        stage.getScene()
                .getFocusOwner()
                .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, false, false, false));
    }

    @Test
    void theArrowsStepEvenDuringAGlideOrASweep() {
        present();
        type(KeyCode.RIGHT, KeyCode.DOWN);
        assertAtScene(2);
        assertTrue(onFx(() -> window.player().sweep.running().get()));
        type(KeyCode.LEFT, KeyCode.UP);
        assertAtScene(0);
        assertEquals(10, value(Input.P), 1e-9);
        interact(() -> List.of(KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.RIGHT).forEach(this::pressNow));
        assertAtScene(1);
    }

    @Test
    void withNoScenesTheArrowsStepThroughTheTabs() {
        type(KeyCode.F5, KeyCode.RIGHT, KeyCode.DOWN, KeyCode.LEFT);
        assertEquals(Session.INITIAL.with(Settings.TAB, Settings.Tab.PIT), session());
    }

    @Test
    void aSliderHasTheArrowsOnlyWhileItIsMarkedAsHeld() {
        present();
        Node slider = node("#p-slider", Node.class);
        PseudoClass held = PseudoClass.getPseudoClass("held");
        assertTrue(onFx(() -> {
            slider.requestFocus();
            slider.fireEvent(TrainingTour.primaryButton(MouseEvent.MOUSE_RELEASED, Point2D.ZERO));
            pressNow(KeyCode.RIGHT);
            return slider.getPseudoClassStates().contains(held);
        }));
        assertEquals(10.1, value(Input.P), 1e-9);
        await(() -> !slider.getPseudoClassStates().contains(held));
        type(KeyCode.RIGHT);
        assertAtScene(1);
    }

    @Test
    void anOpenMenuOrDialogKeepsTheArrows() {
        present();
        clickOn("#lecture-sliders").type(KeyCode.DOWN, KeyCode.DOWN, KeyCode.RIGHT);
        assertAtScene(0);
        type(KeyCode.B);
        assertFalse(onFx(() -> node("#lecture-sliders", MenuButton.class).isShowing()));
        type(KeyCode.B, KeyCode.F2, KeyCode.RIGHT, KeyCode.B);
        assertTrue(lookup("Presenting: blank the screen").tryQuery().isPresent());
        assertAtScene(0);
        assertFalse(isBlank());
    }

    @Test
    void aBlankScreenEndsWithAKeyAClickOrThePresentation() {
        present();
        Point2D leave = point("#leave").query();
        type(KeyCode.B);
        assertTrue(isBlank());
        type(KeyCode.PAGE_DOWN);
        assertFalse(isBlank());
        type(KeyCode.PERIOD);
        assertTrue(isBlank());
        clickOn(leave);
        assertFalse(isBlank());
        assertTrue(stage.isFullScreen());
        assertAtScene(0);
        type(KeyCode.B, KeyCode.ESCAPE);
        assertFalse(stage.isFullScreen());
        type(KeyCode.B);
        assertFalse(isBlank());
    }

    @Test
    void aFieldTakesAFullStopAndABAsTextUntilEnter() {
        present();
        clickOn("#oh-field")
                .push(KeyCode.SHORTCUT, KeyCode.A)
                .type(KeyCode.DIGIT0, KeyCode.PERIOD, KeyCode.DIGIT3, KeyCode.B);
        assertEquals("0.3b", text("#oh-field"));
        type(KeyCode.BACK_SPACE, KeyCode.ENTER, KeyCode.PERIOD);
        assertTrue(isBlank());
        assertEquals("0.3", text("#oh-field"));
        type(KeyCode.PERIOD, KeyCode.RIGHT);
        assertAtScene(1);
    }

    @Test
    void theStartButtonNeverEndsALectureButLeaveAndItsShortcutDo() {
        present();
        type(KeyCode.F5);
        assertTrue(stage.isFullScreen());
        push(KeyCode.SHIFT, KeyCode.F5);
        assertTrue(stage.isFullScreen());
        clickOn("#leave");
        assertFalse(stage.isFullScreen());
        type(KeyCode.F5).push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.P);
        assertFalse(stage.isFullScreen());
    }

    @Test
    void theWayBackIsOfferedForTheLecturersChangesAndNotForTheScenesSweep() {
        present();
        type(KeyCode.PAGE_DOWN, 2);
        await(() -> window.player().sweep.running().get());
        interact(() -> window.player().sweep.step(5));
        assertAtScene(2);
        interact(() -> window.player().sweep.step(1000));
        assertAtScene(2);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.R);
        await(() -> window.player().sweep.running().get());
        interact(() -> context.editor().set(Input.OH, 0.1));
        assertTrue(offersTheWayBack());
    }

    @Test
    void theWayBackIsOfferedAfterAZoom() {
        present();
        interact(() -> node("#charts", Node.class)
                .fireEvent(new KeyEvent(KeyEvent.KEY_TYPED, "+", "", KeyCode.UNDEFINED, false, false, false, false)));
        assertTrue(offersTheWayBack());
        clickOn("#scene-again");
        assertAtScene(0);
    }

    @Test
    void theStripShowsThatItHasTheFocus() {
        interact(() -> context.editor().set(Settings.SCENES, SCENES));
        settle();
        ListView<?> strip = node("#scenes", ListView.class);
        assertFalse(onFx(() -> isOutlined(strip)));
        interact(strip::requestFocus);
        settle();
        assertTrue(onFx(() -> isOutlined(strip)));
    }

    private static boolean isOutlined(ListView<?> strip) {
        return strip.getBorder() != null
                && strip.getBorder().getStrokes().stream()
                        .anyMatch(stroke -> stroke.getWidths().getTop() > 0);
    }
}
