package gaspocket.app.command;

import gaspocket.app.control.UiCommand;
import gaspocket.app.export.ExportDialog;
import gaspocket.app.lecture.SceneEditor;
import gaspocket.app.lecture.SceneNavigator;
import gaspocket.app.model.Appearance;
import gaspocket.app.model.WindowContext;
import gaspocket.app.stage.WindowPlacement;
import java.util.List;
import javafx.beans.binding.BooleanExpression;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;

/** The commands of the Lecture menu. */
final class LectureMenu {
    private final WindowContext context;
    private final SceneEditor scenes;
    private final Stage stage;
    private final ExportDialog exports;
    private Runnable typeCaption = () -> {};

    LectureMenu(WindowContext context, SceneEditor scenes, Stage stage, ExportDialog exports) {
        this.context = context;
        this.scenes = scenes;
        this.stage = stage;
        this.exports = exports;
    }

    void onCaptionWanted(Runnable action) {
        typeCaption = action;
    }

    List<UiCommand> commands(CommandFactory make) {
        SceneNavigator navigator = scenes.navigator();
        BooleanExpression own = context.editor().touring().not();
        BooleanExpression any = navigator.count().greaterThan(0);
        BooleanExpression chosen = navigator.current().greaterThanOrEqualTo(0);
        BooleanExpression editable = chosen.and(own);
        return List.of(
                make.recording(
                                "scene-keep",
                                "Keep this as a new scene",
                                Feather.PLUS,
                                make.either("F7", "Shortcut+Shift+A"),
                                this::keep)
                        .enabledWhen(own),
                make.recording(
                                "scene-update",
                                "Update the scene to this",
                                Feather.CHECK,
                                make.either("Shift+F7", "Shortcut+Shift+U"),
                                scenes::update)
                        .enabledWhen(editable),
                make.command("scene-type", "Type its caption", Feather.TYPE, "", () -> typeCaption.run())
                        .enabledWhen(editable),
                make.command(
                                "scene-earlier",
                                "Move it earlier",
                                Feather.ARROW_LEFT,
                                "",
                                () -> scenes.moveTo(scenes.place() - 1))
                        .enabledWhen(editable),
                make.command(
                                "scene-later",
                                "Move it later",
                                Feather.ARROW_RIGHT,
                                "",
                                () -> scenes.moveTo(scenes.place() + 1))
                        .enabledWhen(editable),
                make.command("scene-remove", "Remove it", Feather.TRASH_2, "", scenes::remove)
                        .enabledWhen(editable),
                // A presentation remote's start button sends F5 or Shift+F5. During a presentation, Clicker drops both.
                make.command(
                                "present",
                                "Present",
                                Feather.MAXIMIZE,
                                make.either("F5, Shift+F5", "Shortcut+Shift+P"),
                                this::present)
                        .startingGroup(),
                make.command(
                        "next",
                        "Next scene or tab",
                        Feather.CHEVRON_RIGHT,
                        make.either("Page Down", "Shortcut+N"),
                        () -> navigator.step(1)),
                make.command(
                        "previous",
                        "Previous scene or tab",
                        Feather.CHEVRON_LEFT,
                        make.either("Page Up", "Shortcut+Shift+N"),
                        () -> navigator.step(-1)),
                make.command(
                                "scene-again",
                                "Back to the scene as it was kept",
                                Feather.ROTATE_CCW,
                                "Shortcut+Shift+R",
                                () -> navigator.step(0))
                        .enabledWhen(chosen),
                make.command(
                                "scenes-export",
                                "Export the scenes as PDF, PNG or a web page…",
                                Feather.DOWNLOAD,
                                "Shortcut+Shift+E",
                                exports::openAtScenes)
                        .enabledWhen(any)
                        .startingGroup(),
                make.command("scenes-remove", "Remove all scenes", Feather.TRASH_2, "", scenes::removeAll)
                        .enabledWhen(any.and(own)));
    }

    private void keep() {
        context.messages().attempt(() -> {
            scenes.keep();
            typeCaption.run();
        });
    }

    private void present() {
        Appearance appearance = context.appearance();
        appearance.fitPresentationTo(WindowPlacement.screenHeight(stage));
        appearance.presenting.set(!appearance.presenting.get());
        if (appearance.presenting.get()) {
            scenes.navigator().startPresenting();
        }
    }
}
