package gaspocket.io.export;

import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.RenderOptions;
import gaspocket.figure.paint.ThemeColor;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Map;

/** A figure laid out on a page for export: always on white, and painted afresh at the page's size. */
public record ExportPage(Figure figure, PageSize size, Map<String, AxisRange> ranges) {
    /** Paints onto a target whose units are the page's pixels. */
    void paint(Graphics2D target, boolean vector, AnimationFrame frame) {
        double scale = size.scaleFor(figure);
        Rect page = new Rect(0, 0, size.width() / scale, size.height() / scale);
        try (FigureCanvas canvas = new FigureCanvas(target, scale, new RenderOptions(false, 1, vector, ranges))) {
            canvas.fill(page.inset(-1, -1, -1, -1), ThemeColor.GROUND);
            figure.stillLayer(page).paint(canvas);
            figure.paintMoving(canvas, page, frame);
        }
    }

    /** The picture as pixels. */
    public BufferedImage image() {
        BufferedImage image = blank();
        paintInto(image, AnimationFrame.CREST);
        return image;
    }

    /** The same layout in few pixels: at most {@code longest} on its longer side. */
    public BufferedImage thumbnail(int longest) {
        double shrink = (double) longest / Math.max(size.width(), size.height());
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(shrink * size.width()),
                (int) Math.ceil(shrink * size.height()),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(shrink, shrink);
        paint(graphics, false, AnimationFrame.CREST);
        graphics.dispose();
        return image;
    }

    BufferedImage blank() {
        return new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
    }

    void paintInto(BufferedImage image, AnimationFrame frame) {
        Graphics2D graphics = image.createGraphics();
        paint(graphics, false, frame);
        graphics.dispose();
    }
}
