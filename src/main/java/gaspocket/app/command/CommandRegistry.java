package gaspocket.app.command;

import gaspocket.app.control.Controls;
import gaspocket.app.control.DialogOverlay;
import gaspocket.app.control.QuantitySlider;
import gaspocket.app.control.UiCommand;
import gaspocket.app.dialog.DesignDialog;
import gaspocket.app.dialog.ExportDialog;
import gaspocket.app.dialog.HelpDialog;
import gaspocket.app.dialog.PinnedCurvesDialog;
import gaspocket.app.model.Appearance;
import gaspocket.app.model.PresentationOrder;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.app.stage.WindowPlacement;
import gaspocket.app.tab.AnimationPlayer;
import gaspocket.app.tab.PluckHandler;
import gaspocket.app.tab.TabHost;
import gaspocket.io.OperatingSystem;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Every command of the window, with its keys, by menu. */
public final class CommandRegistry {
    private final Map<String, List<UiCommand>> menus = new LinkedHashMap<>();
    private final CommandDispatcher dispatcher;
    private final OperatingSystem system;
    private final FileDialogsAndDrops sessions;
    private final MeasurementCommands measurements;
    private @Nullable DesignDialog design;

    public CommandRegistry(
            WindowContext context,
            Stage stage,
            TabHost tabHost,
            AnimationPlayer player,
            DialogOverlay overlay,
            OperatingSystem system) {
        this.system = system;
        dispatcher = new CommandDispatcher(context, overlay);
        sessions = new FileDialogsAndDrops(context.documents(), stage, overlay, dispatcher);
        measurements = new MeasurementCommands(context, overlay, dispatcher, () -> open(true));
        addFileMenu(stage, new ExportDialog(context, tabHost, overlay, player.sweep::stop));
        addEditMenu(context, tabHost, overlay);
        addViewMenu(context, stage, overlay);
        addPlayMenu(context, player);
        addHelpMenu(overlay);
    }

    private void addPlayMenu(WindowContext context, AnimationPlayer player) {
        // macOS keeps Cmd+, for settings.
        String restartKeys = system == OperatingSystem.MAC ? "Shortcut+J" : "Shortcut+Comma, Shortcut+J";
        menu(
                "Play",
                command("play", "Play or pause", Feather.PAUSE, "Shortcut+P", player::toggle),
                command("step", "Step", Feather.SKIP_FORWARD, "Shortcut+Period", player::step),
                command("restart", "Start the swing again", Feather.SKIP_BACK, restartKeys, player::restart),
                command(
                        "sweep",
                        "Sweep the charts' input, or stop",
                        Feather.FAST_FORWARD,
                        either("F6", "Shortcut+G"),
                        player.sweep::toggle),
                command(
                        "finger",
                        "Pluck with a finger",
                        Feather.ARROW_DOWN,
                        "Shortcut+F",
                        () -> PluckHandler.pluck(context, Settings.PluckStart.FINGER)),
                command(
                        "pressure-step",
                        "Pluck with a pressure step",
                        Feather.CHEVRONS_DOWN,
                        "Shortcut+Shift+F",
                        () -> PluckHandler.pluck(context, Settings.PluckStart.STEP)),
                command("listen", "Listen to the ring, or stop", Feather.VOLUME_2, "Shortcut+L", () -> {
                    context.editor().edit(PluckHandler::shown);
                    context.ring().toggle();
                }));
    }

    private void addHelpMenu(DialogOverlay overlay) {
        HelpDialog help = new HelpDialog(overlay, menus::values);
        menu(
                "Help",
                command(
                        "help",
                        "Guide",
                        Feather.HELP_CIRCLE,
                        either("F1", "Shortcut+I"),
                        () -> help.open(HelpDialog.Topic.GUIDE)),
                command(
                        "keys",
                        "Keyboard shortcuts",
                        Feather.COMMAND,
                        either("F2", "Shortcut+K"),
                        () -> help.open(HelpDialog.Topic.KEYS)),
                command("log", "Error log", Feather.FILE_TEXT, "", () -> help.open(HelpDialog.Topic.ERROR_LOG)),
                command(
                        "about",
                        "About",
                        Feather.INFO,
                        either("Shift+F1", "Shortcut+Shift+I"),
                        () -> help.open(HelpDialog.Topic.ABOUT)));
    }

