package gaspocket.app.model;

import gaspocket.errors.UserFacingException;
import gaspocket.io.ErrorLog;
import gaspocket.study.result.Remark;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.FollowedMode;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.apache.commons.math3.complex.Complex;

/** The messages that the window shows to the user. */
public final class UserMessages {
    /** On the result on show: where the model is stretched, and what is left out. */
    public final ObjectProperty<List<Remark>> remarks = new SimpleObjectProperty<>(List.of());
    /** How the last action went wrong, or empty. */
    public final StringProperty error = new SimpleStringProperty("");
    /** What the last action did, or empty. */
    public final StringProperty info = new SimpleStringProperty("");

    /** The polytropic index of mode 0 while heat conduction decides it, once it has been solved. */
    public final ObjectProperty<Optional<Answer<Complex>>> kappa = new SimpleObjectProperty<>(Optional.empty());

    /** The frequency in Hz at which a drive that follows a mode was last solved; NaN if it follows none. */
    public final DoubleProperty followedDrive = new SimpleDoubleProperty(Double.NaN);

    /** How far a long solve has come, or empty. */
    public final StringProperty progress = new SimpleStringProperty("");

    /** Whether the tour is offered, as it is on the very first launch. */
    public final BooleanProperty offersTour = new SimpleBooleanProperty();

    /** The sentences of the remarks of a level, a line each. */
    public String remarks(Remark.Level level) {
        return remarks.get().stream()
                .filter(remark -> remark.level() == level)
                .map(Remark::sentence)
                .collect(Collectors.joining("\n"));
    }

    /** A session's drive in Hz, as far as that is known without solving. */
    public double driveOf(Session session) {
        return session.get(Settings.DRIVE_FOLLOWS) == FollowedMode.NONE || Double.isNaN(followedDrive.get())
                ? session.get(Settings.DRIVE)
                : followedDrive.get();
    }

    public void showInfo(String sentence) {
        error.set("");
        info.set(sentence);
    }

    /** What an action did, and those of its warnings that are not on show already. */
    public void showOutcome(String sentence, List<String> warnings) {
        List<String> shown = Remark.sentences(remarks.get());
        showInfo(Stream.concat(Stream.of(sentence), warnings.stream().filter(warning -> !shown.contains(warning)))
                .collect(Collectors.joining("\n")));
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
