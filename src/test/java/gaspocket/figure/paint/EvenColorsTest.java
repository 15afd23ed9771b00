package gaspocket.figure.paint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class EvenColorsTest {
    /** CIE L*, from 0 to 100. */
    private static double lightness(int rgb) {
        IntToDoubleFunction linear = shift -> {
            double channel = (rgb >> shift & 255) / 255.0;
            return channel <= 0.04045 ? channel / 12.92 : Math.pow((channel + 0.055) / 1.055, 2.4);
        };
        return 116
                        * Math.cbrt(0.2126 * linear.applyAsDouble(16)
                                + 0.7152 * linear.applyAsDouble(8)
                                + 0.0722 * linear.applyAsDouble(0))
                - 16;
    }

    @Test
    void theLightnessRisesInAStraightLine() {
        double first = lightness(EvenColors.rgb(0));
        double last = lightness(EvenColors.rgb(1));
        assertTrue(last - first > 70);
        for (int i = 0; i <= 100; i++) {
            assertEquals(first + (last - first) * i / 100, lightness(EvenColors.rgb(i / 100.0)), 2);
        }
        assertEquals(EvenColors.rgb(1), EvenColors.rgb(7));
    }
}
