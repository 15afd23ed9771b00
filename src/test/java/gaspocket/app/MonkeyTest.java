package gaspocket.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import gaspocket.Sentences;
import gaspocket.app.control.FigureView;
import gaspocket.app.model.WindowContext;
import gaspocket.figure.FigureName;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.streaming.TracerFigure;
import gaspocket.figure.view.Hand;
import gaspocket.figure.view.View;
import gaspocket.figure.view.Views;
import gaspocket.io.ErrorLog;
import gaspocket.io.OperatingSystem;
import gaspocket.io.export.ExportFormat;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.result.StreamingResult;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.Change;
import gaspocket.study.session.FollowedMode;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.PocketPreset;
import gaspocket.study.session.Settings;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.event.ActionEvent;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Seeded random use of the window. Nothing may throw or freeze, and at each pause the pixels must be those of a window
 * that was opened fresh on the same session. tools/stress runs 10,000 actions.
 */
class MonkeyTest extends WindowFixture {
    private static final int ACTIONS = Integer.getInteger("stress.actions", 250);
    private static final int BETWEEN_CHECKS = 125;

    private static final List<String> JUNK = List.of(
            "", "0", "-1", "1e-300", "1e300", "NaN", "1,000", "abc", "5 mm", "3 bar", "1e5", "0.5", "99", "1", "0,2",
            "1e-9", "77 kHz", "∞", "<b>", "0.087", "2000");
    private static final List<KeyCode> KEYS = List.of(
            KeyCode.ESCAPE,
            KeyCode.LEFT,
            KeyCode.RIGHT,
            KeyCode.HOME,
            KeyCode.END,
            KeyCode.PAGE_UP,
            KeyCode.PAGE_DOWN,
            KeyCode.UP,
            KeyCode.F5,
            KeyCode.F6,
            KeyCode.F7,
            KeyCode.F2,
            KeyCode.TAB);

    /** Every key that a command uses with Ctrl, but the one that quits. */
    private static final List<KeyCode> SHORTCUTS = Arrays.stream(KeyCode.values())
            .filter(code -> code.getName().matches("[A-PR-Z0-5]|Equals|Minus|Period|Comma"))
            .toList();

    private final Random random = new Random(Long.getLong("stress.seed", 1));
    private final Queue<Throwable> uncaught = new ConcurrentLinkedQueue<>();

