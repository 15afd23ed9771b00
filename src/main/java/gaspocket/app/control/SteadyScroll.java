package gaspocket.app.control;

import javafx.scene.control.ScrollPane;

/**
 * Holds a scroll pane's content still while the pane's height changes, as when a message appears under it. JavaFX keeps the
 * scroll bar's share instead, which moves every control away from under the mouse.
 */
public final class SteadyScroll {
    private SteadyScroll() {}

    /** The content moves only as far as it must to keep a field that is being typed in on show. */
    public static void install(ScrollPane pane) {
        pane.heightProperty().addListener((property, before, after) -> {
            double content = pane.getContent().getLayoutBounds().getHeight();
            double offset = pane.getVvalue() * Math.max(0, content - before.doubleValue());
            double hidden = content - after.doubleValue();
            if (hidden > 0) {
                pane.setVvalue(Math.min(1, Math.max(offset, footOfEditedField(pane) - after.doubleValue()) / hidden));
            }
        });
    }

    /** How far down the content the field with the focus ends; 0 if there is none. */
    private static double footOfEditedField(ScrollPane pane) {
        return pane.getContent().lookupAll(".text-field").stream()
                .filter(field -> field.isFocused() && ValidatedField.isEdited(field))
                .mapToDouble(field -> pane.getContent()
                        .sceneToLocal(field.localToScene(field.getLayoutBounds()))
                        .getMaxY())
                .findFirst()
                .orElse(0);
    }
}
