package gaspocket.app.panel;

import gaspocket.app.control.Controls;
import gaspocket.app.model.WindowContext;
import gaspocket.app.model.WindowWording;
import gaspocket.study.advice.Remedy;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;

/** A button for each of some remedies. */
final class RemedyButtons extends FlowPane {
    private final WindowContext context;

    RemedyButtons(WindowContext context, ObservableValue<List<Remedy>> remedies) {
        super(6, 4);
        this.context = context;
        setPickOnBounds(false);
        setMinWidth(0);
        Controls.shownWhen(this, Bindings.isNotEmpty(getChildren()));
        remedies.addListener((property, before, after) ->
                getChildren().setAll(after.stream().map(this::button).toList()));
    }

    private Button button(Remedy remedy) {
        Button button = Controls.button(
                "remedy",
                WindowWording.label(remedy),
                "Make this change; Undo takes it back",
                () -> context.messages().attempt(() -> context.editor().edit(remedy::applyTo)));
        // A long label wraps. It must not widen the sidebar, which would move the charts.
        button.setMinWidth(0);
        button.setWrapText(true);
        button.maxWidthProperty().bind(widthProperty());
        return button;
    }
}
