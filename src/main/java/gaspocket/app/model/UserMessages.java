package gaspocket.app.model;

import gaspocket.errors.Reason;
import gaspocket.errors.UserFacingException;
import gaspocket.study.advice.OmittedLosses;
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
import org.jspecify.annotations.Nullable;

/** The messages that the window shows to the user. */
public final class UserMessages {
    /** On the result on show: where the model is stretched, and what is left out. */
    public final ObjectProperty<List<Remark>> remarks = new SimpleObjectProperty<>(List.of());
    /** The reasons on show for which a remedy may be offered. */
    public final ObjectProperty<Optional<ShownReasons>> reasons = new SimpleObjectProperty<>(Optional.empty());

    /** The losses that the result leaves out, if they would change a number twofold or more. It is empty until the inputs rest. */
    public final ObjectProperty<Optional<OmittedLosses>> largeLosses = new SimpleObjectProperty<>(Optional.empty());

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

    /** What the news or the error on show came from, if it may be taken back: a control, or the {@link #remarks}. */
    private @Nullable Object source;

    /** Some reasons, and the session whose view gave them. */
    public record ShownReasons(Session session, List<Reason> reasons) {}

    /** The sentences of the remarks of some levels, a line each. */
    public String remarks(Remark.Level... levels) {
        return WindowWording.sentences(
                Stream.of(levels)
                        .flatMap(level -> remarks.get().stream().filter(remark -> remark.level() == level))
                        .map(Remark::reason)
                        .toList(),
                "\n");
    }

    /** Shows the remarks as news, or hides the news if there is any. */
    public void toggleRemarks() {
        boolean wanted = info.get().isEmpty();
        showInfo(wanted ? remarks(Remark.Level.WARNING, Remark.Level.NOTE) : "");
        source = wanted ? remarks : null;
    }

    /** Hides what {@link #toggleRemarks} showed, and leaves any other news. */
    public void hideRemarks() {
        if (remarks.equals(source)) {
            showInfo("");
        }
    }

    /** A session's drive in Hz, as far as that is known without solving. */
    public double driveOf(Session session) {
        return session.get(Settings.DRIVE_FOLLOWS) == FollowedMode.NONE || Double.isNaN(followedDrive.get())
                ? session.get(Settings.DRIVE)
                : followedDrive.get();
    }

    public void showInfo(String sentence) {
        source = null;
        error.set("");
        info.set(sentence);
    }

    /** What an action did, and those of its warnings that are not on show already. */
    public void showOutcome(String sentence, List<Reason> warnings) {
        List<Reason> shown = Remark.reasons(remarks.get());
        showInfo(Stream.concat(
                        Stream.of(sentence),
                        warnings.stream()
                                .filter(warning -> shown.stream().noneMatch(warning::isLike))
                                .map(WindowWording::sentence))
                .collect(Collectors.joining("\n")));
    }

    public void showError(String sentence) {
        showInfo("");
        error.set(sentence);
    }

    /** Shows the error of a control. An empty sentence takes that error away, unless another has taken its place. */
    public void showErrorOf(Object control, String sentence) {
        if (!sentence.isEmpty() || control.equals(source)) {
            showError(sentence);
            source = control;
        }
    }

    /** Runs an action, and shows the error message if it is refused. */
    public void attempt(Runnable action) {
        try {
            action.run();
        } catch (UserFacingException refusal) {
            showError(WindowWording.report(refusal));
        }
    }
}
