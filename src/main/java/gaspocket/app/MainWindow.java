package gaspocket.app;

import gaspocket.app.control.Overlay;
import gaspocket.app.model.Context;
import gaspocket.app.page.Pages;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;

/** Puts the window together. */
public final class MainWindow {
    private final Pages pages;

    /** Fills a stage, and leaves it to the caller to show. */
    public MainWindow(Stage stage, Context context) {
        pages = new Pages(context);
        Player player = new Player(context.clock(), pages, stage);
        BorderPane layout = new BorderPane(pages);
        layout.setMinSize(0, 0);
        Overlay overlay = new Overlay(layout);
        Actions actions = new Actions(context, stage, pages, player, overlay);
        layout.setTop(new TopBar(context, actions));
        layout.setLeft(new Sidebar(context, new NotesPanel(context, pages.busy())));
        layout.setBottom(new PlaybackBar(context, actions, player, pages));

        Scene scene = new Scene(overlay);
        Theme.install(scene, context.appearance());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (!overlay.isOpen()) {
                actions.onKey(event, scene.getFocusOwner());
            }
        });
        // A key or a button may be released while another window has the focus, and the drag would never end.
        stage.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                context.explorer().setDragging(false);
            }
        });
        stage.setTitle("Gas Pocket Explorer");
        stage.setScene(scene);
        layout.requestFocus();
    }

    public Pages pages() {
        return pages;
    }
}
