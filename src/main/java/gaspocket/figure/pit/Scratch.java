package gaspocket.figure.pit;

import java.awt.image.BufferedImage;
import java.lang.ref.SoftReference;

/** An image that each frame of an animation paints over, so that animating makes no garbage. One for each thread. */
final class Scratch {
    private static final ThreadLocal<SoftReference<BufferedImage>> SPARE = new ThreadLocal<>();

    private Scratch() {}

    static BufferedImage image(int width, int height) {
        SoftReference<BufferedImage> kept = SPARE.get();
        BufferedImage image = kept == null ? null : kept.get();
        if (image == null || image.getWidth() != width || image.getHeight() != height) {
            image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
            SPARE.set(new SoftReference<>(image));
        }
        return image;
    }
}
