package gaspocket.app.control;

import gaspocket.figure.paint.SystemFonts;
import gaspocket.io.OperatingSystem;
import gaspocket.units.TextDirection;
import java.util.Optional;
import javafx.geometry.NodeOrientation;
import javafx.scene.control.TextInputControl;

/** Lets a field show Arabic and Hebrew in their order. */
final class RightToLeftText {
    private RightToLeftText() {}

    /** Makes a field follow the direction of its text. It takes over the field's inline style. */
    static void follow(TextInputControl field) {
        field.textProperty().addListener((property, before, words) -> {
            field.setNodeOrientation(
                    TextDirection.isRightToLeft(words) ? NodeOrientation.RIGHT_TO_LEFT : NodeOrientation.INHERIT);
            field.setStyle(oneFontFor(words)
                    .map(family -> "-fx-font-family: \"" + family + "\";")
                    .orElse(""));
        });
    }

    /**
     * On Linux, JavaFX 21 lays the pieces of a stretch from left to right when they come from different fonts, as Arabic
     * letters and our font's brackets do. One font for the whole stretch leaves it in one piece.
     */
    private static Optional<String> oneFontFor(String words) {
        return OperatingSystem.current() == OperatingSystem.LINUX && TextDirection.hasRightToLeft(words)
                ? SystemFonts.familyWithAll(TextDirection.rightToLeftSigns(words))
                : Optional.empty();
    }
}
