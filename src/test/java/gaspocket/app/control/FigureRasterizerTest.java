package gaspocket.app.control;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.RenderOptions;
import gaspocket.figure.paint.StillFigure;
import gaspocket.figure.paint.ThemeColor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class FigureRasterizerTest {
    private static final RenderOptions OPTIONS = RenderOptions.pixels(false, 1, Map.of());

    private final List<Integer> painted = new ArrayList<>();

    /** A still line at a height, and over it a dot that moves with the phase. */
    private record Sample(int height, Consumer<Integer> log) implements StillFigure {
        @Override
        public void paint(FigureCanvas canvas, Rect box) {
            log.accept(height);
            canvas.line(0, height, box.width(), height, Pen.of(ThemeColor.INK, 2));
            canvas.addHotspot(new Hotspot.Gauge(new Rect(0, height, 1, 1)));
        }

        @Override
        public void paintMoving(FigureCanvas canvas, Rect box, AnimationFrame frame) {
            canvas.dot(5 * frame.phase(), 20, 3, ThemeColor.BLUE, ThemeColor.BLUE);
        }

        @Override
        public Size minimumSize(double aspect) {
            return new Size(1, 1);
        }

        @Override
        public String description() {
            return "";
        }
    }

    @Test
    void everyFrameIsThatOfAFreshPaintingAndALayerAtRestIsKept() {
        Consumer<Integer> log = painted::add;
        FigureRasterizer used = new FigureRasterizer();
        int phase = 0;
        for (int height : new int[] {5, 5, 5, 10, 15, 10, 20, 20, 20, 20, 5, 5}) {
            AnimationFrame frame = AnimationFrame.atPhase(phase++);
            used.paint(new Sample(height, log), 60, 40, 1, OPTIONS, frame);
            FigureRasterizer fresh = new FigureRasterizer();
            fresh.paint(new Sample(height, ignored -> {}), 60, 40, 1, OPTIONS, frame);
            assertArrayEquals(FigureCanvas.pixelsOf(fresh.frame()), FigureCanvas.pixelsOf(used.frame()));
            assertEquals(fresh.hotspots(), used.hotspots());
        }
        // The last layer of a drag goes straight into the frame, and is painted once more to be kept.
        assertEquals(List.of(5, 10, 15, 10, 20, 20, 5), painted);
    }
}
