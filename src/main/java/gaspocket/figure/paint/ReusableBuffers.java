package gaspocket.figure.paint;

import java.awt.image.BufferedImage;
import java.lang.ref.SoftReference;

/**
 * Buffers that each frame of an animation paints over, so that animating does not allocate them again. One set for each
 * thread.
 */
public final class ReusableBuffers {
    private static final ThreadLocal<SoftReference<ReusableBuffers>> SPARE = new ThreadLocal<>();

    public final BufferedImage image;
    public final float[] depths;

    private ReusableBuffers(int width, int height) {
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        depths = new float[width * height];
    }

    public static ReusableBuffers of(int width, int height) {
        SoftReference<ReusableBuffers> kept = SPARE.get();
        ReusableBuffers scratch = kept == null ? null : kept.get();
        if (scratch == null || scratch.image.getWidth() != width || scratch.image.getHeight() != height) {
            scratch = new ReusableBuffers(width, height);
            SPARE.set(new SoftReference<>(scratch));
        }
        return scratch;
    }
}
