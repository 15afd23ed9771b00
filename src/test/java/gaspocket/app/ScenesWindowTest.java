package gaspocket.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.figure.paint.AxisRange;
import gaspocket.physics.Parameter;
import gaspocket.rules.Input;
import gaspocket.study.lecture.Tour;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Map;
import javafx.geometry.NodeOrientation;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ScenesWindowTest extends WindowFixture {
    private List<String> captions() {
        return session().get(Settings.SCENES).stream()
                .map(LectureScene::caption)
                .toList();
    }

    private void keep(String p, String caption) {
        enter("#p-field", p);
        type(KeyCode.F7);
        write(caption).type(KeyCode.ENTER);
    }

    private void awaitP(double p) {
        await(() -> !window.player().glide.running().get());
        assertEquals(p, value(Input.P), 1e-9);
    }

    @Test
    void aLectureIsKeptAndPresentedByTheClickerAndADragAltersNoScene() {
        keep("2", "a");
        clickOn("#tab-pit");
        keep("900", "b");
        List<LectureScene> kept = session().get(Settings.SCENES);
        type(KeyCode.F5);
        awaitP(2);
        assertEquals("a", text("#scene-caption"));
        settle();
        dragThumb("#p-slider", 50);
        type(KeyCode.PAGE_DOWN);
        awaitP(900);
        assertEquals(Settings.Tab.PIT, session().get(Settings.TAB));
        type(KeyCode.PAGE_UP);
        awaitP(2);
        assertEquals(kept, session().get(Settings.SCENES));
    }

    @Test
    void anArabicCaptionIsDrawnFromTheRightWithinItsLineAndTypedFromTheRight() {
        String arabic =
                "يهتز الجيب (عند P = 300) بتردد [النمط الأول]. ".repeat(4).strip();
        type(KeyCode.F7);
        TextArea field = node("#scene-caption-field", TextArea.class);
        interact(() -> field.setText(arabic));
        assertEquals(NodeOrientation.RIGHT_TO_LEFT, field.getEffectiveNodeOrientation());
        type(KeyCode.ENTER);
        settle();
        Label caption = node("#scene-caption", Label.class);
        assertEquals(arabic, caption.getText());
        await(() -> caption.getGraphic() != null
                && Math.abs(caption.getGraphic().getLayoutBounds().getWidth() - caption.getWidth()) < 2
                && caption.getGraphic().getLayoutBounds().getHeight() <= caption.getHeight());
    }

    @Test
    void aProblemInPartsIsTypedWithLineBreaksAndTakesItsRoomOnlyInItsOwnScene() {
        keep("2", "a");
        Label caption = node("#scene-caption", Label.class);
        settle();
        double usual = onFx(caption::getHeight);
        type(KeyCode.F7);
        write("b").push(KeyCode.SHIFT, KeyCode.ENTER).write("c");
        interact(() -> node("#scene-caption-field", TextArea.class).appendText("\nd\te".repeat(200)));
        assertTrue(context.messages().error.get().startsWith("The caption of scene 2 holds 600 characters"));
        type(KeyCode.ENTER);
        assertEquals(
                ("b\nc" + "\nd e".repeat(200)).substring(0, 600).strip(),
                captions().get(1));
        await(() -> caption.getHeight() > 4 * usual);
        assertTrue(onFx(() -> caption.getHeight() < caption.getScene().getHeight() / 3));
        type(KeyCode.PAGE_UP);
        await(() -> caption.getHeight() < 2.1 * usual);
    }

    @Test
    void scenesAreMovedUpdatedAndRemovedWithUndo() {
        keep("2", "a");
        keep("900", "b");
        clickOn("#scene-earlier");
        assertEquals(List.of("b", "a"), captions());
        enter("#p-field", "55");
        clickOn("#scene-update");
        assertEquals(55, session().get(Settings.SCENES).get(0).state().pocket().get(Parameter.P), 1e-9);
        clickOn("#scene-remove");
        assertEquals(List.of("a"), captions());
        clickOn("#undo");
        assertEquals(List.of("b", "a"), captions());
        assertEquals("b", text("#scene-caption"));
    }

    @Test
    void aSceneBringsBackItsZoomAndItsSweep() {
        Map<String, AxisRange> zoom = Map.of("P", new AxisRange(5, 500, true));
        interact(() -> window.tabHost().zoomTo(zoom));
        clickOn("#sweep");
        type(KeyCode.F7, KeyCode.ENTER);
        command("reset");
        assertEquals(Map.of(), onFx(() -> window.tabHost().zoomed()));
        type(KeyCode.PAGE_DOWN);
        await(() -> window.player().sweep.running().get());
        assertEquals(zoom, onFx(() -> window.tabHost().zoomed()));
        assertTrue(value(Input.P) >= 5);
    }

    @Test
    void unsavedScenesAreNotLostWithoutAsking() {
        String other = folder.resolve("other.gaspocket").toString();
        interact(() -> context.documents().save(other, () -> {}));
        keep("2", "a");
        command("reset");
        clickOn("#tab-paper").clickOn("#explore");
        interact(() -> context.documents().open(other));
        assertEquals("Save first…", text("#save-first"));
        clickOn("#decline");
        push(KeyCode.SHORTCUT, KeyCode.Q);
        assertEquals("Save first…", text("#save-first"));
        clickOn("#decline");
        assertEquals(List.of("a"), captions());
        interact(() -> {
            context.documents().save(folder.resolve("talk.gaspocket").toString(), () -> {});
            context.documents().open(other);
        });
        assertEquals(List.of(), captions());
    }

    @Test
    void theTourGivesBackTheSessionAndItsHistoryOrBecomesALecture() {
        enter("#p-field", "77");
        Session own = session();
        interact(() -> window.commands().get("tour").action().run());
        clickOn("#next");
        assertEquals(own, onFx(() -> context.editor().ownSession()));
        clickOn("#tour-leave");
        assertEquals(own, session());
        clickOn("#undo");
        assertEquals(Session.INITIAL, session());
        interact(() -> window.commands().get("tour").action().run());
        clickOn("#tour-adopt");
        assertEquals(
                Tour.session().get(Settings.SCENES),
                onFx(() -> context.editor().ownSession()).get(Settings.SCENES));
    }
}
