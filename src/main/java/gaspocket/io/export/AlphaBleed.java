package gaspocket.io.export;

import gaspocket.figure.paint.FigureCanvas;
import java.awt.image.BufferedImage;
import java.util.Arrays;

/**
 * Gives the clear pixels beside each mark that mark's colour, and leaves them clear. LibreOffice and Poppler shrink a picture's
 * colours apart from its opacity, so clear pixels that were black would darken the grid, and white ones would bleach the text.
 */
final class AlphaBleed {
    private static final int CLEAR_WHITE = 0x00ffffff;

    private AlphaBleed() {}

    /** Spreads the colours of an image with an alpha channel by up to {@code reach} pixels. The rest becomes a clear white. */
    static void apply(BufferedImage image, int reach) {
        int[] pixels = FigureCanvas.pixelsOf(image);
        int width = image.getWidth();
        Arrays.setAll(pixels, i -> pixels[i] >>> 24 == 0 ? CLEAR_WHITE : pixels[i]);
        for (int row = 0; row < image.getHeight(); row++) {
            spread(pixels, row * width, 1, width, reach);
        }
        for (int column = 0; column < width; column++) {
            spread(pixels, column, width, image.getHeight(), reach);
        }
    }

    /** Fills each gap of one row or column from both its ends, as far as its middle. */
    private static void spread(int[] pixels, int first, int stride, int count, int reach) {
        int last = -1;
        for (int at = 0; at <= count; at++) {
            if (at == count || pixels[first + at * stride] != CLEAR_WHITE) {
                int steps = Math.min(reach, last < 0 || at == count ? at - last - 1 : (at - last) / 2);
                for (int step = 1; step <= steps; step++) {
                    if (last >= 0) {
                        pixels[first + (last + step) * stride] = pixels[first + last * stride] & 0xffffff;
                    }
                    if (at < count) {
                        pixels[first + (at - step) * stride] = pixels[first + at * stride] & 0xffffff;
                    }
                }
                last = at;
            }
        }
    }
}
