package gaspocket.app;

import gaspocket.app.control.Command;
import gaspocket.app.control.Controls;
import gaspocket.app.control.Entry;
import gaspocket.app.control.Overlay;
import gaspocket.app.model.Appearance;
import gaspocket.app.model.Context;
import gaspocket.app.model.Explorer;
import gaspocket.app.page.Pages;
import gaspocket.study.Settings;
import gaspocket.units.Keys;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Every command of the window, with its keys, by menu. */
final class Actions {
    private final Map<String, List<Command>> menus = new LinkedHashMap<>();
    private @Nullable DesignCard design;

    Actions(Context context, Stage stage, Pages pages, Player player, Overlay overlay) {
        Explorer explorer = context.explorer();
        Appearance appearance = context.appearance();
        SessionChooser sessions = new SessionChooser(context.documents(), stage);
        ExportCard exports = new ExportCard(context, pages, overlay);
        PinsCard pins = new PinsCard(context, overlay);
        HelpCard help = new HelpCard(overlay, menus::values);
        BooleanProperty pinned = new SimpleBooleanProperty();
        explorer.watch(Settings.PINS, list -> pinned.set(!list.isEmpty()));

        menu(
                "File",
                Command.of("open", "Open a session…", Feather.FOLDER, "Shortcut+O", sessions::open),
                Command.of("save", "Save the session…", Feather.SAVE, "Shortcut+S", sessions::save),
                Command.of("export", "Export…", Feather.DOWNLOAD, "Shortcut+E", exports::open),
                Command.of("copy", "Copy the tab as a picture", Feather.COPY, "Shortcut+Shift+C", exports::copyTab),
                Command.of("quit", "Quit", Feather.X, "Shortcut+Q", stage::close));
        menu(
                "Edit",
                Command.of("undo", "Undo", Feather.CORNER_UP_LEFT, "Shortcut+Z", explorer::undo)
                        .enabledWhen(explorer.canUndo()),
                Command.of("redo", "Redo", Feather.CORNER_UP_RIGHT, "Shortcut+Y", explorer::redo)
                        .enabledWhen(explorer.canRedo()),
                Command.of("pin", "Pin the present curves", Feather.BOOKMARK, "Shortcut+B", pins::pin),
                Command.of("pins", "Rename or remove pins…", Feather.EDIT_2, "Shortcut+Shift+B", pins::open)
                        .enabledWhen(pinned),
                Command.of(
                        "design",
                        "Design for a frequency…",
                        Feather.TARGET,
                        "Shortcut+D",
                        () -> design(context, overlay)),
                Command.of("reset", "Reset everything", Feather.REFRESH_CCW, "Shortcut+R", () -> {
                    explorer.reset();
                    pages.resetZoom();
                }));
        Settings.Page[] tabs = Settings.Page.values();
        for (int i = 0; i < tabs.length; i++) {
            Settings.Page tab = tabs[i];
            String name = Controls.title(Keys.of(tab)) + " tab";
            menu(
                    "View",
                    Command.of(
                            "go-" + i,
                            name,
                            Feather.LAYOUT,
                            "Shortcut+" + (i + 1),
                            () -> explorer.set(Settings.PAGE, tab)));
        }
        menu(
                "View",
                Command.of(
                        "present",
                        "Present",
                        Feather.MAXIMIZE,
                        "F5",
                        () -> appearance.present(!appearance.presenting.get(), Placement.screenHeight(stage))),
                Command.of(
                        "theme",
                        "Light or dark",
                        Feather.MOON,
                        "Shortcut+T",
                        () -> appearance.dark.set(!appearance.dark.get())),
                Command.of(
                        "larger", "Larger interface", Feather.ZOOM_IN, "Shortcut+Equals", () -> appearance.zoomBy(1)),
                Command.of(
                        "smaller",
                        "Smaller interface",
                        Feather.ZOOM_OUT,
                        "Shortcut+Minus",
                        () -> appearance.zoomBy(-1)),
                Command.of("normal", "Normal size", Feather.SEARCH, "Shortcut+0", appearance::resetZoom));
        menu(
                "Play",
                Command.of("play", "Play or pause", Feather.PAUSE, "Shortcut+P", player::toggle),
                Command.of("step", "Step", Feather.SKIP_FORWARD, "Shortcut+Period", player::step),
                Command.of("pluck", "Start the swing again", Feather.SKIP_BACK, "Shortcut+Comma", player::pluck),
                Command.of("sweep", "Sweep P by itself, or stop", Feather.FAST_FORWARD, "F6", player.sweep::toggle));
        menu(
                "Help",
                Command.of("help", "Guide", Feather.HELP_CIRCLE, "F1", () -> help.open(HelpCard.Topic.GUIDE)),
                Command.of("keys", "Keyboard shortcuts", Feather.COMMAND, "F2", () -> help.open(HelpCard.Topic.KEYS)),
                Command.of("about", "About", Feather.INFO, "Shift+F1", () -> help.open(HelpCard.Topic.ABOUT)));
    }

    private void design(Context context, Overlay overlay) {
        if (design == null) {
            design = new DesignCard(context, overlay);
        }
        design.open();
    }

    private void menu(String name, Command... commands) {
        menus.computeIfAbsent(name, missing -> new ArrayList<>()).addAll(List.of(commands));
    }

    Map<String, List<Command>> menus() {
        return menus;
    }

    Command get(String id) {
        return find(command -> command.id().equals(id)).orElseThrow();
    }

    private Optional<Command> find(Predicate<Command> wanted) {
        return menus.values().stream().flatMap(List::stream).filter(wanted).findFirst();
    }

    /** Runs the command that a key stands for, even while a slider or a field has the focus. */
    void onKey(KeyEvent event, @Nullable Node focused) {
        KeyCode code = event.getCode();
        boolean usesSpace =
                focused instanceof TextInputControl || focused instanceof ButtonBase || focused instanceof TitledPane;
        Optional<Command> command;
        if (Entry.isEdited(focused) && (code == KeyCode.Z || code == KeyCode.Y)) {
            command = Optional.empty();
        } else if (code == KeyCode.SPACE && !usesSpace) {
            command = Optional.of(get("play"));
        } else if (event.isShortcutDown() && (code == KeyCode.PLUS || code == KeyCode.ADD)) {
            command = Optional.of(get("larger"));
        } else if (event.isShortcutDown() && event.isShiftDown() && code == KeyCode.Z) {
            command = Optional.of(get("redo"));
        } else {
            command = find(each -> each.keys().match(event));
        }
        command.ifPresent(found -> {
            event.consume();
            if (found.enabled().get()) {
                found.action().run();
            }
        });
    }
}
