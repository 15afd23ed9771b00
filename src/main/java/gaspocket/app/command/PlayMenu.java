package gaspocket.app.command;

import gaspocket.app.control.UiCommand;
import gaspocket.app.model.WindowContext;
import gaspocket.app.tab.AnimationPlayer;
import gaspocket.app.tab.PluckHandler;
import gaspocket.figure.view.View;
import gaspocket.io.OperatingSystem;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** The commands of the Play menu. */
final class PlayMenu {
    private PlayMenu() {}

    static List<UiCommand> of(CommandFactory make, WindowContext context, AnimationPlayer player) {
        // macOS keeps Cmd+, for settings.
        String restartKeys = make.system() == OperatingSystem.MAC ? "Shortcut+J" : "Shortcut+Comma, Shortcut+J";
        return List.of(
                make.command("play", "Play or pause", Feather.PAUSE, "Shortcut+P", player::toggle),
                make.command("step", "Step", Feather.SKIP_FORWARD, "Shortcut+Period", player::step),
                make.command("restart", "Start the swing again", Feather.SKIP_BACK, restartKeys, player::restart),
                make.command(
                        "sweep",
                        "Sweep the charts' input, or stop",
                        Feather.FAST_FORWARD,
                        make.either("F6", "Shortcut+G"),
                        player.sweep::toggle),
                make.command(
                                "trace",
                                "Trace the curves, or show the rest",
                                Feather.EDIT_3,
                                make.either("F8", "Shortcut+Shift+T"),
                                () -> context.editor().edit(session -> session.withTrace(!session.isTracing())))
                        .tickedWhen(context.editor().whether(Session::isTracing))
                        .enabledWhen(context.editor().whether(session -> View.shownBy(session) == View.MODES)),
                make.command(
                                "finger",
                                "Pluck with a finger",
                                Feather.ARROW_DOWN,
                                "Shortcut+F",
                                () -> PluckHandler.pluck(context, Settings.PluckStart.FINGER))
                        .startingGroup(),
                make.command(
                        "pressure-step",
                        "Pluck with a pressure step",
                        Feather.CHEVRONS_DOWN,
                        "Shortcut+Shift+F",
                        () -> PluckHandler.pluck(context, Settings.PluckStart.STEP)),
                make.command("listen", "Listen to the ring, or stop", Feather.VOLUME_2, "Shortcut+L", () -> {
                    context.editor().edit(PluckHandler::shown);
                    context.ring().toggle();
                }));
    }
}
