package gaspocket.figure.paint;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DivergingColorsTest {
    /** The grey of Rec. 601, from 0 to 255. */
    private static double grey(double value, boolean dark) {
        Color color = new Color(DivergingColors.rgb(value, dark));
        return 0.299 * color.getRed() + 0.587 * color.getGreen() + 0.114 * color.getBlue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void inGreyEveryValueIsLighterThanThoseBelowIt(boolean dark) {
        for (int step = -4; step < 4; step++) {
            assertTrue(grey((step + 1) / 4.0, dark) > grey(step / 4.0, dark) + 6, "from " + step / 4.0);
        }
    }
}
