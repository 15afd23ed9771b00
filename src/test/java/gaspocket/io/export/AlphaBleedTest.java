package gaspocket.io.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;

class AlphaBleedTest {
    private static final int WHITE = 0x00ffffff;

    @Test
    void aClearPixelTakesTheColourOfTheNearerMarkAndStaysClear() {
        BufferedImage image = new BufferedImage(10, 4, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(1, 0, 0x80aa0000);
        image.setRGB(4, 0, 0xff0000bb);
        AlphaBleed.apply(image, 2);
        int[] spread = {0xaa0000, 0xaa0000, 0xaa0000, 0xbb, 0xbb, 0xbb, 0xbb, WHITE, WHITE, WHITE};
        assertArrayEquals(spread, image.getRGB(0, 2, 10, 1, null, 0, 10));
        assertEquals(
                List.of(0x80aa0000, 0xff0000bb, WHITE),
                List.of(image.getRGB(1, 0), image.getRGB(4, 0), image.getRGB(1, 3)));
    }
}