    @Test
    void nothingBreaksAndTheScreenIsNeverStale() throws Throwable {
        Thread.UncaughtExceptionHandler before = Thread.getDefaultUncaughtExceptionHandler();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> uncaught.add(failure));
        Files.deleteIfExists(ErrorLog.location());
        try {
            for (int action = 1; action <= ACTIONS; action++) {
                if (action % BETWEEN_CHECKS == 1) {
                    visitStreaming();
                }
                WaitForAsyncUtils.waitForAsyncFx(10_000, this::actUpToAnyFileDialog);
                if (!uncaught.isEmpty()) {
                    throw new AssertionError("Action " + action + " on " + session(), uncaught.element());
                }
                if (action % BETWEEN_CHECKS == 0) {
                    compareWithAFreshWindow();
                    assertFalse(ErrorLog.read().contains(Sentences.UNEXPECTED), ErrorLog::read);
                }
            }
        } finally {
            interact(() -> context.job().cancel());
            settle();
            Thread.setDefaultUncaughtExceptionHandler(before);
        }
    }

    /** Chance seldom leaves a pocket that streams on show until it is solved, so each round starts there, with a drop of dye. */
    private void visitStreaming() {
        interact(() -> context.editor()
                .edit(session -> Change.withChoicesGivingWay(FigureName.STREAMING
                        .shownIn(pick(List.of(
                                        PocketPreset.PAPER,
                                        PocketPreset.SAGGING,
                                        PocketPreset.SEALED,
                                        PocketPreset.MICROROBOT))
                                .appliedTo(session))
                        .with(Settings.ENLARGED, PictureName.NONE)
                        .with(Settings.WALL_PITCH, 0.0)
                        .withDriveFollowing(FollowedMode.MODE_0, 1e5))));
        settle();
        FigureView picture = node("#forced", FigureView.class);
        interact(() -> picture.fireEvent(
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false)));
        settle();
        assertEquals(
                1,
                dye().size(),
                () -> session().with(Settings.SCENES, List.of()) + ": "
                        + context.messages().remarks.get());
        compareWithAFreshWindow();
    }

    /** The drops that are in the flow on show. */
    private List<TracerFigure.Dye> dye() {
        Hand hand = onFx(() -> window.tabHost().current().hand());
        return View.shownBy(session()) != View.STREAMING
                ? List.of()
                : Answer.of(() -> StreamingResult.solve(context.request(session()))
                                .driven()
                                .orThrow()
                                .tracers())
                        .value()
                        .map(hand.dye())
                        .orElse(List.of());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private <T extends Node> void withAny(Class<T> type, Consumer<T> action) {
        List<T> found = new ArrayList<>();
        collect(stage.getScene().getRoot(), type, found);
        if (!found.isEmpty()) {
            action.accept(pick(found));
        }
    }

    private static <T> void collect(Node node, Class<T> type, List<T> found) {
        if (node.isVisible() && !node.isDisabled()) {
            if (type.isInstance(node)) {
                found.add(type.cast(node));
            }
            if (node instanceof Parent parent) {
                parent.getChildrenUnmodifiable().forEach(child -> collect(child, type, found));
            }
        }
    }

    /** A headless screen has no file dialog, so an action that asks for one ends there, as if the user had cancelled it. */
    private void actUpToAnyFileDialog() {
        try {
            act();
        } catch (UnsupportedOperationException unsupported) {
            if (!unsupported.getStackTrace()[0].getMethodName().endsWith("showFileChooser")) {
                throw unsupported;
            }
        }
    }

    private void act() {
        stage.getScene().getRoot().applyCss();
        stage.getScene().getRoot().layout();
        switch (random.nextInt(23)) {
            case 0, 1, 2 -> withAny(Slider.class, slider -> dragAcross(slider.lookup(".thumb"), slider));
            case 3, 4 -> withAny(FigureView.class, view -> dragAcross(view, view));
            case 5, 6, 7 -> withAny(TextInputControl.class, this::typeInto);
            case 8, 9, 10 -> withAny(Button.class, this::press);
            case 11, 12, 13 -> withAny(ToggleButton.class, ToggleButton::fire);
            case 14 -> withAny(MenuButton.class, this::choose);
            case 15 -> withAny(CheckBox.class, CheckBox::fire);
            case 16 -> withAny(TitledPane.class, pane -> pane.setExpanded(random.nextInt(4) > 0));
            case 17 -> resize();
            case 18 ->
                withAny(
                        ChoiceBox.class,
                        box -> box.getSelectionModel()
                                .select(random.nextInt(box.getItems().size())));
            case 19, 20 -> shortcut(pick(SHORTCUTS));
            case 21 -> takeTour();
            default -> key(random.nextBoolean() ? KeyCode.ESCAPE : pick(KEYS));
        }
    }

    private void press(Button button) {
        if ("export-save".equals(button.getId())) {
            ExportFormat format =
                    (ExportFormat) node("#export-format", ChoiceBox.class).getValue();
            node("#export-file-field", TextField.class)
                    .setText(folder.resolve("export" + format.extension()).toString());
            button.fire();
            // Most exports are cancelled at some point, so that a movie does not hold up the run.
            CompletableFuture.delayedExecutor(random.nextInt(400), TimeUnit.MILLISECONDS)
                    .execute(context.job()::cancel);
        } else {
            button.fire();
        }
    }

    private void choose(MenuButton menu) {
        // The menu bar, whose buttons have no id, only repeats the tool bar, and holds Quit.
        if (menu.getId() != null && !menu.getItems().isEmpty()) {
            MenuItem item = pick(menu.getItems());
            if (item.isDisable()) {
                return;
            }
            if (item instanceof CheckMenuItem check) {
                check.setSelected(!check.isSelected());
            }
            item.fire();
        }
    }

    private void typeInto(TextInputControl field) {
        field.requestFocus();
        field.setText(pick(JUNK));
        if (!String.valueOf(field.getId()).startsWith("export-file") && random.nextInt(4) > 0) {
            field.fireEvent(new ActionEvent());
        }
    }

    private void resize() {
        boolean tiny = random.nextInt(4) == 0;
        if (!stage.isFullScreen()) {
            stage.setWidth(tiny ? 1 + random.nextInt(300) : 700 + random.nextInt(880));
            stage.setHeight(tiny ? 1 + random.nextInt(300) : 500 + random.nextInt(480));
        }
    }

    private void shortcut(KeyCode code) {
        key(code, true, random.nextInt(4) == 0, random.nextInt(12) == 0);
    }

    private void takeTour() {
        if (random.nextInt(5) == 0) {
            window.commands().get("tour").action().run();
        }
    }

    private void key(KeyCode code) {
        key(code, false, false, false);
    }

    private void key(KeyCode code, boolean shortcut, boolean shift, boolean alt) {
        boolean mac = OperatingSystem.current() == OperatingSystem.MAC;
        // The scene only drops a focus owner that has been removed at its next pulse, which a real key would wait for.
        Node owner = stage.getScene().getFocusOwner();
        Node target = owner != null && owner.getScene() != null
                ? owner
                : stage.getScene().getRoot();
        for (EventType<KeyEvent> type : List.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED)) {
            target.fireEvent(new KeyEvent(type, "", "", code, shift, shortcut && !mac, alt, shortcut && mac));
        }
    }

    private void dragAcross(Node target, Region area) {
        List<EventType<MouseEvent>> types = List.of(
                MouseEvent.MOUSE_MOVED,
                MouseEvent.MOUSE_PRESSED,
                MouseEvent.MOUSE_DRAGGED,
                MouseEvent.MOUSE_DRAGGED,
                MouseEvent.MOUSE_DRAGGED,
                MouseEvent.MOUSE_RELEASED,
                MouseEvent.MOUSE_CLICKED);
        for (EventType<MouseEvent> type : types) {
            Point2D at = area.localToScene(
                    (1.2 * random.nextDouble() - 0.1) * area.getWidth(), random.nextDouble() * area.getHeight());
            target.fireEvent(TrainingTour.primaryButton(type, at));
        }
    }

    private void compareWithAFreshWindow() {
        interact(() -> {
            List.of(KeyCode.ESCAPE, KeyCode.ESCAPE, KeyCode.ESCAPE, KeyCode.ESCAPE, KeyCode.ESCAPE)
                    .forEach(this::key);
            stage.setWidth(1500);
            stage.setHeight(900);
        });
        WaitForAsyncUtils.waitForFxEvents();
        interact(() -> {
            window.player().playing.set(false);
            window.commands().scenes().navigator().settle();
            window.player().playing.set(false);
            window.tabHost().resetZoom();

            context.job().cancel();
            window.tabHost()
                    .current()
                    .views()
                    .forEach(view -> view.fireEvent(new MouseEvent(
                            MouseEvent.MOUSE_EXITED,
                            0,
                            0,
                            0,
                            0,
                            MouseButton.NONE,
                            0,
                            false,
                            false,
                            false,
                            false,
                            false,
                            false,
                            false,
                            false,
                            false,
                            false,
                            null)));
            window.player().restart();
        });
        settle();
        List<FigureView> views = onFx(() -> window.tabHost().current().views());
        WindowContext fresh = onFx(() -> WindowContext.of(context.editor().session()));
        // Drops of dye are no part of a session, so the fresh pictures are given the same ones.
        List<TracerFigure.Dye> dye = dye();
        Hand hand = new Hand(onFx(() -> window.tabHost().current().hand()).holdsMeniscus(), tracers -> dye);
        List<Figure> figures =
                Views.open(SolveRequest.forScreen(session()), hand).completed().panels();
        for (int i = 0; i < views.size(); i++) {
            FigureView seen = views.get(i);
            // A panel that an enlarged picture has put away has no pixels.
            if (onFx(() -> seen.getScene() == null)) {
                continue;
            }
            Figure figure = figures.get(i);
            FigureView expected = onFx(() -> {
                fresh.appearance().dark.set(context.appearance().dark.get());
                fresh.appearance().zoom.set(context.appearance().zoom.get());
                FigureView view = new FigureView(fresh, "fresh", "fresh", false);
                view.resize(seen.getWidth(), seen.getHeight());
                Scene unused = new Scene(new Group(view));
                view.show(figure);
                return view;
            });
            await(expected::isSettled);
            assertFalse(context.appearance().presenting.get(), "Esc did not stop the presentation");
            assertEquals(
                    onFx(() -> pixels(expected)),
                    onFx(() -> pixels(seen)),
                    () -> seen.getId() + " at " + seen.getWidth() + " × " + seen.getHeight() + " against "
                            + expected.getWidth() + " × " + expected.getHeight() + " is stale in " + session());
        }
    }
}
