package gaspocket.app.command;

import gaspocket.app.control.DialogOverlay;
import gaspocket.app.control.UiCommand;
import gaspocket.app.dialog.ExportDialog;
import gaspocket.app.dialog.HelpDialog;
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
        files = new FileMenu(
                make, context, stage, overlay, new ExportDialog(context, tabHost, overlay, player.sweep::stop));
        menus.put("File", files.commands());
        menus.put("Edit", new EditMenu(context, tabHost, overlay).commands(make));
        menus.put("View", ViewMenu.of(make, context, stage, overlay));
        menus.put("Play", PlayMenu.of(make, context, player));
        menus.put("Help", HelpMenu.of(make, new HelpDialog(overlay, menus::values)));
    }

    public boolean usesSystemMenuBar() {
        return system == OperatingSystem.MAC;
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
