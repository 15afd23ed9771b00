package gaspocket.figure.paint;

import gaspocket.units.Numbers;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** A surface to draw on. Its unit of length is fixed by the font size: body text is {@link #EM} units high. */
public final class FigureCanvas implements AutoCloseable {
    public static final double EM = 12;

    private final Graphics2D graphics;
    private final RenderOptions options;
    private final double scale;
    private final List<Hotspot> hotspots = new ArrayList<>();

    /** Draws on a copy of {@code target}, with {@code scale} target units per canvas unit. */
    public FigureCanvas(Graphics2D target, double scale, RenderOptions options) {
        this.options = options;
        this.scale = scale * target.getTransform().getScaleX();
        graphics = (Graphics2D) target.create();
        graphics.scale(scale, scale);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    public Graphics2D graphics() {
        return graphics;
    }

    public RenderOptions options() {
        return options;
    }

    /** Pixels per canvas unit. */
    public double scale() {
        return scale;
    }

    public Color color(ThemeColor color) {
        return color.toAwt(options.dark());
    }

    public Color color(Pen pen) {
        return ThemeColor.mix(color(ThemeColor.GROUND), color(pen.color()), pen.strength());
    }

    public BasicStroke stroke(Pen pen) {
        float width = (float) (pen.width() * options.lineWidthFactor());
        float[] dashes = pen.dash().pattern(Math.max(width, 1.6f));
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes, 0);
    }

    public void draw(Shape shape, Pen pen) {
        graphics.setColor(color(pen));
        graphics.setStroke(stroke(pen));
        graphics.draw(shape);
    }

    public void line(double x1, double y1, double x2, double y2, Pen pen) {
        draw(new Line2D.Double(x1, y1, x2, y2), pen);
    }

    /** A level or upright line, moved to the middle of the nearest pixels so that it is not blurred. */
    public void crispLine(double x1, double y1, double x2, double y2, Pen pen) {
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_NORMALIZE);
        line(x1, y1, x2, y2, pen);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    public void fill(Shape shape, Color color) {
        graphics.setColor(color);
        graphics.fill(shape);
    }

    public void fill(Shape shape, ThemeColor color) {
        fill(shape, color(color));
    }

    /** Fills a box to whole pixels, which is far quicker than smoothing the edges of a large area. */
    public void fill(Rect box, ThemeColor color) {
        fill(box, color(color));
    }

    public void fill(Rect box, Color color) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        fill(box.shape(), color);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    /** Stretches an image over a box. One that has the box's own pixels is copied, which is far quicker. */
    public void image(BufferedImage image, Rect box) {
        AffineTransform before = graphics.getTransform();
        if (!options.vector() && Math.abs(image.getWidth() - box.width() * scale) < 0.01) {
            graphics.setTransform(new AffineTransform());
            graphics.drawImage(image, (int) Math.round(box.x() * scale), (int) Math.round(box.y() * scale), null);
        } else {
            graphics.translate(box.x(), box.y());
            graphics.scale(box.width() / image.getWidth(), box.height() / image.getHeight());
            graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            graphics.drawImage(image, 0, 0, null);
        }
        graphics.setTransform(before);
    }

    /** A disc with a rim. */
    public void dot(double x, double y, double radius, ThemeColor inside, ThemeColor rim) {
        double r = radius * Math.sqrt(options.lineWidthFactor());
        Ellipse2D disc = new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r);
        fill(disc, inside);
        draw(disc, Pen.of(rim, 1.3));
    }

    /** A line with a head at its second end. It may have no length. */
    public void arrow(double x1, double y1, double x2, double y2, Pen pen) {
        double length = Math.hypot(x2 - x1, y2 - y1);
        double headShare = Math.min(0.55, (4 + 2.5 * pen.width()) / length);
        double dx = (x2 - x1) * headShare;
        double dy = (y2 - y1) * headShare;
        line(x1, y1, x2 - 0.8 * dx, y2 - 0.8 * dy, pen);
        Path2D tip = new Path2D.Double();
        tip.moveTo(x2, y2);
        tip.lineTo(x2 - dx - 0.4 * dy, y2 - dy + 0.4 * dx);
        tip.lineTo(x2 - dx + 0.4 * dy, y2 - dy - 0.4 * dx);
        tip.closePath();
        fill(tip, color(pen));
    }

    /** One line of text, with {@code y} at the middle of its capitals. */
    public void text(String text, double x, double y, TextStyle style) {
        text(style.line(text), x, y, style);
    }

    /** The same for a line that has been set in this style. */
    public void text(TextLine line, double x, double y, TextStyle style) {
        double start = x - style.align() * line.width();
        graphics.setColor(color(style.color()));
        for (TextLine.Run run : line.runs()) {
            // SVG viewers drop leading spaces, so they become an offset.
            String shown = run.text().stripLeading();
            double gap =
                    (run.text().length() - shown.length()) * 0.278 * run.font().getSize2D();
            if (!shown.isEmpty()) {
                graphics.setFont(run.font());
                graphics.drawString(
                        shown, (float) (start + run.x() + gap), (float) (y + 0.35 * style.size() - run.rise()));
            }
        }
    }

    /** Text that reads upward. */
    public void uprightText(String text, double x, double y, TextStyle style) {
        AffineTransform before = graphics.getTransform();
        graphics.translate(x, y);
        graphics.rotate(-Math.PI / 2);
        text(text, 0, 0, style);
        graphics.setTransform(before);
    }

    /** Writes a label from its middle, along the line or upward, and makes it a hotspot. */
    public void label(FigureLabel label, double x, double y, TextStyle style, boolean upward) {
        TextStyle centred = style.asTyped().centred();
        double length = centred.width(label.text());
        double height = style.size();
        Rect box;
        if (upward) {
            uprightText(label.text(), x, y, centred);
            box = new Rect(x - height / 2, y - length / 2, height, length);
        } else {
            text(label.text(), x, y, centred);
            box = new Rect(x - length / 2, y - height / 2, length, height);
        }
        addHotspot(new Hotspot.Label(length > 0 ? box : Rect.NONE, label));
    }

    /** Text on a rounded background, centred on x as far as {@code within} allows. */
    public void badge(String text, double x, double y, TextStyle style, ThemeColor plate, Rect within) {
        double half = style.width(text) / 2 + 6;
        double centre = Numbers.clamp(x, within.x() + half, within.right() - half);
        fill(new RoundRectangle2D.Double(centre - half, y - 9, 2 * half, 18, 8, 8), plate);
        text(text, centre, y, style.centred());
    }

    /** A sentence, wrapped and centred in a box. */
    public void notice(String sentence, Rect box) {
        notice(sentence, box, TextStyle.BODY.withColor(ThemeColor.MUTED));
    }

    public void notice(String sentence, Rect box, TextStyle plain) {
        TextStyle style = plain.centred();
        List<TextLine> lines = Paragraph.lines(sentence, style, box.width() - 2 * EM);
        for (int i = 0; i < lines.size(); i++) {
            text(
                    lines.get(i),
                    box.centreX(),
                    box.centreY() + 1.3 * style.size() * (i - (lines.size() - 1) / 2.0),
                    style);
        }
    }

    /** Marks, across a picture, that a stretch is left out. */
    public void breakLine(Rect scene, double y) {
        Path2D zigzag = new Path2D.Double();
        zigzag.moveTo(scene.x(), y);
        for (int i = 1; i <= 24; i++) {
            zigzag.lineTo(scene.x() + scene.width() * i / 24, y + (i % 2) * 5);
        }
        draw(zigzag, Pen.of(ThemeColor.GROUND, 6));
    }

    /** Paints only within an area. */
    public void clipped(Shape area, Runnable painting) {
        Shape before = graphics.getClip();
        graphics.clip(area);
        painting.run();
        graphics.setClip(before);
    }

    public void addHotspot(Hotspot hotspot) {
        hotspots.add(hotspot);
    }

    public List<Hotspot> hotspots() {
        return List.copyOf(hotspots);
    }

    @Override
    public void close() {
        graphics.dispose();
    }

    /** The array behind an image whose pixels are ints, row by row. */
    public static int[] pixelsOf(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    /** A copy of an image that is clear wherever the index of a pixel is not kept. */
    public static BufferedImage cutOut(BufferedImage image, IntPredicate kept) {
        BufferedImage copy = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_ARGB);
        int[] pixels = pixelsOf(image);
        Arrays.setAll(pixelsOf(copy), i -> kept.test(i) ? pixels[i] | 0xff000000 : 0);
        return copy;
    }
}
