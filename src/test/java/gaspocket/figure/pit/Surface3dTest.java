package gaspocket.figure.pit;

import static org.junit.jupiter.api.Assertions.assertEquals;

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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Surface3dTest {
    /** On the downswing the ring by the rim rises just far enough to graze both lines. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1.6, 2.2})
    void theRimAndTheNodalCircleAreWholeOnTheDownswing(double scale) {
        SampledShape shape =
                SampledShape.of(PitResult.mode(SolveRequest.forFile(Session.INITIAL.with(Input.P, 3000)), 0, 0));
        for (double phase = 2.4; phase < 3.9; phase += 0.15) {
            BufferedImage image =
                    new BufferedImage((int) (375 * scale), (int) (312 * scale), BufferedImage.TYPE_INT_RGB);
            Rect box = new Rect(0, 0, 375, 312);
            try (FigureCanvas canvas =
                    new FigureCanvas(image.createGraphics(), scale, RenderOptions.pixels(false, 1.4, Map.of()))) {
                canvas.fill(box, ThemeColor.GROUND);
                new Surface3d(shape, -25, 32).paintMoving(canvas, box, AnimationFrame.atPhase(phase));
            }
            for (int x = (int) (140 * scale); x < 235 * scale; x++) {
                assertEquals(4, darkLinesIn(image, x), "at the phase " + phase + " and x = " + x);
            }
        }
    }

    private static int darkLinesIn(BufferedImage image, int x) {
        int lines = 0;
        boolean before = false;
        for (int y = 0; y < image.getHeight(); y++) {
            Color color = new Color(image.getRGB(x, y));
            boolean dark = Math.max(color.getRed(), color.getBlue()) < 64;
            lines += dark && !before ? 1 : 0;
            before = dark;
        }
        return lines;
    }
}
