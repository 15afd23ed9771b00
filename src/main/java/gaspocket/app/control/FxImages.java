package gaspocket.app.control;

import java.awt.image.BufferedImage;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** Turns painted pixels into JavaFX's images. */
public final class FxImages {
    private FxImages() {}

    public static Image of(BufferedImage source) {
        int width = source.getWidth();
        int height = source.getHeight();
        WritableImage image = new WritableImage(width, height);
        for (int y = 0; y < height; y++) {
            int[] row = source.getRGB(0, y, width, 1, null, 0, width);
            image.getPixelWriter().setPixels(0, y, width, 1, PixelFormat.getIntArgbInstance(), row, 0, width);
        }
        return image;
    }
}
