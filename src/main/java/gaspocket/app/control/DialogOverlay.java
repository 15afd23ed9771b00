package gaspocket.app.control;

import atlantafx.base.theme.Styles;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The window's content, with dialogs laid over it. Unlike separate windows, they stay in front in full screen. */
public final class DialogOverlay extends StackPane {
    private final Node content;

    /** For each open dialog, the topmost first, what had the focus before it. */
    private final Deque<Node> focusBefore = new ArrayDeque<>();

    private boolean asking;
    private boolean changedSinceClick;

    public DialogOverlay(Node content) {
        this.content = content;
        getChildren().add(content);
        setAlignment(Pos.TOP_LEFT);
        Stream.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED, MouseEvent.MOUSE_CLICKED)
                .forEach(type -> addEventFilter(type, this::dropRestOfDoubleClick));
    }

    /**
     * Ignores the second click of a double click whose first opened or closed a dialog. It would land on a control that
     * the user has not seen.
     */
    private void dropRestOfDoubleClick(MouseEvent event) {
        if (event.getClickCount() > 1 && changedSinceClick) {
            event.consume();
        } else if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
            changedSinceClick = false;
        }
    }

    public boolean isOpen() {
        return !focusBefore.isEmpty();
    }

    /**
     * Asks a question on top of any open dialog. The answer that changes nothing has the focus, so a repeated key is
     * harmless.
     */
    public void ask(String title, String sentence, String decline, String accept, Runnable onAccept) {
        ask(title, sentence, decline, answer("accept", accept, Styles.DANGER, onAccept));
    }

    /** Asks about something that would lose unsaved work, and offers to save that first. */
    public void askToSave(String title, String sentence, String accept, Runnable onAccept, Runnable onSave) {
        ask(
                title,
                sentence,
                "Go back",
                answer("accept", accept, Styles.DANGER, onAccept),
                answer("save-first", "Save first…", Styles.ACCENT, onSave));
    }

    private Button answer(String id, String text, String style, Runnable action) {
        Button button = Controls.button(id, text, text, () -> {
            close();
            action.run();
        });
        button.getStyleClass().add(style);
        return button;
    }

    private void ask(String title, String sentence, String decline, Button... answers) {
        if (asking) {
            close();
        }
        Label body = Controls.wrappingLabel("question");
        body.setText(sentence);
        Button no = Controls.button("decline", decline, decline + " (Esc)", this::close);
        HBox buttons = new HBox(8, no, Controls.spacer());
        buttons.getChildren().addAll(answers);
        push(title, body, buttons, no);
        asking = true;
    }

    public void askToReplace(String fileName, Runnable replace) {
        ask("Replace the file?", "'" + fileName + "' exists already.", "Keep it", "Replace", replace);
    }

    /** Shows a dialog with a close button and these further buttons, and gives the focus to {@code first}. */
    public void open(String title, Node body, Node first, Node... buttons) {
        closeAll();
        openOnTop(title, body, first, buttons);
    }

    /** The same, over any dialog that is open, which comes back when this one closes. */
    public void openOnTop(String title, Node body, Node first, Node... buttons) {
        ScrollPane scroll = body instanceof ScrollPane own ? own : new ScrollPane();
        scroll.setFitToWidth(true);
        if (!scroll.equals(body)) {
            // A scroll pane ignores wrapped text when it asks for room, and does not ask again when that grows.
            Runnable fit = () -> scroll.setPrefViewportHeight(body.prefHeight(body.prefWidth(-1)) + 2);
            StackPane holder = new StackPane(body);
            holder.heightProperty().addListener((property, before, after) -> Platform.runLater(fit));
            scroll.setContent(holder);
        }
        HBox actions = new HBox(8, Controls.button("close", "Close", "Close (Esc)", this::close), Controls.spacer());
        actions.getChildren().addAll(buttons);
        push(title, scroll, actions, first);
    }

    private void push(String title, Node body, Node actions, Node first) {
        focusBefore.push(Objects.requireNonNullElse(getScene().getFocusOwner(), content));
        Label heading = new Label(title);
        heading.getStyleClass().add("card-title");
        VBox card = new VBox(heading, body, actions);
        card.getStyleClass().add("overlay-card");
        card.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        StackPane scrim = new StackPane(card);
        scrim.getStyleClass().add("scrim");
        // A dialog must be able to shrink, or a small window would push its buttons out of reach.
        card.setMinSize(0, 0);
        scrim.setMinSize(0, 0);

        top().setDisable(true);
        getChildren().add(scrim);
        changedSinceClick = true;
        applyCss();
        first.requestFocus();
    }

    private Node top() {
        return getChildren().get(getChildren().size() - 1);
    }

    /** Closes the topmost dialog. */
    public void close() {
        if (isOpen()) {
            getChildren().remove(top());
            top().setDisable(false);
            asking = false;
            changedSinceClick = true;
            Node before = focusBefore.pop();
            (before.getScene() != null ? before : top()).requestFocus();
        }
    }

    public void closeAll() {
        while (isOpen()) {
            close();
        }
    }
}
