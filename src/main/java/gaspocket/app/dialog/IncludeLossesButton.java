package gaspocket.app.dialog;

import gaspocket.app.control.Controls;
import gaspocket.study.advice.OmittedLosses;
import gaspocket.study.advice.Remedy;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Button;

/** The button with which a design or a fit does itself again, with the losses that it left out. It shows only while those matter. */
final class IncludeLossesButton extends Button {
    private final String verb;
    private Optional<Remedy> offered = Optional.empty();

    /** {@code verb} starts its label, as in "Fit with heat". */
    IncludeLossesButton(String id, String verb, Consumer<Remedy> redo) {
        this.verb = verb;
        Controls.describe(this, id, verb + " with more losses", "Switch these losses on, and solve again");
        setOnAction(event -> offered.ifPresent(redo));
        Controls.shownWhen(this, textProperty().isNotEmpty());
    }

    void offer(Optional<OmittedLosses> omitted) {
        offered = omitted.flatMap(OmittedLosses::remedy);
        setText(offered.isPresent() ? verb + " with " + omitted.orElseThrow().words() : "");
    }
}
