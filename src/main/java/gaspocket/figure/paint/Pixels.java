package gaspocket.figure.paint;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/** Direct access to an image whose pixels are ints. */
public final class Pixels {
    private Pixels() {}

    /** The image's own array, row by row. */
    public static int[] of(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }
}
