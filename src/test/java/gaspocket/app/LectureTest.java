package gaspocket.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.app.control.FigureView;
import gaspocket.app.stage.PreferencesSaver;
import gaspocket.figure.paint.Figure.DataPoint;
import gaspocket.io.session.PreferencesFile;
import gaspocket.io.session.SavedWindowState;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Pocket;
import gaspocket.rules.Input;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class LectureTest extends WindowFixture {
    @Test
    void aDragIsOneStepOfUndo() {
        dragThumb("#oh-slider", 40);
        Session dragged = session();
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertEquals(Session.INITIAL, session());
        assertTrue(node("#undo", Button.class).isDisabled());
        clickOn("#redo");
        assertEquals(dragged, session());
    }

    @Test
    void arrowKeysMakeFineSteps() {
        type(KeyCode.HOME);
        assertEquals(1, value(Input.P), 1e-12, "the P slider has the focus at launch");
        enter("#p-field", "100");
        type(KeyCode.TAB, KeyCode.RIGHT);
        assertEquals(101, value(Input.P), 1e-9);
        push(KeyCode.SHIFT, KeyCode.LEFT);
        assertEquals(100.9, value(Input.P), 1e-9);
        type(KeyCode.END);
        assertEquals(1e4, value(Input.P), 1e-6);
    }

    @Test
    void aSessionSurvivesARoundTripAndABrokenOneChangesNothing() throws IOException {
        enter("#radius-field", "40");
        clickOn("#pin");
        chooseModel(FlowModel.CLEAN);
        clickOn("#tab-pit");
        Session saved = session();
        Path file = folder.resolve("lecture.gaspocket");
        interact(() -> context.documents().save(file.toString(), () -> {}));
        command("reset");
        clickOn("#tab-modes");
        clickOn("_File").clickOn("Recent sessions").clickOn(file.toString());
        settle();
        assertEquals(saved, session());
        assertEquals("40 µm", text("#radius-field"));

        Files.writeString(file, "{\"format_version\": 9}");
        clickOn("_File").clickOn("Recent sessions").clickOn(file.toString());
        assertTrue(text("#problem").contains("needs a newer"));
        assertEquals(saved, session());
    }

    @Test
    void theWindowIsRememberedAsItWasLeft() {
        Path file = folder.resolve("preferences.json");
        PreferencesSaver memory = onFx(() -> new PreferencesSaver(new PreferencesFile(file), stage, context));
        command("theme");
        chooseModel(FlowModel.MODIFIED);
        command("larger");
        interact(memory::saveNow);
        SavedWindowState saved = new PreferencesFile(file).loaded();
        assertEquals(session(), saved.session());
        assertTrue(saved.dark());
        assertEquals(1.1, saved.zoom());
    }

    @Test
    void aPinStaysAsAGhostUnderItsName() {
        clickOn("#pin").clickOn("#pins");
        enter("#pin-0-field", "before");
        type(KeyCode.ESCAPE);
        dragThumb("#oh-slider", 30);
        List<DataPoint> drawn = node("#charts", FigureView.class).shown().get().data(Map.of());
        assertTrue(drawn.stream().anyMatch(dataPoint -> dataPoint.series().equals("mode 0, pinned: before")));
        assertEquals(Pocket.DEFAULT, session().get(Settings.PINS).get(0).pocket());
    }

    @Test
    void sweepPlaysPByItselfAsOneStep() {
        clickOn("#sweep");
        await(() -> context.editor().session().get(Input.P) > 1.3);
        clickOn("#sweep").clickOn("#undo");
        assertEquals(Session.INITIAL, session());
    }

    @Test
    void presentingKeepsOnlyTheChosenSliders() {
        type(KeyCode.F5);
        settle();
        assertTrue(stage.isFullScreen());
        assertTrue(lookup("#radius-slider").tryQuery().isEmpty());
        dragThumb("#p-slider", 60);
        assertTrue(value(Input.P) > 30);
        type(KeyCode.ESCAPE);
        assertTrue(lookup("#radius-slider").tryQuery().isPresent());
    }

    @Test
    void spacePlaysAfterAValueIsEnteredInAPresentation() {
        type(KeyCode.F5);
        settle();
        enter("#p-field", "1 000");
        assertEquals(1000, value(Input.P), 1e-9);
        assertFalse(context.playing().get());
        String entered = text("#p-field");
        type(KeyCode.SPACE);
        assertTrue(context.playing().get());
        assertEquals(entered, text("#p-field"));
    }

    @Test
    void anErrorLeavesAPresentationByItself() {
        type(KeyCode.F5);
        settle();
        assertEquals("No sound.", onFx(() -> {
            context.messages().showError("No sound.");
            return node("#problem", Label.class).getText();
        }));
        await(() -> node("#problem", Label.class).getText().isEmpty());
    }

    @Test
    void everyPaperFigureDrawsAndCanBeExplored() {
        clickOn("#tab-paper");
        Set<Integer> pictures = new HashSet<>();
        for (int number = 1; number <= 8; number++) {
            clickOn("#paper_figure-" + number);
            settle();
            pictures.add(pixels("#paper"));
            assertEquals(2, text("#caption").split("\\. ", -1).length, text("#caption"));
        }
        assertEquals(8, pictures.size());
        clickOn("#paper_figure-7").clickOn("#explore");
        assertEquals("500", text("#p-field"));
        assertEquals(FlowModel.POTENTIAL, session().get(Settings.MODEL));
        assertEquals(Settings.Tab.MODES, session().get(Settings.TAB));
    }

    @Test
    void theMouseTurnsTheSurface() {
        push(KeyCode.SHORTCUT, KeyCode.DIGIT2);
        settle();
        int before = pixels("#pit");
        drag(at("#pit", 0.7, 0.5)).moveBy(50, 25).drop();
        settle();
        assertEquals(-5, session().get(Settings.TURN), 1e-9);
        assertEquals(42, session().get(Settings.TILT), 1e-9);
        assertNotEquals(before, pixels("#pit"));
    }

    @Test
    void aMovieCanBeCancelled() {
        clickOn("#tab-pit").clickOn("#export");
        Path movie = folder.resolve("pit.mp4");
        clickOn("#export-file-field");
        interact(() -> node("#export-file-field", TextField.class).setText(movie.toString()));
        clickOn("#export-save");
        await(() -> context.job().progress().get() > 0);
        clickOn("#cancel");
        settle();
        assertEquals(0, folder.toFile().list().length);
    }

    @Test
    void helpOpensOfflineAndEveryControlHasAName() {
        type(KeyCode.F2);
        assertTrue(lookup("Pin this pit, to compare it with others").tryQuery().isPresent());
        clickOn("#help-about");
        assertTrue(lookup((Label label) -> label.getText().contains("doi:10.1063/1.4769179"))
                .tryQuery()
                .isPresent());
        type(KeyCode.ESCAPE);
        Set<Node> controls = lookup((Node node) -> node instanceof Slider
                        || node instanceof TextField
                        || node instanceof Button
                        || node instanceof ToggleButton)
                .queryAll();
        assertTrue(controls.size() > 25);
        controls.forEach(control -> assertFalse(control.getAccessibleText().isBlank(), control.toString()));
    }

    @Test
    void aWarningThatWasCalledUpWhilePresentingDoesNotStandTwiceAfterwards() {
        interact(() -> context.editor().set(Input.RADIUS, 2e-3));
        interact(() -> context.appearance().presenting.set(true));
        settle();
        interact(() -> node("#stretched", Button.class).fire());
        assertTrue(text("#news").contains("Bond"), text("#news"));
        interact(() -> context.appearance().presenting.set(false));
        assertEquals("", text("#news"));
        assertTrue(text("#warnings").contains("Bond"), text("#warnings"));
    }
}
