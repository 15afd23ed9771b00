package gaspocket.app.control;

import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.RenderOptions;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.ThemeColor;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Paints a figure into pixels, keeping its still layer from one frame to the next. For one thread at a time. */
final class FigureRasterizer {
    private BufferedImage kept = blank(1, 1);
    private BufferedImage frame = blank(1, 1);
    private @Nullable StillKey keptKey;
    private @Nullable StillKey lastKey;
    private boolean changedLast;

    private List<Hotspot> hotspots = List.of();
    private double scale = 1;

    private record StillKey(StillLayer layer, int width, int height, double scale, RenderOptions options) {}

    private static BufferedImage blank(int width, int height) {
        return new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    }

    /**
     * Paints at {@code wanted} pixels per canvas unit, or fewer if the figure would not fit. The pointer's position is
     * in pixels.
     */
    void paint(Figure figure, int width, int height, double wanted, RenderOptions options, AnimationFrame moment) {
        if (frame.getWidth() != width || frame.getHeight() != height) {
            kept = blank(width, height);
            frame = blank(width, height);
        }
        scale = Math.min(wanted, figure.scaleToFit(width, height));
        Rect box = new Rect(0, 0, width / scale, height / scale);
        StillKey key = new StillKey(figure.stillLayer(box), width, height, scale, options);
        // A layer that changes in painting after painting, as in a drag, is not worth keeping.
        boolean changed = !key.equals(lastKey);
        if (changed && changedLast) {
            paintStill(key, frame);
        } else {
            if (!key.equals(keptKey)) {
                paintStill(key, kept);
                keptKey = key;
            }
            System.arraycopy(FigureCanvas.pixelsOf(kept), 0, FigureCanvas.pixelsOf(frame), 0, width * height);
        }
        lastKey = key;
        changedLast = changed;
        Point2D pointer = moment.pointer();
        AnimationFrame toCanvas = pointer == null
                ? moment
                : new AnimationFrame(
                        moment.phasors(),
                        moment.phase(),
                        new Point2D.Double(pointer.getX() / scale, pointer.getY() / scale));
        try (FigureCanvas canvas = new FigureCanvas(frame.createGraphics(), scale, options)) {
            figure.paintMoving(canvas, box, toCanvas);
        }
    }

    private void paintStill(StillKey key, BufferedImage target) {
        keptKey = null;
        Arrays.fill(
                FigureCanvas.pixelsOf(target),
                ThemeColor.GROUND.toAwt(key.options.dark()).getRGB());
        try (FigureCanvas canvas = new FigureCanvas(target.createGraphics(), scale, key.options)) {
            key.layer.paint(canvas);
            hotspots = canvas.hotspots();
        }
    }

    /** Frees the pixel buffers. The next painting allocates them again. */
    void release() {
        kept = blank(1, 1);
        frame = blank(1, 1);
        keptKey = null;
        lastKey = null;
    }

    BufferedImage frame() {
        return frame;
    }

    List<Hotspot> hotspots() {
        return hotspots;
    }

    /** Pixels per canvas unit, as last painted. */
    double scale() {
        return scale;
    }
}
