package gaspocket.app.panel;

import atlantafx.base.theme.Styles;
import gaspocket.app.control.Controls;
import gaspocket.app.model.BackgroundJob;
import gaspocket.app.model.RemedyTrials;
import gaspocket.app.model.UserMessages;
import gaspocket.app.model.WindowContext;
import gaspocket.app.model.WindowWording;
import gaspocket.study.advice.OmittedLosses;
import gaspocket.study.result.Remark;
import gaspocket.study.session.Settings;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Warnings, the outcome of the last action, and the progress of an export. It sits where it cannot resize a chart. */
public final class MessagePanel extends VBox {
    private static final Duration TIME_TO_READ = Duration.seconds(6);

    public MessagePanel(WindowContext context, ObservableValue<Boolean> solving) {
        UserMessages messages = context.messages();
        Label warnings = note("warnings", "warning", unlessPresenting(context, Remark.Level.WARNING));
        Label losses = note(
                "large-losses",
                "warning",
                messages.largeLosses.map(large -> large.map(found -> WindowWording.sentence(found.reason()))
                        .orElse("")));
        Label gaps = note("gaps", "news", unlessPresenting(context, Remark.Level.NOTE));
        Label problem = note("problem", "problem", messages.error);
        Label news = note("news", "news", messages.info);
        Label paper = Controls.wrappingLabel("news");
        paper.setId("paper-note");
        Runnable explain = () -> paper.setText(
                context.editor().get(Settings.TAB) == Settings.Tab.PAPER
                                && !context.appearance().presenting.get()
                        ? "These figures keep the paper's parameters, so they have no sliders. “Explore this” loads them into the other tabs."
                        : "");
        context.editor().watch(Settings.TAB, tab -> explain.run());
        context.appearance().onChange(explain);
        getChildren()
                .addAll(
                        slowSolve(solving, messages.progress, context.appearance().presenting),
                        paper,
                        // The warnings about losses arrive late. The panel grows upward, so putting them above the
                        // other buttons keeps those buttons still.
                        losses,
                        new RemedyButtons(
                                context,
                                messages.largeLosses.map(large -> large.flatMap(OmittedLosses::remedy).stream()
                                        .toList())),
                        warnings,
                        gaps,
                        new RemedyButtons(context, new RemedyTrials(context.editor(), messages).tried()),
                        problem,
                        news,
                        jobProgress(context.job()));
        getStyleClass().add("notes");
        setMaxHeight(USE_PREF_SIZE);
        setPickOnBounds(false);
        // The message about the last action is cleared when the session changes.
        context.editor().watch(Function.identity(), session -> messages.showInfo(""));
        // After a presentation the remarks are on show again, so the copy that its button brought up goes.
        context.appearance().presenting.addListener((property, before, on) -> {
            if (!on) {
                messages.hideRemarks();
            }
        });
        clearErrorsWhilePresenting(context);
    }

    private static ObservableValue<String> unlessPresenting(WindowContext context, Remark.Level level) {
        BooleanProperty presenting = context.appearance().presenting;
        return Bindings.createStringBinding(
                () -> presenting.get() ? "" : context.messages().remarks(level),
                context.messages().remarks,
                presenting);
    }

    /** In a presentation an error covers part of a figure, and a clicker cannot dismiss it, so it goes by itself. */
    private static void clearErrorsWhilePresenting(WindowContext context) {
        StringProperty error = context.messages().error;
        PauseTransition reading = new PauseTransition(TIME_TO_READ);
        reading.setOnFinished(event -> error.set(""));
        Runnable restart = () -> {
            reading.stop();
            if (context.appearance().presenting.get() && !error.get().isEmpty()) {
                reading.playFromStart();
            }
        };
        error.addListener((property, before, sentence) -> restart.run());
        context.appearance().presenting.addListener((property, before, on) -> restart.run());
    }

    /**
     * In a presentation the warnings would cover the figures, so they shrink to this button, which shows and hides
     * them.
     */
    static Button warningChip(WindowContext context) {
        UserMessages messages = context.messages();
        Button chip = Controls.button(
                "stretched",
                "",
                "The model is stretched here, or something is left out; click to see why",
                messages::toggleRemarks);
        chip.setAccessibleText("Why the model is stretched");
        chip.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
        chip.getStyleClass().addAll(Styles.BUTTON_ICON, "chip");
        chip.visibleProperty()
                .bind(messages.remarks.map(
                        remarks -> remarks.stream().anyMatch(remark -> remark.level() != Remark.Level.DRAWN)));
        return chip;
    }

    private static Label note(String id, String styleClass, ObservableValue<String> text) {
        Label label = Controls.wrappingLabel(styleClass);
        label.setId(id);
        label.textProperty().bind(text);
        return label;
    }

    /** A label that appears when a solve lasts long enough to be noticed, except in a presentation, where it would cover an axis. */
    private static Label slowSolve(
            ObservableValue<Boolean> solving, ObservableValue<String> progress, BooleanProperty presenting) {
        Label label = Controls.wrappingLabel("news");
        PauseTransition patience = new PauseTransition(Duration.millis(400));
        patience.setOnFinished(event -> label.setText("Solving… " + progress.getValue()));
        progress.addListener(
                (property, before, words) -> label.setText(label.getText().isEmpty() ? "" : "Solving… " + words));
        solving.addListener((property, before, busy) -> {
            label.setText("");
            patience.stop();
            if (busy && !presenting.get()) {
                patience.playFromStart();
            }
        });
        return label;
    }

    private static Node jobProgress(BackgroundJob job) {
        VBox box = new VBox(4);
        job.title().addListener((property, before, title) -> {
            box.getChildren().clear();
            if (!title.isEmpty()) {
                Label label = Controls.wrappingLabel("news");
                label.setText(title);
                ProgressBar bar = new ProgressBar();
                bar.progressProperty().bind(Bindings.max(0, job.progress()));
                bar.setMaxWidth(Double.MAX_VALUE);
                HBox.setHgrow(bar, Priority.ALWAYS);
                HBox row = new HBox(
                        8,
                        bar,
                        Controls.button("cancel", "Cancel", "Stop, and leave any old file as it is", job::cancel));
                row.setAlignment(Pos.CENTER_LEFT);
                box.getChildren().addAll(label, row);
            }
        });
        return Controls.shownWhen(box, job.title().isNotEmpty());
    }
}
