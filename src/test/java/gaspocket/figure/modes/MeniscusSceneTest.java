package gaspocket.figure.modes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.RenderOptions;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.rules.Input;
import gaspocket.study.result.PitResult;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.sampling.SampledShape;
import gaspocket.study.session.Session;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeniscusSceneTest {
    private static final Rect SCENE = new Rect(0, 0, 400, 200);

    private static BufferedImage painted(Session session, double phase) {
        SampledShape shape = SampledShape.of(PitResult.mode(SolveRequest.forFile(session), 0, 0));
        BufferedImage image = new BufferedImage(400, 200, BufferedImage.TYPE_INT_RGB);
        try (FigureCanvas canvas =
                new FigureCanvas(image.createGraphics(), 1, RenderOptions.pixels(false, 1, Map.of()))) {
            new MeniscusScene.Background(SCENE, shape.cap()).paint(canvas);
            new MeniscusScene(shape, ThemeColor.BLUE, 0).paintMoving(canvas, SCENE, AnimationFrame.atPhase(phase));
        }
        return image;
    }

    /** Whether a column of pixels has a colour. */
    private static boolean has(BufferedImage image, int x, ThemeColor color) {
        return IntStream.range(0, image.getHeight())
                .anyMatch(y -> image.getRGB(x, y) == color.toAwt(false).getRGB());
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "30, 0", "-40, 0", "0, 5e-6"})
    void theMiddleAndTheRingAreShadedApartAndChangePlacesOnTheDownswing(double bulge, double neck) {
        Session stiff =
                Session.INITIAL.with(Input.BULGE, bulge).with(Input.NECK, neck).with(Input.P, 3000);
        BufferedImage up = painted(stiff, 0);
        BufferedImage down = painted(stiff, Math.PI);
        assertTrue(has(up, 200, ThemeColor.RISEN) && !has(up, 200, ThemeColor.SUNK));
        assertTrue(has(up, 325, ThemeColor.SUNK) && !has(up, 325, ThemeColor.RISEN));
        assertTrue(has(down, 200, ThemeColor.SUNK) && !has(down, 200, ThemeColor.RISEN));
        assertTrue(has(down, 325, ThemeColor.RISEN) && !has(down, 325, ThemeColor.SUNK));
    }

    @Test
    void aSoftGasIsTintedAndAStiffOneHardlyAtAll() {
        assertTrue(has(painted(Session.INITIAL, 0), 200, ThemeColor.EXPANDED));
        assertTrue(has(painted(Session.INITIAL, Math.PI), 200, ThemeColor.COMPRESSED));
        Color stiff = new Color(painted(Session.INITIAL.with(Input.P, 1e4), 0).getRGB(60, 195));
        assertEquals(ThemeColor.GAS.toAwt(false).getRed(), stiff.getRed(), 1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theTwoShadesDifferInGrey(boolean dark) {
        ToDoubleFunction<Color> grey =
                color -> 0.299 * color.getRed() + 0.587 * color.getGreen() + 0.114 * color.getBlue();
        assertTrue(grey.applyAsDouble(ThemeColor.RISEN.toAwt(dark)) - grey.applyAsDouble(ThemeColor.SUNK.toAwt(dark))
                > 50);
    }
}
