package gaspocket.app.control;

import gaspocket.app.model.UserMessages;
import gaspocket.app.model.WindowWording;
import gaspocket.errors.Reason;
import gaspocket.errors.UserFacingException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import org.jspecify.annotations.Nullable;

/**
 * A text field that commits on Enter or on losing focus. Invalid text stays in the field, marked, with an error
 * message.
 */
public final class ValidatedField {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");
    private static final String EDITED = "edited";

    private final TextInputControl field;
    private final Label errorLabel = Controls.wrappingLabel("problem");
    private final Consumer<String> commit;
    private String good = "";

    /** {@code commit} applies the text, or throws a {@link UserFacingException}. */
    public ValidatedField(String id, String name, String tip, Consumer<String> commit) {
        this(new TextField(), id, name, tip, commit);
        ((TextField) field).setOnAction(event -> commit());
    }

    /** For a control of the caller's own, in which Enter does what that control makes of it. */
    public ValidatedField(TextInputControl field, String id, String name, String tip, Consumer<String> commit) {
        this.field = field;
        this.commit = commit;
        Controls.describe(field, id + "-field", name, tip);
        errorLabel.setId(id + "-problem");
        RightToLeftText.follow(field);
        field.textProperty()
                .addListener((property, before, text) -> field.getProperties().put(EDITED, !text.equals(good)));
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                commit();
            }
        });
        field.getProperties().put(ValidatedField.class, this);
    }

    /** Restores the last valid value of every field in a window that has unapplied text. Returns whether any had. */
    public static boolean dropEdits(Node root) {
        List<ValidatedField> edited = edited(root);
        edited.forEach(entry -> entry.show(entry.good));
        return !edited.isEmpty();
    }

    /** Applies the text of every field in a window. Returns whether all of it was accepted. */
    public static boolean commitEdits(Node root) {
        return edited(root).stream().filter(entry -> !entry.commit()).toList().isEmpty();
    }

    private static List<ValidatedField> edited(Node root) {
        return root.lookupAll(".text-input").stream()
                .filter(node -> isEdited(node) && !node.isDisabled())
                .map(node -> (ValidatedField)
                        Objects.requireNonNull(node.getProperties().get(ValidatedField.class)))
                .toList();
    }

    /** Whether a node is one of these fields and has text that is not yet applied. */
    public static boolean isEdited(@Nullable Node node) {
        return node != null && node.getProperties().get(EDITED) instanceof Boolean edited && edited;
    }

    /** Sends its sentence to the message panel, where that moves no control. */
    public void reportTo(UserMessages messages) {
        errorLabel.textProperty().addListener((property, before, sentence) -> messages.showErrorOf(this, sentence));
    }

    public TextInputControl field() {
        return field;
    }

    /** The label for the error message. It takes no room while there is no error. */
    public Label errorLabel() {
        return errorLabel;
    }

    /** Shows a valid value, and clears any error. */
    public void show(String text) {
        good = text;
        if (!text.equals(field.getText())) {
            field.setText(text);
        }
        field.getProperties().put(EDITED, false);
        showError("");
    }

    /** Runs an action, and marks the field if it is refused. Returns whether it went through. */
    public boolean attempt(Runnable action) {
        try {
            action.run();
            showError("");
            return true;
        } catch (UserFacingException refusal) {
            showError(WindowWording.sentence(Reason.behind(refusal)));
            return false;
        }
    }

    public void showError(String sentence) {
        errorLabel.setText(sentence);
        field.pseudoClassStateChanged(DANGER, !sentence.isEmpty());
    }

    /** Applies the text if it has been edited. Returns whether the field now holds a valid value. */
    public boolean commit() {
        if (!isEdited(field)) {
            showError("");
            return true;
        }
        String typed = field.getText();
        boolean accepted = attempt(() -> commit.accept(typed));
        if (accepted) {
            // If the commit callback reformats the value, the field already holds the new text.
            show(field.getText());
        }
        return accepted;
    }
}
