package gaspocket.figure.pit;

import java.awt.image.BufferedImage;
import java.lang.ref.SoftReference;

/** Buffers that each frame of an animation paints over, so that animating makes no garbage. One set for each thread. */
final class Scratch {
    private static final ThreadLocal<SoftReference<Scratch>> SPARE = new ThreadLocal<>();

    final BufferedImage image;
    final float[] depths;

    private Scratch(int width, int height) {
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        depths = new float[width * height];
    }

    static Scratch of(int width, int height) {
        SoftReference<Scratch> kept = SPARE.get();
        Scratch scratch = kept == null ? null : kept.get();
        if (scratch == null || scratch.image.getWidth() != width || scratch.image.getHeight() != height) {
            scratch = new Scratch(width, height);
            SPARE.set(new SoftReference<>(scratch));
        }
        return scratch;
    }
}
