package gaspocket.app.model;

import gaspocket.errors.UserFacingException;
import gaspocket.io.ErrorLog;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The messages that the window shows to the user. */
public final class UserMessages {
    /** Warnings that the present result is outside the model's assumptions. */
    public final ObjectProperty<List<String>> warnings = new SimpleObjectProperty<>(List.of());
    /** How the last action went wrong, or empty. */
    public final StringProperty error = new SimpleStringProperty("");
    /** What the last action did, or empty. */
    public final StringProperty info = new SimpleStringProperty("");

    /** The polytropic index of mode 0 while heat conduction decides it, or empty. */
    public final StringProperty kappa = new SimpleStringProperty("");

    /** How far a long solve has come, or empty. */
    public final StringProperty progress = new SimpleStringProperty("");

    /** Whether the tour is offered, as it is on the very first launch. */
    public final BooleanProperty offersTour = new SimpleBooleanProperty();

    public void showInfo(String sentence) {
        error.set("");
        info.set(sentence);
    }

    public void showError(String sentence) {
        info.set("");
        error.set(sentence);
    }

    /** Runs an action, and shows the error message if it is refused. */
    public void attempt(Runnable action) {
        try {
            action.run();
        } catch (UserFacingException refusal) {
            showError(ErrorLog.report(refusal));
        }
    }
}
