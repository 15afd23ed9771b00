package gaspocket.figure;

import java.awt.image.BufferedImage;
import java.awt.image.ConvolveOp;
import java.awt.image.Kernel;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Compares two pictures as an eye would at arm's length: after a blur, which evens out antialiasing but not a move. */
final class ImageComparison {
    /**
     * Out of 255. Drawing every figure a quarter of a pixel aside gives differences below this, and moving one small
     * label by two pixels gives more; StoredImagesTest checks both.
     */
    static final int TOLERANCE = 24;

    private ImageComparison() {}

    /** The greatest difference in any colour channel of the blurred pictures. */
    static int difference(BufferedImage expected, BufferedImage actual) {
        if (expected.getWidth() != actual.getWidth() || expected.getHeight() != actual.getHeight()) {
            return 255;
        }
        int[] first = blurred(expected);
        int[] second = blurred(actual);
        return IntStream.range(0, first.length)
                .map(i -> Math.abs(first[i] - second[i]))
                .max()
                .orElseThrow();
    }

    private static int[] blurred(BufferedImage image) {
        BufferedImage rgb = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB);
        rgb.createGraphics().drawImage(image, 0, 0, null);
        float[] weights = new float[25];
        Arrays.fill(weights, 1f / weights.length);
        return new ConvolveOp(new Kernel(5, 5, weights))
                .filter(rgb, null)
                .getRaster()
                .getPixels(0, 0, image.getWidth(), image.getHeight(), (int[]) null);
    }
}
