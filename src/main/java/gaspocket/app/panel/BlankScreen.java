package gaspocket.app.panel;

import gaspocket.app.model.Appearance;
import javafx.scene.layout.Region;

/** The black sheet over a presentation that is blanked. A click takes it away, and reaches nothing under it. */
public final class BlankScreen extends Region {
    public BlankScreen(Appearance appearance) {
        setId("blank-screen");
        visibleProperty().bind(appearance.blank);
        setOnMousePressed(event -> appearance.blank.set(false));
    }
}
