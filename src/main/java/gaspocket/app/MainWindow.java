package gaspocket.app;

import gaspocket.app.control.Entry;
import gaspocket.app.control.Overlay;
import gaspocket.app.model.Context;
import gaspocket.app.page.Pages;
import gaspocket.study.Settings;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** Puts the window together, for working or for presenting. */
public final class MainWindow {
    private final Stage stage;
    private final Context context;
    private final Pages pages;
    private final Player player;
    private final Actions actions;
    private final BorderPane layout = new BorderPane();
    private final StackPane centre;
    private final TopBar topBar;
    private final Sidebar sidebar;
    private final NotesPanel notes;
    private final PlaybackBar playback;
    private @Nullable LectureBar lecture;

    /** Fills a stage, and leaves it to the caller to show. */
    public MainWindow(Stage stage, Context context) {
        this.stage = stage;
        this.context = context;
        pages = new Pages(context);
        player = new Player(context, pages, stage);
        Overlay overlay = new Overlay(layout);
        actions = new Actions(context, stage, pages, player, overlay);
        pages.addTools(
                Settings.Page.MODES,
                actions.get("pin").button("Pin"),
                actions.get("pins").iconButton());
        centre = new StackPane(pages);
        centre.setAlignment(Pos.BOTTOM_LEFT);
        centre.setMinSize(0, 0);
        layout.setCenter(centre);
        layout.setMinSize(0, 0);
        topBar = new TopBar(context, actions, new SessionChooser(context.documents(), stage));
        sidebar = new Sidebar(context, actions.get("design"));
        notes = new NotesPanel(context, pages.busy());
        playback = new PlaybackBar(context, actions, player, pages);
        arrange(false);

        Scene scene = new Scene(overlay);
        Theme.install(scene, context.appearance());
        listen(scene, overlay);
        stage.setTitle("Gas Pocket Explorer");
        stage.getIcons().add(Theme.icon());
        stage.setScene(scene);
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> sidebar.focusFirstSlider());
    }

    public Pages pages() {
        return pages;
    }

    Player player() {
        return player;
    }

    private void listen(Scene scene, Overlay overlay) {
        BooleanProperty presenting = context.appearance().presenting;
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean escape = event.getCode() == KeyCode.ESCAPE && !Entry.dropEdits(overlay);
            if (escape && overlay.isOpen()) {
                overlay.close();
            } else if (escape) {
                presenting.set(false);
            } else if (!overlay.isOpen()) {
                actions.onKey(event, scene.getFocusOwner());
            }
        });
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        presenting.addListener((property, before, on) -> {
            arrange(on);
            stage.setFullScreen(on);
            layout.requestFocus();
        });
        // A key or a button may be released while another window has the focus, and the drag would never end.
        stage.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                context.explorer().setDragging(false);
            }
        });
    }

    private void arrange(boolean presenting) {
        if (presenting && lecture == null) {
            lecture = new LectureBar(context, actions.get("present"));
        }
        layout.setTop(presenting ? null : topBar);
        layout.setLeft(presenting ? null : sidebar);
        layout.setBottom(presenting ? new VBox(lecture, playback) : new VBox(playback));
        (presenting ? centre : sidebar).getChildren().add(notes);
    }
}
