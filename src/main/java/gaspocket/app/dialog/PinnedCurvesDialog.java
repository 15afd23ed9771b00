package gaspocket.app.dialog;

import gaspocket.app.control.Controls;
import gaspocket.app.control.DialogOverlay;
import gaspocket.app.control.ValidatedField;
import gaspocket.app.model.WindowContext;
import gaspocket.study.session.PinnedCurves;
import gaspocket.study.session.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Pins the present curves, and lets pins be renamed and removed. */
public record PinnedCurvesDialog(WindowContext context, DialogOverlay overlay) {
    public void pin() {
        List<PinnedCurves> pins = context.editor().get(Settings.PINS);
        if (pins.size() == PinnedCurves.MAX_COUNT) {
            context.messages().showError("There is room for " + PinnedCurves.MAX_COUNT + " pins; remove one first.");
            return;
        }
        edit(list -> list.add(PinnedCurves.of(context.editor().session())));
    }

    public void open() {
        List<PinnedCurves> pins = context.editor().get(Settings.PINS);
        if (pins.isEmpty()) {
            overlay.close();
            return;
        }
        VBox rows = new VBox(8);
        rows.getStyleClass().add("form");
        IntStream.range(0, pins.size()).forEach(i -> rows.getChildren().add(row(i)));
        Button clear = Controls.button("unpin-all", "Remove all", "Remove every pin", () -> {
            // Closing applies a name that is still being typed, which needs its pin.
            overlay.close();
            edit(List::clear);
        });
        overlay.open("Pinned curves", rows, rows.lookup(".text-field"), clear);
    }

    private Node row(int index) {
        ValidatedField name = new ValidatedField(
                "pin-" + index,
                "Name of pin " + (index + 1),
                "The label in the legend",
                text -> edit(list -> list.set(index, list.get(index).named(text))));
        name.show(context.editor().get(Settings.PINS).get(index).name());
        name.field().getStyleClass().add("path");
        HBox.setHgrow(name.field(), Priority.ALWAYS);
        Button remove = Controls.button("unpin-" + index, "Remove", "Remove this pin", () -> {
            overlay.close();
            edit(list -> list.remove(index));
            open();
        });
        return new VBox(4, new HBox(8, name.field(), remove), name.errorLabel());
    }

    private void edit(Consumer<List<PinnedCurves>> change) {
        List<PinnedCurves> pins = new ArrayList<>(context.editor().get(Settings.PINS));
        change.accept(pins);
        context.editor().set(Settings.PINS, List.copyOf(pins));
    }
}
