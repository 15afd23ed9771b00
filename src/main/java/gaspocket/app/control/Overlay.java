package gaspocket.app.control;

import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The window's content, and a card that can be laid over it. Unlike a dialog, a card stays in front in full screen. */
public final class Overlay extends StackPane {
    private final Node content;
    private @Nullable Node focusBefore;

    public Overlay(Node content) {
        this.content = content;
        getChildren().add(content);
        setAlignment(Pos.TOP_LEFT);
    }

    public boolean isOpen() {
        return getChildren().size() > 1;
    }

    /** Shows a card with a close button and these further buttons, and gives the focus to {@code first}. */
    public void open(String title, Node body, Node first, Node... buttons) {
        close();
        focusBefore = getScene().getFocusOwner();
        Label heading = new Label(title);
        heading.getStyleClass().add("card-title");
        ScrollPane scroll = body instanceof ScrollPane own ? own : new ScrollPane();
        scroll.setFitToWidth(true);
        if (!scroll.equals(body)) {
            // A scroll pane neither allows for wrapped text when it asks for room, nor asks again when its content
            // grows.
            Runnable fit = () -> scroll.setPrefViewportHeight(body.prefHeight(body.prefWidth(-1)) + 2);
            StackPane holder = new StackPane(body);
            holder.heightProperty().addListener((property, before, after) -> Platform.runLater(fit));
            scroll.setContent(holder);
        }
        HBox actions = new HBox(8, Controls.button("close", "Close", "Close (Esc)", this::close), Controls.spring());
        actions.getChildren().addAll(buttons);
        VBox card = new VBox(heading, scroll, actions);
        card.getStyleClass().add("overlay-card");
        card.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        StackPane scrim = new StackPane(card);
        scrim.getStyleClass().add("scrim");
        // A card must be able to shrink, or a small window would push its buttons out of reach.
        card.setMinSize(0, 0);
        scrim.setMinSize(0, 0);

        getChildren().add(scrim);
        content.setDisable(true);
        applyCss();
        first.requestFocus();
    }

    public void close() {
        if (isOpen()) {
            getChildren().remove(1);
            content.setDisable(false);
            (focusBefore != null && focusBefore.getScene() != null ? focusBefore : content).requestFocus();
        }
    }
}
