package gaspocket.app.panel;

import gaspocket.app.control.Controls;
import gaspocket.app.model.LatestJobRunner;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.UserMessages;
import gaspocket.app.model.WindowContext;
import gaspocket.app.model.WindowWording;
import gaspocket.figure.view.Views;
import gaspocket.study.advice.OmittedLosses;
import gaspocket.study.advice.Remedy;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;

/**
 * A button for each remedy of the reasons on show. Trying a remedy is a solve, so that is done in the background, and not during a drag. A button
 * goes as soon as the session changes, so none is offered that was tried on another.
 */
final class RemedyButtons extends FlowPane {
    private static final Executor TRIALS = LatestJobRunner.threads("remedies");

    private final WindowContext context;
    private final LatestJobRunner trials = new LatestJobRunner(TRIALS, Platform::runLater);
    private Optional<UserMessages.ShownReasons> asked = Optional.empty();
    private List<Remedy> tried = List.of();

    RemedyButtons(WindowContext context) {
        super(6, 4);
        this.context = context;
        setPickOnBounds(false);
        Controls.shownWhen(this, Bindings.isNotEmpty(getChildren()));
        context.editor().watch(Function.identity(), session -> update());
        context.editor().dragging().addListener((property, before, on) -> update());
        context.messages().reasons.addListener((property, before, reasons) -> update());
        context.messages().largeLosses.addListener((property, before, losses) -> show());
    }

    private void update() {
        SessionEditor editor = context.editor();
        Optional<UserMessages.ShownReasons> current = context.messages()
                .reasons
                .get()
                .filter(shown -> !shown.reasons().isEmpty()
                        && shown.session().equals(editor.session())
                        && !editor.dragging().get());
        if (current.equals(asked)) {
            return;
        }
        asked = current;
        trials.cancel();
        offer(List.of());
        current.ifPresent(shown -> trials.submit(
                () -> {
                    List<Remedy> remedies = Views.remedies(shown.session(), shown.reasons());
                    return () -> offer(remedies);
                },
                context.messages()::showError));
    }

    private void offer(List<Remedy> remedies) {
        tried = remedies;
        show();
    }

    /** A button that stays is not built again, so that a click on it is never lost. */
    private void show() {
        List<Remedy> all = Stream.concat(
                        tried.stream(), context.messages().largeLosses.get().flatMap(OmittedLosses::remedy).stream())
                .toList();
        getChildren().removeIf(button -> !all.contains(button.getUserData()));
        all.stream()
                .filter(remedy -> getChildren().stream().noneMatch(button -> remedy.equals(button.getUserData())))
                .map(this::button)
                .forEach(getChildren()::add);
    }

    private Button button(Remedy remedy) {
        Button button = Controls.button(
                "remedy",
                WindowWording.label(remedy),
                "Make this change; Undo takes it back",
                () -> context.messages().attempt(() -> context.editor().edit(remedy::applyTo)));
        button.setUserData(remedy);
        button.setWrapText(true);
        button.maxWidthProperty().bind(widthProperty());
        return button;
    }
}
