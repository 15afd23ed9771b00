package gaspocket.app.command;

import gaspocket.app.control.DialogOverlay;
import gaspocket.app.control.UiCommand;
import gaspocket.app.dialog.HelpDialog;
import gaspocket.app.export.ExportDialog;
import gaspocket.app.lecture.SceneEditor;
import gaspocket.app.lecture.SceneNavigator;
import gaspocket.app.model.WindowContext;
import gaspocket.app.tab.AnimationPlayer;
import gaspocket.app.tab.TabHost;
import gaspocket.io.OperatingSystem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** Every command of the window, with its keys, by menu. */
public final class CommandRegistry {
    private final Map<String, List<UiCommand>> menus = new LinkedHashMap<>();
    private final CommandDispatcher dispatcher;
    private final OperatingSystem system;
    private final FileMenu files;
    private final SceneEditor scenes;
    private final LectureMenu lecture;

    public CommandRegistry(
            WindowContext context,
            Stage stage,
            TabHost tabHost,
            AnimationPlayer player,
            DialogOverlay overlay,
            OperatingSystem system) {
        this.system = system;
        dispatcher = new CommandDispatcher(context, overlay);
        CommandFactory make = new CommandFactory(dispatcher, system);
        scenes = new SceneEditor(context, new SceneNavigator(context, tabHost, player));
        ExportDialog exports = new ExportDialog(context, tabHost, overlay, scenes.navigator()::settle);
        lecture = new LectureMenu(context, scenes, stage, exports);
        files = new FileMenu(make, context, stage, overlay, exports);
        menus.put("File", files.commands());
        menus.put("Edit", new EditMenu(context, tabHost, overlay).commands(make));
        menus.put("View", ViewMenu.of(make, context, overlay));
        menus.put("Play", PlayMenu.of(make, context, player));
        menus.put("Lecture", lecture.commands(make));
        Runnable tour = scenes.navigator()::startTour;
        menus.put("Help", HelpMenu.of(make, new HelpDialog(context, overlay, menus::values, tour), tour));
    }

    public boolean usesSystemMenuBar() {
        return system == OperatingSystem.MAC;
    }

    public SceneEditor scenes() {
        return scenes;
    }

    /** Sets the action that lets the user type the caption of the scene on show. */
    public void onCaptionWanted(Runnable action) {
        lecture.onCaptionWanted(action);
    }

    public FileMenu files() {
        return files;
    }

    public void listenForKeysAndDrops(Scene scene) {
        dispatcher.install(scene, this);
        files.acceptDrops(scene);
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
