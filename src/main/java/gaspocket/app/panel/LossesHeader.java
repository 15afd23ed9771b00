package gaspocket.app.panel;

import gaspocket.app.control.Controls;
import gaspocket.app.model.LatestJobRunner;
import gaspocket.app.model.WindowContext;
import gaspocket.app.model.WindowWording;
import gaspocket.study.advice.OmittedLosses;
import gaspocket.study.advice.ViewLosses;
import gaspocket.study.result.SolveRequest;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.util.Duration;

/**
 * The title of More losses, and a quiet phrase on what a loss that is switched off would change in the open view. The phrase goes while
 * the inputs move and is solved only once they rest, so it is never out of date and takes nothing from a drag. A large change is also a warning.
 */
final class LossesHeader extends Label {
    private static final Executor CHECKER = LatestJobRunner.threads("omitted losses");
    private static final Duration REST = Duration.millis(300);
    private static final String USUAL_TIP = "Heat conduction and radiated sound, which the paper leaves out";

    private final WindowContext context;
    private final LatestJobRunner checker = new LatestJobRunner(CHECKER, Platform::runLater);
    private final PauseTransition rest = new PauseTransition(REST);
    private final Text phrase = new Text();

    LossesHeader(WindowContext context, ObservableValue<String> title) {
        this.context = context;
        Controls.describe(this, "losses-header", "More losses", USUAL_TIP);
        Text heading = new Text();
        heading.textProperty().bind(title);
        heading.setId("losses-title");
        phrase.setId("omitted-losses");
        setGraphic(new TextFlow(heading, phrase));
        rest.setOnFinished(event -> check());
        context.editor().watch(Function.identity(), session -> awaitRest());
        context.appearance().presenting.addListener((property, before, on) -> awaitRest());
    }

    private void awaitRest() {
        checker.cancel();
        show(Optional.empty());
        rest.playFromStart();
    }

    private void check() {
        if (!context.appearance().presenting.get()) {
            SolveRequest request = context.request(context.editor().session());
            checker.submit(
                    () -> {
                        Optional<OmittedLosses> omitted = ViewLosses.of(request);
                        return () -> show(omitted);
                    },
                    context.messages()::showError);
        }
    }

    private void show(Optional<OmittedLosses> omitted) {
        phrase.setText(omitted.map(losses -> " · " + losses.phrase()).orElse(""));
        Controls.setTip(
                this,
                omitted.map(losses -> WindowWording.sentence(losses.reason())).orElse(USUAL_TIP));
        context.messages().largeLosses.set(omitted.filter(OmittedLosses::areLarge));
    }
}
