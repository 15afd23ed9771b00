package gaspocket.app.panel;

import gaspocket.app.command.CommandRegistry;
import gaspocket.app.control.Controls;
import gaspocket.app.control.Controls.Option;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.app.tab.AnimationPlayer;
import gaspocket.app.tab.TabHost;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Play, step and speed, the slow-motion factor, and the playback options. */
public final class PlaybackBar extends ToolBar {
    public PlaybackBar(WindowContext context, CommandRegistry commands, AnimationPlayer player, TabHost tabHost) {
        Button play = commands.get("play").iconButton();
        FontIcon icon = (FontIcon) play.getGraphic();
        icon.iconCodeProperty().bind(player.playing.map(on -> on ? Feather.PAUSE : Feather.PLAY));
        Button sweep = commands.get("sweep").button("Sweep P");
        Runnable relabel = () -> sweep.setText(
                player.sweep.running().get()
                        ? "Stop sweep"
                        : "Sweep " + context.editor().get(Settings.AGAINST).noun());
        player.sweep.running().addListener((property, before, on) -> relabel.run());
        context.editor().watch(Settings.AGAINST, input -> relabel.run());
        Label factor = new Label();
        factor.setId("slow-motion");
        factor.getStyleClass().add("factor");
        tabHost.addOutcomeListener(() -> factor.setText(context.clock().slowMotion()));
        Node decay = Controls.segmentedButtons(
                context,
                Settings.RING_DOWN,
                List.of(
                        new Option<>(false, "Steady", "Keep the amplitude, to study the shape"),
                        new Option<>(
                                true, "Ring down", "Let each mode die away at its own rate, then start it again")));
        Node tempo = Controls.segmentedButtons(
                context,
                Settings.TRUE_RATIOS,
                List.of(
                        new Option<>(true, "True ratios", "Slow every mode by the same factor"),
                        new Option<>(false, "One tempo", "Give every mode the same period")));
        context.editor().watch(Function.identity(), session -> {
            Settings.Tab tab = session.get(Settings.TAB);
            tempo.setDisable(tab != Settings.Tab.MODES);
            decay.setDisable(tab != Settings.Tab.MODES
                    && tab != Settings.Tab.ARRAY
                    && (tab != Settings.Tab.PIT || session.get(Settings.PIT_VIEW) == Settings.PitView.PLUCK));
        });
        HBox sweepBox = new HBox(sweep);
        HBox transport = new HBox(
                6,
                play,
                commands.get("step").iconButton(),
                commands.get("restart").iconButton(),
                new Label("Speed"),
                speed(context.editor()));
        transport.setAlignment(Pos.CENTER_LEFT);
        Stream.of(transport, sweepBox).forEach(part -> Controls.notOnPaper(context.editor(), part));
        getItems().addAll(transport, factor, Controls.spacer(), sweepBox, decay, tempo);
        getStyleClass().add("playback");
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
