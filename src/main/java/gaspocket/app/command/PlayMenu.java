package gaspocket.app.command;

import gaspocket.app.control.UiCommand;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.app.tab.AnimationPlayer;
import gaspocket.app.tab.PluckHandler;
import gaspocket.figure.view.View;
import gaspocket.io.OperatingSystem;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.kordamp.ikonli.feather.Feather;

/** The commands of the Play menu. */
final class PlayMenu {
    /** The views in which a mode rings freely, and so can die away. */
    private static final Set<View> FREE_MODES = EnumSet.of(View.MODES, View.MAP, View.SURFACE, View.FLOW, View.ARRAY);

    private PlayMenu() {}

    static List<UiCommand> of(CommandFactory make, WindowContext context, AnimationPlayer player) {
        SessionEditor editor = context.editor();
        // macOS keeps Cmd+, for settings.
        String restartKeys = make.system() == OperatingSystem.MAC ? "Shortcut+J" : "Shortcut+Comma, Shortcut+J";
        return List.of(
                make.command("play", "Play or pause", Feather.PAUSE, "Shortcut+P", player::toggle),
                make.command("step", "Step", Feather.SKIP_FORWARD, "Shortcut+Period", player::step),
                make.command("restart", "Start the swing again", Feather.SKIP_BACK, restartKeys, player::restart),
                make.toggle(
                                "ring-down",
                                "Ring down: each mode dies away",
                                Feather.TRENDING_DOWN,
                                "",
                                editor,
                                Settings.RING_DOWN,
                                true)
                        .enabledWhen(editor.whether(session -> FREE_MODES.contains(View.shownBy(session)))),
                make.toggle(
                                "one-tempo",
                                "One tempo for all the modes",
                                Feather.CLOCK,
                                "",
                                editor,
                                Settings.TRUE_RATIOS,
                                false)
                        .enabledWhen(editor.whether(session -> View.shownBy(session) == View.MODES)),
                make.command(
                                "sweep",
                                "Sweep the charts' input or a wall's drive, or stop",
                                Feather.FAST_FORWARD,
                                make.either("F6", "Shortcut+G"),
                                player.sweep::toggle)
                        .startingGroup(),
                make.command(
                                "trace",
                                "Trace the curves, or show the rest",
                                Feather.EDIT_3,
                                make.either("F8", "Shortcut+Shift+T"),
                                () -> editor.edit(session -> session.withTrace(!session.isTracing())))
                        .tickedWhen(editor.whether(Session::isTracing))
                        .enabledWhen(editor.whether(session -> View.shownBy(session) == View.MODES)),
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
                    editor.edit(PluckHandler::shown);
                    context.ring().toggle();
                }));
    }
}
