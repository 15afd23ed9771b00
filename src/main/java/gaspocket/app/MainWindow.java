package gaspocket.app;

import gaspocket.app.command.CommandRegistry;
import gaspocket.app.control.Controls;
import gaspocket.app.control.DialogOverlay;
import gaspocket.app.control.ToolBarOverflowGuard;
import gaspocket.app.control.UiCommand;
import gaspocket.app.control.ValidatedField;
import gaspocket.app.model.WindowContext;
import gaspocket.app.panel.BlankScreen;
import gaspocket.app.panel.MessagePanel;
import gaspocket.app.panel.PlaybackBar;
import gaspocket.app.panel.PluckTools;
import gaspocket.app.panel.PresentationBar;
import gaspocket.app.panel.ScenePanel;
import gaspocket.app.panel.Sidebar;
import gaspocket.app.panel.TopBar;
import gaspocket.app.stage.FullScreenSync;
import gaspocket.app.stage.ScreenFit;
import gaspocket.app.stage.Theme;
import gaspocket.app.tab.AnimationPlayer;
import gaspocket.app.tab.TabHost;
import gaspocket.io.OperatingSystem;
import gaspocket.study.session.Settings;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** Assembles the window, in its normal or its presentation layout. */
public final class MainWindow {
    private final Stage stage;
    private final WindowContext context;
    private final TabHost tabHost;
    private final AnimationPlayer player;
    private final CommandRegistry commands;
    private final BorderPane layout = new BorderPane();
    private final StackPane centre;
    private final TopBar topBar;
    private final Sidebar sidebar;
    private final MessagePanel messages;
    private final PlaybackBar playback;
    private @Nullable PresentationBar lecture;

    /** Fills a stage, and leaves it to the caller to show. */
    public MainWindow(Stage stage, WindowContext context) {
        this(stage, context, OperatingSystem.current());
    }

    MainWindow(Stage stage, WindowContext context, OperatingSystem system) {
        this.stage = stage;
        this.context = context;
        tabHost = new TabHost(context);
        player = new AnimationPlayer(context, tabHost, stage);
        DialogOverlay overlay = new DialogOverlay(new StackPane(layout, new BlankScreen(context.appearance())));
        commands = new CommandRegistry(context, stage, tabHost, player, overlay, system);
        UiCommand showAll = commands.get("show-all");
        for (Settings.Tab tab : Settings.Tab.values()) {
            tabHost.addTools(tab, Controls.shownWhen(showAll.button("Show all"), showAll.enabled()));
        }
        tabHost.addTools(
                Settings.Tab.MODES,
                Controls.shownWhen(
                        commands.get("trace").toggleButton("Trace"),
                        commands.get("trace").enabled()));
        for (Settings.Tab tab : List.of(Settings.Tab.MODES, Settings.Tab.RESPONSE)) {
            tabHost.addTools(
                    tab,
                    commands.get("pin").button("Pin"),
                    Controls.shownWhen(
                            commands.get("pins").iconButton(),
                            commands.get("pins").enabled()));
        }
        tabHost.addTools(Settings.Tab.PIT, new PluckTools(context, commands));
        tabHost.addTools(Settings.Tab.MODES, commands.files().measurements().frequencyFitButton());
        tabHost.addTools(Settings.Tab.RESPONSE, commands.files().measurements().tools());
        tabHost.addTools(Settings.Tab.ARRAY, commands.files().measurements().tools());
        centre = new StackPane(tabHost);
        centre.setAlignment(Pos.BOTTOM_LEFT);
        centre.setMinSize(0, 0);
        BorderPane stacked = new BorderPane(centre, null, null, new ScenePanel(context, commands), null);
        stacked.setMinSize(0, 0);
        layout.setCenter(stacked);
        layout.setMinSize(0, 0);
        topBar = new TopBar(context, commands);
        sidebar = new Sidebar(context, commands.get("design"));
        messages = new MessagePanel(context, tabHost.busy());
        playback = new PlaybackBar(context, commands, player, tabHost);
        arrange(false);
        // Scenes play by themselves, so when they are presented the bar gives its room to the figures.
        Controls.shownWhen(
                playback,
                context.appearance()
                        .presenting
                        .not()
                        .or(commands.scenes().navigator().count().isEqualTo(0))
                        .and(context.editor().whether(session -> session.get(Settings.TAB) != Settings.Tab.PAPER)));

        Scene scene = new Scene(overlay);
        Theme.install(scene, context.appearance());

        stage.setTitle("Gas Pocket Explorer");
        stage.getIcons().add(Theme.icon());
        stage.setScene(scene);
        listen(scene, overlay);
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> sidebar.focusFirstSlider());
    }

    public TabHost tabHost() {
        return tabHost;
    }

    CommandRegistry commands() {
        return commands;
    }

    AnimationPlayer player() {
        return player;
    }

    private void listen(Scene scene, DialogOverlay overlay) {
        BooleanProperty presenting = context.appearance().presenting;
        commands.listenForKeysAndDrops(scene);
        context.documents()
                .askThrough((sentence, accept, action) -> overlay.askToSave(
                        "The scenes are not saved",
                        sentence,
                        accept,
                        action,
                        () -> commands.files().sessions().save(action)));
        ToolBarOverflowGuard.install(scene, context.appearance());
        stage.setOnCloseRequest(event -> onCloseRequest(event, overlay));
        presenting.addListener((property, before, on) -> {
            arrange(on);
            layout.requestFocus();
        });
        FullScreenSync.link(stage, context.appearance());
        ScreenFit.install(stage);
        // A key or a button may be released while another window has the focus, and the drag would never end.
        stage.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                context.editor().setDragging(false);
            }
        });
    }

    private void onCloseRequest(WindowEvent event, DialogOverlay overlay) {
        ValidatedField.commitEdits(overlay);
        String running = context.job().title().get();
        if (!running.isEmpty()) {
            event.consume();
            overlay.ask(
                    "Quit during an export?",
                    running + " has not finished. Quitting stops it, and leaves any old file as it is.",
                    "Keep going",
                    "Quit",
                    this::closeAfterAsking);
        } else if (!context.editor().ownSession().get(Settings.SCENES).isEmpty()) {
            event.consume();
            closeAfterAsking();
        }
    }

    /** The next launch brings the scenes back, but only those of one window. */
    private void closeAfterAsking() {
        context.documents()
                .afterAskingAboutScenes(
                        "Only the preferences, which another window can replace, would hold", "Quit", () -> {
                            context.job().cancel();
                            stage.close();
                        });
    }

    private void arrange(boolean presenting) {
        if (presenting && lecture == null) {
            lecture = new PresentationBar(context, commands.get("present"));
        }
        layout.setTop(presenting ? null : topBar);
        layout.setLeft(presenting ? null : sidebar);
        layout.setBottom(presenting ? new VBox(lecture, playback) : new VBox(playback));
        (presenting ? centre : sidebar).getChildren().add(messages);
    }
}
