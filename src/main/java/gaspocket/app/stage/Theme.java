package gaspocket.app.stage;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import gaspocket.app.model.Appearance;
import gaspocket.figure.paint.Fonts;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.units.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;

/** The style sheets and the typeface of the window. */
public final class Theme {
    private static final double FONT_PIXELS = 13;

    private static final double ICON_PIXELS = 16;

    private Theme() {}

    public static Image icon() {
        return new Image(resource("icon.png"));
    }

    /** The style of type at a multiple of its normal size. */
    public static String fontStyle(double scale) {
        return "-fx-font-size: " + Numbers.format(FONT_PIXELS * scale, 3) + "px;";
    }

    private static String resource(String name) {
        return Objects.requireNonNull(Theme.class.getResource("/gaspocket/" + name))
                .toExternalForm();
    }

    /** Call it before the first control is made, or JavaFX (21 and 25) loads its own theme only to drop it. */
    public static void choose(Appearance appearance) {
        String sheet = (appearance.dark.get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS();
        if (!sheet.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(sheet);
        }
    }

    public static void install(Scene scene, Appearance appearance) {
        for (String face : List.of(Fonts.REGULAR, Fonts.BOLD)) {
            try (InputStream in = Fonts.open(face)) {
                Font.loadFont(in, FONT_PIXELS);
            } catch (IOException damaged) {
                throw new UncheckedIOException(damaged);
            }
        }

        Runnable apply = () -> {
            choose(appearance);
            // Ikonli takes no size in em, so icons zoom through a style sheet of their own.
            String icons = "data:text/css,.ikonli-font-icon{-fx-icon-size:"
                    + Math.round(ICON_PIXELS * appearance.scale()) + "px;}";
            if (!scene.getStylesheets().contains(icons)) {
                scene.getStylesheets().setAll(resource("window.css"), icons);
            }
            // Each frame is cleared to the scene's fill, so a background of the root would only be painted over that.
            java.awt.Color ground = ThemeColor.GROUND.toAwt(appearance.dark.get());
            scene.setFill(Color.rgb(ground.getRed(), ground.getGreen(), ground.getBlue()));
            scene.getRoot().setStyle(fontStyle(appearance.scale()) + "-fx-background-color: null;");
        };
        apply.run();
        appearance.onChange(apply);
    }
}
