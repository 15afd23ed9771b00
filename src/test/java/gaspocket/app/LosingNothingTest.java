package gaspocket.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Sentences;
import gaspocket.app.command.FileDialogsAndDrops;
import gaspocket.app.control.FigureView;
import gaspocket.app.model.WindowContext;
import gaspocket.figure.layout.MessageFigure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillFigure;
import gaspocket.io.OperatingSystem;
import gaspocket.io.session.SessionFile;
import gaspocket.physics.Parameter;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import javafx.css.Size;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Double clicks, stray keys and failures must cost the user nothing, and must not pass in silence. */
class LosingNothingTest extends WindowFixture {
    @Test
    void aDoubleClickOrARepeatedEnterReplacesNoFile() throws IOException {
        Path file = Files.writeString(folder.resolve("figure.png"), "old");
        clickOn("#export");
        interact(() -> node("#export-file-field", TextField.class).setText(file.toString()));
        doubleClickOn("#export-save");
        type(KeyCode.ENTER, 4);
        settle();
        assertEquals("old", Files.readString(file));
        clickOn("#accept");
        settle();
        assertEquals(1920, ImageIO.read(file.toFile()).getWidth());
    }

    @Test
    void aSessionAlwaysGetsItsExtensionAndAsksBeforeItReplaces() throws IOException {
        interact(() -> window.commands()
                .files()
                .sessions()
                .saveAs(folder.resolve("Oh0.03").toFile(), () -> {}));
        assertTrue(Files.exists(folder.resolve("Oh0.03.gaspocket")));
        Path old = Files.writeString(folder.resolve("lecture.gaspocket"), "old");
        interact(() -> window.commands()
                .files()
                .sessions()
                .saveAs(folder.resolve("lecture").toFile(), () -> {}));
        assertEquals("old", Files.readString(old));
        clickOn("#accept");
        assertEquals(Session.INITIAL, SessionFile.read(old));
        assertFalse(Files.exists(folder.resolve("lecture")));
    }

    @Test
    void noKeyActsBehindACard() {
        enter("#radius-field", "40");
        Session before = session();
        clickOn("#export");
        for (KeyCode key : List.of(KeyCode.R, KeyCode.Z, KeyCode.DIGIT3, KeyCode.B)) {
            push(KeyCode.SHORTCUT, key);
        }
        type(KeyCode.PAGE_DOWN, KeyCode.F6);
        assertEquals(before, session());
    }

    @Test
    void aCommandTakesTypedTextFirstAndStopsAtBadText() {
        doubleClickOn("#radius-field")
                .push(KeyCode.SHORTCUT, KeyCode.A)
                .write("44")
                .push(KeyCode.SHORTCUT, KeyCode.B);
        assertEquals(44e-6, session().get(Settings.PINS).get(0).pocket().get(Parameter.RADIUS));
        write("x").push(KeyCode.SHORTCUT, KeyCode.B);
        assertEquals(1, session().get(Settings.PINS).size());
        assertTrue(text("#problem").contains("marked field"));
    }

    @Test
    void spacePlaysAfterAClickAndPressesAButtonReachedByTab() {
        clickOn("#pin").type(KeyCode.SPACE);
        assertTrue(window.player().playing.get());
        assertEquals(1, session().get(Settings.PINS).size());
        type(KeyCode.SPACE, KeyCode.TAB).push(KeyCode.SHIFT, KeyCode.TAB).type(KeyCode.SPACE);
        assertEquals(2, session().get(Settings.PINS).size());
    }

    @Test
    void aClickerStepsThroughTabsAndFigures() {
        type(KeyCode.PAGE_UP, KeyCode.PAGE_DOWN);
        assertEquals(Session.INITIAL.with(Settings.TAB, Settings.Tab.PIT), session());
        type(KeyCode.PAGE_DOWN, 14).type(KeyCode.PAGE_UP);
        assertEquals(7, session().get(Settings.PAPER_FIGURE));
    }

