package gaspocket.app.model;

import gaspocket.figure.view.Views;
import gaspocket.study.advice.Remedy;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/**
 * The remedies for the reasons on show. Trying one is a solve, so that is done in the background, and not during a drag. They go as soon as the
 * session changes, so none is offered that was tried on another.
 */
public final class RemedyTrials {
    private static final Executor TRIALS = LatestJobRunner.threads("remedies");

    private final SessionEditor editor;
    private final UserMessages messages;
    private final LatestJobRunner runner = new LatestJobRunner(TRIALS, Platform::runLater);
    private final ReadOnlyObjectWrapper<List<Remedy>> tried = new ReadOnlyObjectWrapper<>(List.of());
    private Optional<UserMessages.ShownReasons> asked = Optional.empty();

    public RemedyTrials(SessionEditor editor, UserMessages messages) {
        this.editor = editor;
        this.messages = messages;
        editor.watch(Function.identity(), session -> update());
        editor.dragging().addListener((property, before, on) -> update());
        messages.reasons.addListener((property, before, reasons) -> update());
    }

    public ReadOnlyObjectProperty<List<Remedy>> tried() {
        return tried.getReadOnlyProperty();
    }

    private void update() {
        Optional<UserMessages.ShownReasons> current = messages.reasons
                .get()
                .filter(shown -> !shown.reasons().isEmpty()
                        && shown.session().equals(editor.session())
                        && !editor.dragging().get());
        if (current.equals(asked)) {
            return;
        }
        asked = current;
        runner.cancel();
        tried.set(List.of());
        current.ifPresent(shown -> runner.submit(
                () -> {
                    List<Remedy> remedies = Views.remedies(shown.session(), shown.reasons());
                    return () -> tried.set(remedies);
                },
                messages::showError));
    }
}
