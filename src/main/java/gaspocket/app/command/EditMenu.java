package gaspocket.app.command;

import gaspocket.app.control.DialogOverlay;
import gaspocket.app.control.SealLock;
import gaspocket.app.control.UiCommand;
import gaspocket.app.dialog.DesignDialog;
import gaspocket.app.dialog.PinnedCurvesDialog;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.app.tab.TabHost;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import javafx.beans.binding.BooleanExpression;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The commands of the Edit menu, and the cards that they open. */
final class EditMenu {
    private final WindowContext context;
    private final TabHost tabHost;
    private final DialogOverlay overlay;
    private @Nullable DesignDialog design;

    EditMenu(WindowContext context, TabHost tabHost, DialogOverlay overlay) {
        this.context = context;
        this.tabHost = tabHost;
        this.overlay = overlay;
    }

    List<UiCommand> commands(CommandFactory make) {
        SessionEditor editor = context.editor();
        PinnedCurvesDialog pins = new PinnedCurvesDialog(context, overlay);
        BooleanExpression hasPins =
                editor.whether(session -> !session.get(Settings.PINS).isEmpty());
        return List.of(
                make.command("undo", "Undo", Feather.CORNER_UP_LEFT, "Shortcut+Z", editor::undo)
                        .enabledWhen(editor.canUndo()),
                make.command("redo", "Redo", Feather.CORNER_UP_RIGHT, "Shortcut+Y, Shortcut+Shift+Z", editor::redo)
                        .enabledWhen(editor.canRedo()),
                make.recording(
                                "pin",
                                "Pin this pit, to compare it with others",
                                Feather.BOOKMARK,
                                "Shortcut+B",
                                pins::pin)
                        .startingGroup(),
                make.command("pins", "Edit, rename or remove pins…", Feather.EDIT_2, "Shortcut+Shift+B", pins::open)
                        .enabledWhen(hasPins),
                make.command(
                                "next-pit",
                                "Put the next pin under the sliders",
                                Feather.REPEAT,
                                "Shortcut+Shift+Y",
                                pins::editNext)
                        .enabledWhen(hasPins),
                make.recording("design", "Design for a frequency…", Feather.TARGET, "Shortcut+D", this::design)
                        .startingGroup(),
                make.command(
                                "seal-gas",
                                "Seal the gas, or open the pit",
                                Feather.LOCK,
                                "Shortcut+Shift+X",
                                () -> SealLock.toggle(context))
                        .tickedWhen(editor.whether(Session::isSealed)),
                make.command("reset", "Reset all but the scenes", Feather.REFRESH_CCW, "Shortcut+R", this::reset));
    }

    private void design() {
        if (design == null) {
            design = new DesignDialog(context, overlay);
        }
        design.open();
    }

    private void reset() {
        boolean measured = !context.editor().get(Settings.MEASUREMENT).points().isEmpty();
        context.editor().reset();
        tabHost.resetZoom();
        if (measured) {
            context.messages().showInfo("The reset removed the measurement too; Undo brings it back.");
        }
    }
}