    @Test
    void quittingDuringAnExportAsksFirst() {
        Semaphore finish = new Semaphore(0);
        interact(() -> context.job()
                .start(
                        "Writing a.mp4",
                        progress -> {
                            finish.acquireUninterruptibly();
                            return () -> {};
                        },
                        sentence -> {}));
        push(KeyCode.SHORTCUT, KeyCode.Q).clickOn("#decline");
        assertTrue(stage.isShowing());
        push(KeyCode.SHORTCUT, KeyCode.Q);
        interact(() -> node("#accept", Button.class).fire());
        assertFalse(stage.isShowing());
        finish.release();
    }

    @Test
    void aFaultInAnExportIsToldAndHelpShowsTheLog() {
        interact(() -> context.job()
                .start(
                        "Writing",
                        progress -> {
                            throw new IllegalStateException("in an export");
                        },
                        context.messages()::showError));
        await(() -> context.messages().error.get().startsWith(Sentences.UNEXPECTED));
        type(KeyCode.F1).clickOn("#help-error-log");
        assertTrue(node(".text-area", TextArea.class).getText().contains("in an export"));
    }

    @Test
    void aFaultInPaintingReplacesTheOldPicture() {
        FigureView charts = node("#charts", FigureView.class);
        interact(() -> charts.show(new StillFigure() {
            @Override
            public String description() {
                return "";
            }

            @Override
            public void paint(FigureCanvas canvas, Rect box) {
                throw new IllegalStateException("in a painting");
            }

            @Override
            public Size minimumSize(double aspect) {
                return new Size(1, 1);
            }
        }));
        await(() -> charts.latest() instanceof MessageFigure notice
                && notice.sentence().startsWith(Sentences.UNEXPECTED));
    }

    @Test
    void aMacGetsItsMenuBarAndKeysThatNeedNoFn() {
        interact(() -> {
            Stage mac = new Stage();
            MainWindow macWindow = new MainWindow(mac, WindowContext.of(Session.INITIAL), OperatingSystem.MAC);
            assertTrue(((MenuBar) mac.getScene().lookup(".menu-bar")).isUseSystemMenuBar());
            macWindow.commands().menus().values().stream()
                    .flatMap(List::stream)
                    .filter(command -> !command.keys().isEmpty())
                    .forEach(command -> {
                        KeyCode usual = ((KeyCodeCombination) command.keys().get(0)).getCode();
                        assertFalse(
                                usual.isFunctionKey() || usual.isNavigationKey() || usual == KeyCode.COMMA,
                                command.name());
                    });
        });
        assertEquals(
                List.of("*.*"),
                FileDialogsAndDrops.filters(OperatingSystem.MAC).get(1).getExtensions());
    }

    @Test
    void theFocusCanBeSentBackFromAToolBarThatHasOverflowedWhole() {
        interact(() -> {
            // A tiling window manager ignores the least size.
            stage.setMinWidth(0);
            stage.setWidth(400);
        });
        settle();
        interact(() -> {
            Node overflow = stage.getScene().lookup(".tab-strip .tool-bar-overflow-button");
            overflow.requestFocus();
            overflow.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, true, false, false, false));
            assertEquals(overflow, stage.getScene().getFocusOwner());
        });
    }

    @Test
    void everyPinCanBeRemovedWhileANameIsBeingTyped() {
        clickOn("#pin").clickOn("#pins").clickOn("#pin-0-field").write("x");
        List<Throwable> uncaught = new ArrayList<>();
        interact(() -> {
            Thread.UncaughtExceptionHandler before = Thread.currentThread().getUncaughtExceptionHandler();
            Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> uncaught.add(failure));
            node("#unpin-all", Button.class).fire();
            Thread.currentThread().setUncaughtExceptionHandler(before instanceof ThreadGroup ? null : before);
        });
        assertEquals(List.of(), uncaught);
        assertEquals(List.of(), session().get(Settings.PINS));
    }
}
