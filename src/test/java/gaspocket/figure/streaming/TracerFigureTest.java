package gaspocket.figure.streaming;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.RenderOptions;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.result.StreamingResult;
import gaspocket.study.session.Session;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TracerFigureTest {
    private static int[] pixels(Figure figure, double phase) {
        return pixels(figure, AnimationFrame.atPhase(phase));
    }

    private static int[] pixels(Figure figure, AnimationFrame frame) {
        BufferedImage image = new BufferedImage(400, 300, BufferedImage.TYPE_INT_RGB);
        try (FigureCanvas canvas =
                new FigureCanvas(image.createGraphics(), 1, RenderOptions.pixels(false, 1, Map.of()))) {
            figure.paintMoving(canvas, new Rect(0, 0, 400, 300), frame);
        }
        return FigureCanvas.pixelsOf(image);
    }

    private static Figure solved() {
        return new TracerFigure(StreamingResult.solve(SolveRequest.forFile(Session.INITIAL)), 1, List.of());
    }

    @Test
    void theTracersMoveAndEveryExportClosesTheSameLoop() {
        Figure figure = solved();
        assertFalse(Arrays.equals(pixels(figure, 0), pixels(figure, 1)));
        assertArrayEquals(pixels(figure, 0), pixels(solved(), TracerFigure.LOOP));
    }

    @Test
    void onlyAPictureThatPlaysHasTheLineAboutTimeAtItsFoot() {
        int foot = 400 * 285;
        assertTrue(Arrays.stream(pixels(solved(), 0)).skip(foot).anyMatch(pixel -> pixel != 0));
        assertTrue(Arrays.stream(pixels(solved(), AnimationFrame.stillAt(0)))
                .skip(foot)
                .allMatch(pixel -> pixel == 0));
    }
}
