package gaspocket.io.export;

import gaspocket.figure.paint.Box;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Look;
import gaspocket.figure.paint.Moment;
import gaspocket.figure.paint.Sheet;
import gaspocket.figure.paint.Span;
import gaspocket.figure.paint.Tone;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Map;

/** A figure laid out on a page for export: always on white, and painted afresh at the page's size. */
public record ExportPage(Figure figure, PageSize size, Map<String, Span> spans) {
    /** Paints onto a target whose units are the page's pixels. */
    void paint(Graphics2D target, boolean vector, Moment moment) {
        double scale = size.scaleFor(figure);
        Box page = new Box(0, 0, size.width() / scale, size.height() / scale);
        try (Sheet sheet = new Sheet(target, scale, new Look(false, 1, vector, spans))) {
            sheet.fill(page.inset(-1, -1, -1, -1), Tone.GROUND);
            figure.paint(sheet, page);
            figure.paintMoving(sheet, page, moment);
        }
    }

    /** The picture as pixels. */
    public BufferedImage image() {
        BufferedImage image = blank();
        paintInto(image, Moment.CREST);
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
        paint(graphics, false, Moment.CREST);
        graphics.dispose();
        return image;
    }

    BufferedImage blank() {
        return new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
    }

    void paintInto(BufferedImage image, Moment moment) {
        Graphics2D graphics = image.createGraphics();
        paint(graphics, false, moment);
        graphics.dispose();
    }
}
