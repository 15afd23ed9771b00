package gaspocket.app.command;

import gaspocket.app.control.UiCommand;
import gaspocket.app.dialog.HelpDialog;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** The commands of the Help menu. */
final class HelpMenu {
    private HelpMenu() {}

    static List<UiCommand> of(CommandFactory make, HelpDialog help, Runnable tour) {
        return List.of(
                make.command("tour", "Take the ten-minute tour", Feather.COMPASS, "", tour),
                make.command(
                        "help",
                        "Guide",
                        Feather.HELP_CIRCLE,
                        make.either("F1", "Shortcut+I"),
                        () -> help.open(HelpDialog.Topic.GUIDE)),
                make.command(
                        "keys",
                        "Keyboard shortcuts",
                        Feather.COMMAND,
                        make.either("F2", "Shortcut+K"),
                        () -> help.open(HelpDialog.Topic.KEYS)),
                make.command("log", "Error log", Feather.FILE_TEXT, "", () -> help.open(HelpDialog.Topic.ERROR_LOG))
                        .startingGroup(),
                make.command(
                        "about",
                        "About",
                        Feather.INFO,
                        make.either("Shift+F1", "Shortcut+Shift+I"),
                        () -> help.open(HelpDialog.Topic.ABOUT)));
    }
}