    private void addFileMenu(Stage stage, ExportDialog exports) {
        menu(
                "File",
                command("open", "Open a session…", Feather.FOLDER, "Shortcut+O", () -> open(false)),
                UiCommand.of(
                        "save",
                        "Save the session…",
                        Feather.SAVE,
                        "Shortcut+S",
                        dispatcher.guardedByFields(sessions::save)),
                UiCommand.of(
                        "export", "Export…", Feather.DOWNLOAD, "Shortcut+E", dispatcher.guardedByFields(exports::open)),
                UiCommand.of(
                        "copy",
                        "Copy the tab as a picture",
                        Feather.COPY,
                        "Shortcut+Shift+C",
                        dispatcher.guardedByFields(exports::copyTab)));
        menu("File", measurements.all().toArray(UiCommand[]::new));
        menu(
                "File",
                UiCommand.of(
                        "quit",
                        "Quit",
                        Feather.X,
                        "Shortcut+Q",
                        () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST))));
    }

    private void addEditMenu(WindowContext context, TabHost tabHost, DialogOverlay overlay) {
        SessionEditor editor = context.editor();
        PinnedCurvesDialog pins = new PinnedCurvesDialog(context, overlay);
        BooleanProperty pinned = new SimpleBooleanProperty();
        editor.watch(Settings.PINS, list -> pinned.set(!list.isEmpty()));
        menu(
                "Edit",
                command("undo", "Undo", Feather.CORNER_UP_LEFT, "Shortcut+Z", editor::undo)
                        .enabledWhen(editor.canUndo()),
                command("redo", "Redo", Feather.CORNER_UP_RIGHT, "Shortcut+Y, Shortcut+Shift+Z", editor::redo)
                        .enabledWhen(editor.canRedo()),
                UiCommand.of(
                        "pin",
                        "Pin the present curves",
                        Feather.BOOKMARK,
                        "Shortcut+B",
                        dispatcher.guardedByFields(pins::pin)),
                command("pins", "Rename or remove pins…", Feather.EDIT_2, "Shortcut+Shift+B", pins::open)
                        .enabledWhen(pinned),
                UiCommand.of(
                        "design",
                        "Design for a frequency…",
                        Feather.TARGET,
                        "Shortcut+D",
                        dispatcher.guardedByFields(() -> design(context, overlay))),
                command("reset", "Reset everything", Feather.REFRESH_CCW, "Shortcut+R", () -> {
                    boolean measured =
                            !editor.get(Settings.MEASUREMENT).points().isEmpty();
                    editor.reset();
                    tabHost.resetZoom();
                    if (measured) {
                        context.messages().showInfo("The reset removed the measurement too; Undo brings it back.");
                    }
                }));
    }

    private void addViewMenu(WindowContext context, Stage stage, DialogOverlay overlay) {
        SessionEditor editor = context.editor();
        Appearance appearance = context.appearance();
        Settings.Tab[] tabs = Settings.Tab.values();
        for (int i = 0; i < tabs.length; i++) {
            Settings.Tab tab = tabs[i];
            String name = Controls.capitalised(EnumNames.of(tab)) + " tab";
            menu(
                    "View",
                    command(
                            "go-" + i,
                            name,
                            Feather.LAYOUT,
                            "Shortcut+" + (i + 1),
                            () -> editor.set(Settings.TAB, tab)));
        }
        menu(
                "View",
                command(
                        "next",
                        "Next tab or figure",
                        Feather.CHEVRON_RIGHT,
                        either("Page Down", "Shortcut+N"),
                        () -> editor.edit(session -> PresentationOrder.step(session, 1))),
                command(
                        "previous",
                        "Previous tab or figure",
                        Feather.CHEVRON_LEFT,
                        either("Page Up", "Shortcut+Shift+N"),
                        () -> editor.edit(session -> PresentationOrder.step(session, -1))),
                // A presentation remote's start button sends F5 or Shift+F5.
                command(
                        "present",
                        "Present",
                        Feather.MAXIMIZE,
                        either("F5, Shift+F5", "Shortcut+Shift+P"),
                        () -> appearance.present(!appearance.presenting.get(), WindowPlacement.screenHeight(stage))),
                command(
                        "next-model",
                        "Next flow model",
                        Feather.LAYERS,
                        "Shortcut+Shift+M",
                        () -> editor.set(Settings.MODEL, after(editor.get(Settings.MODEL)))),
                command(
                        "next-view",
                        "Next view of the pit",
                        Feather.EYE,
                        "Shortcut+U",
                        () -> editor.edit(session -> session.with(Settings.TAB, Settings.Tab.PIT)
                                .with(Settings.PIT_VIEW, after(session.get(Settings.PIT_VIEW))))),
                command(
                        "sliders",
                        "Go to the first slider",
                        Feather.SLIDERS,
                        "Shortcut+Shift+S",
                        () -> QuantitySlider.focusFirst(overlay)),
                command(
                        "theme",
                        "Light or dark",
                        Feather.MOON,
                        "Shortcut+T",
                        () -> appearance.dark.set(!appearance.dark.get())),
                command("larger", "Larger interface", Feather.ZOOM_IN, "Shortcut+Equals", () -> appearance.zoomBy(1)),
                command(
                        "smaller",
                        "Smaller interface",
                        Feather.ZOOM_OUT,
                        "Shortcut+Minus",
                        () -> appearance.zoomBy(-1)),
                command("normal", "Normal size", Feather.SEARCH, "Shortcut+0", appearance::resetZoom));
    }

    private static <E extends Enum<E>> E after(E constant) {
        List<E> all = List.of(constant.getDeclaringClass().getEnumConstants());
        return all.get((all.indexOf(constant) + 1) % all.size());
    }

    private UiCommand command(String id, String name, Feather icon, String keys, Runnable action) {
        return UiCommand.of(id, name, icon, keys, dispatcher.guarded(action));
    }

    /** A Mac's keyboard needs Fn for function and page keys, so there the other key is the usual one. */
    private String either(String functionKey, String letterKey) {
        return system == OperatingSystem.MAC ? letterKey + ", " + functionKey : functionKey + ", " + letterKey;
    }

    public boolean usesSystemMenuBar() {
        return system == OperatingSystem.MAC;
    }

    public FileDialogsAndDrops sessions() {
        return sessions;
    }

    public MeasurementCommands measurements() {
        return measurements;
    }

    public void listenForKeysAndDrops(Scene scene) {
        dispatcher.install(scene, this);
        sessions.acceptDrops(scene, measurements::take);
    }

    private void open(boolean table) {
        sessions.choose(table).ifPresent(measurements::open);
    }

    private void design(WindowContext context, DialogOverlay overlay) {
        if (design == null) {
            design = new DesignDialog(context, overlay);
        }
        design.open();
    }

    private void menu(String name, UiCommand... commands) {
        menus.computeIfAbsent(name, missing -> new ArrayList<>()).addAll(List.of(commands));
    }

    public Map<String, List<UiCommand>> menus() {
        return menus;
    }

    public UiCommand get(String id) {
        return find(command -> command.id().equals(id)).orElseThrow();
    }

    Optional<UiCommand> find(Predicate<UiCommand> wanted) {
        return menus.values().stream().flatMap(List::stream).filter(wanted).findFirst();
    }
}
