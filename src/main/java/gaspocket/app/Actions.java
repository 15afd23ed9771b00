package gaspocket.app;

import gaspocket.app.control.Command;
import gaspocket.app.control.Entry;
import gaspocket.app.control.Overlay;
import gaspocket.app.model.Context;
import gaspocket.app.model.Explorer;
import gaspocket.app.page.Pages;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Every command of the window, with its keys. */
final class Actions {
    final Command export;
    final Command copy;
    final Command reset;
    final Command play;
    final Command step;
    final Command pluck;

    private final Map<String, List<Command>> menus = new LinkedHashMap<>();

    Actions(Context context, Stage stage, Pages pages, Player player, Overlay overlay) {
        Explorer explorer = context.explorer();
        ExportCard exports = new ExportCard(context, pages, overlay);
        export = add("File", Command.of("export", "Export…", Feather.DOWNLOAD, "Shortcut+E", exports::open));
        copy = add(
                "File",
                Command.of("copy", "Copy the tab as a picture", Feather.COPY, "Shortcut+Shift+C", exports::copyTab));
        add("File", Command.of("quit", "Quit", Feather.X, "Shortcut+Q", stage::close));

        reset = add("Edit", Command.of("reset", "Reset everything", Feather.REFRESH_CCW, "Shortcut+R", () -> {
            explorer.reset();
            pages.resetZoom();
        }));

        play = add("Play", Command.of("play", "Play or pause", Feather.PAUSE, "Shortcut+Space", player::toggle));
        step = add("Play", Command.of("step", "Step", Feather.SKIP_FORWARD, "Shortcut+Period", player::step));
        pluck = add(
                "Play",
                Command.of("pluck", "Start the swing again", Feather.SKIP_BACK, "Shortcut+Comma", player::pluck));
    }

    private Command add(String menu, Command command) {
        menus.computeIfAbsent(menu, name -> new ArrayList<>()).add(command);
        return command;
    }

    Map<String, List<Command>> menus() {
        return menus;
    }

    /** Runs the command that a key stands for, even while a slider or a field has the focus. */
    void onKey(KeyEvent event, @Nullable Node focused) {
        boolean typing = Entry.isEdited(focused) && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y);
        boolean usesSpace =
                focused instanceof TextInputControl || focused instanceof ButtonBase || focused instanceof TitledPane;
        Optional<Command> command = event.getCode() == KeyCode.SPACE && !usesSpace
                ? Optional.of(play)
                : menus.values().stream()
                        .flatMap(List::stream)
                        .filter(each -> each.keys().match(event) && !typing)
                        .findFirst();
        command.ifPresent(found -> {
            event.consume();
            if (found.enabled().get()) {
                found.action().run();
            }
        });
    }
}
