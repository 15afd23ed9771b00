package gaspocket.app.panel;

import gaspocket.app.command.CommandRegistry;
import gaspocket.app.control.Controls;
import gaspocket.app.control.UiCommand;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.SweptValue;
import gaspocket.app.model.WindowContext;
import gaspocket.app.tab.AnimationPlayer;
import gaspocket.app.tab.TabHost;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Play and speed, the steps while it is paused, the slow-motion factor, the ways of playing, and the sweep. */
public final class PlaybackBar extends ToolBar {
    public PlaybackBar(WindowContext context, CommandRegistry commands, AnimationPlayer player, TabHost tabHost) {
        Button play = commands.get("play").iconButton();
        FontIcon icon = (FontIcon) play.getGraphic();
        icon.iconCodeProperty().bind(player.playing.map(on -> on ? Feather.PAUSE : Feather.PLAY));
        Button sweep = commands.get("sweep").button("Sweep P");
        Runnable relabel = () -> sweep.setText(
                player.sweep.running().get()
                        ? "Stop sweep"
                        : "Sweep " + SweptValue.noun(context.editor().session()));
        player.sweep.running().addListener((property, before, on) -> relabel.run());
        context.editor().watch(SweptValue::noun, noun -> relabel.run());
        Label factor = new Label();
        factor.setId("slow-motion");
        factor.getStyleClass().add("factor");
        tabHost.addOutcomeListener(() -> factor.setText(context.clock().slowMotion()));
        HBox stepping = new HBox(
                commands.get("step").iconButton(), commands.get("restart").iconButton());
        getItems()
                .addAll(
                        play,
                        new Label("Speed"),
                        speed(context.editor()),
                        Controls.shownWhen(stepping, player.playing.not()),
                        factor,
                        Controls.spacer(),
                        choices(context.editor(), commands.get("ring-down"), commands.get("one-tempo")),
                        sweep);
        getStyleClass().add("playback");
    }

    /** Its text names what is switched on, and it offers only what applies to the view. */
    private static Node choices(SessionEditor editor, UiCommand ringDown, UiCommand oneTempo) {
        MenuButton menu = Controls.describe(
                new MenuButton(),
                "playing",
                "How the shapes play",
                "Let each mode die away at its own rate, or give them all one tempo");
        for (UiCommand command : List.of(ringDown, oneTempo)) {
            MenuItem item = command.menuItem(false);
            item.visibleProperty().bind(command.enabled());
            menu.getItems().add(item);
        }
        editor.watch(
                session -> (session.get(Settings.RING_DOWN) ? "Ring down" : "Steady")
                        + (session.get(Settings.TRUE_RATIOS) ? "" : ", one tempo"),
                menu::setText);
        return Controls.shownWhen(menu, ringDown.enabled());
    }

    private static Slider speed(SessionEditor editor) {
        Slider slider = Controls.describe(new Slider(-1, 1, 0), "speed-slider", "Speed", "The tempo of the animation");
        slider.setBlockIncrement(0.1);
        editor.watch(Settings.SPEED, speed -> slider.setValue(Math.log10(speed)));
        slider.valueProperty()
                .addListener((property, before, exponent) ->
                        editor.set(Settings.SPEED, Numbers.round(Math.pow(10, exponent.doubleValue()), 3)));
        return slider;
    }
}
