package gaspocket.app.dialog;

import gaspocket.app.control.Controls;
import gaspocket.app.control.DialogOverlay;
import gaspocket.app.control.ValidatedField;
import gaspocket.app.model.WindowContext;
import gaspocket.study.session.PinnedCurves;
import gaspocket.study.session.Pits;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Pins the present curves, and lets pins be edited, renamed and removed. */
public record PinnedCurvesDialog(WindowContext context, DialogOverlay overlay) {
    public void pin() {
        context.messages().attempt(() -> {
            edit(Pits::withPocketPinned);
            // The first pin lies under the pocket's own curve, so it needs a word.
            if (context.editor().get(Settings.TAB) == Settings.Tab.RESPONSE
                    && context.editor().get(Settings.PINS).size() == 1) {
                context.messages()
                        .showInfo(
                                "Pinned. The sliders now make the next pit, and a click on a name goes back to that one.");
            }
        });
    }

    /** Puts the next pit of the row under the sliders, and after the last the first. */
    public void editNext() {
        edit(pits -> pits.withUnderSliders((pits.place() + 1) % pits.count()));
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
            edit(pits -> pits.withPins(List.of()));
        });
        overlay.open("Pinned pits", rows, rows.lookup(".text-field"), clear);
    }

    private Node row(int index) {
        ValidatedField name = new ValidatedField(
                "pin-" + index,
                "Name of pin " + (index + 1),
                "The label in the legend",
                text -> edit(pits -> pits.withPinNamed(index, text)));
        name.show(new Pits(context.editor().session()).nameInLegend(index));
        name.field().getStyleClass().add("path");
        HBox.setHgrow(name.field(), Priority.ALWAYS);
        Button remove = Controls.button("unpin-" + index, "Remove", "Remove this pin", () -> {
            overlay.close();
            edit(pits -> pits.withoutPin(index));
            open();
        });
        Button swap = Controls.button(
                "edit-pin-" + index, "Edit", "Put this pit under the sliders, as a click on its name does", () -> {
                    overlay.close();
                    edit(pits -> pits.withUnderSliders(pits.placeOfPin(index)));
                });
        return new VBox(4, new HBox(8, name.field(), swap, remove), name.errorLabel());
    }

    private void edit(Function<Pits, Session> change) {
        context.editor().edit(session -> change.apply(new Pits(session)));
    }
}
