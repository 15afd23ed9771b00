package gaspocket.io.export.web;

import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Fonts;
import gaspocket.figure.paint.RenderOptions;
import gaspocket.units.Numbers;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/**
 * Takes down what a figure paints. Batik's own SVG writer is several times as long, and gives no way to pair the two themes of
 * a mark or to move it.
 */
final class MarkRecorder extends AbstractGraphics2D {
    /** Pixels of an image to a unit of the canvas, which is what a phone or a projector has. */
    private static final double DENSITY = 2.5;

    private final List<Mark> marks;

    private MarkRecorder(List<Mark> marks, GraphicContext context) {
        super(false);
        this.marks = marks;
        gc = context;
        gc.validateTransformStack();
    }

    /** The marks of a painting, from back to front. */
    static List<Mark> record(RenderOptions options, Consumer<FigureCanvas> painting) {
        List<Mark> marks = new ArrayList<>();
        try (FigureCanvas canvas = new FigureCanvas(new MarkRecorder(marks, new GraphicContext()), DENSITY, options)) {
            painting.accept(canvas);
        }
        return marks;
    }

    private AffineTransform toPage() {
        AffineTransform toPage =
                AffineTransform.getScaleInstance(SvgPaths.PER_UNIT / DENSITY, SvgPaths.PER_UNIT / DENSITY);
        toPage.concatenate(getTransform());
        return toPage;
    }

    private long onPage(double length) {
        return Math.round(length * Math.sqrt(Math.abs(toPage().getDeterminant())));
    }

    private void add(Mark.Kind kind, String attributes, Optional<Path2D> outline, String content) {
        Color color = getColor();
        marks.add(new Mark(
                kind,
                color,
                color.getAlpha() == 255
                        ? attributes
                        : attributes + " opacity=\"" + Numbers.format(color.getAlpha() / 255.0, 2) + "\"",
                outline,
                content,
                Optional.ofNullable(getClip()).map(clip -> new Path2D.Double(clip, toPage()))));
    }

    private void add(Shape shape, String attributes) {
        if (shape instanceof Ellipse2D circle && circle.getWidth() == circle.getHeight()) {
            Point2D centre = toPage().transform(new Point2D.Double(circle.getCenterX(), circle.getCenterY()), null);
            add(
                    Mark.Kind.CIRCLE,
                    attributes + " r=\"" + onPage(circle.getWidth() / 2) + "\" cx=\"" + Math.round(centre.getX())
                            + "\" cy=\"" + Math.round(centre.getY()) + "\"",
                    Optional.empty(),
                    "");
        } else {
            add(Mark.Kind.PATH, attributes, Optional.of(new Path2D.Double(shape, toPage())), "");
        }
    }

    @Override
    public void fill(Shape shape) {
        boolean crisp = RenderingHints.VALUE_ANTIALIAS_OFF.equals(getRenderingHint(RenderingHints.KEY_ANTIALIASING));
        add(shape, crisp ? " shape-rendering=\"crispEdges\"" : "");
    }

    @Override
    public void draw(Shape shape) {
        BasicStroke stroke = (BasicStroke) getStroke();
        float[] dashes = stroke.getDashArray();
        add(
                shape,
                " stroke-width=\"" + onPage(stroke.getLineWidth()) + "\""
                        + (dashes == null
                                ? ""
                                : IntStream.range(0, dashes.length)
                                        .mapToObj(i -> Long.toString(onPage(dashes[i])))
                                        .collect(Collectors.joining(" ", " stroke-dasharray=\"", "\""))));
    }

    /** A text is held to the length that it has in our font, so that one which a phone puts in its place does not run into the next. */
    @Override
    public void drawString(String text, float x, float y) {
        Font font = getFont();
        String shown = text.stripTrailing();
        AffineTransform toPage = toPage();
        Point2D at = toPage.transform(new Point2D.Float(x, y), null);
        long left = Math.round(at.getX());
        long baseline = Math.round(at.getY());
        long turn = Math.round(Math.toDegrees(Math.atan2(toPage.getShearY(), toPage.getScaleX())));
        Optional<String> face = Fonts.faceOf(font);
        int style = face.map(Fonts::style).orElse(font.getStyle());
        add(
                Mark.Kind.TEXT,
                " font-size=\"" + onPage(font.getSize2D()) + "\""
                        + (style == Font.BOLD
                                ? " font-weight=\"bold\""
                                : style == Font.ITALIC ? " font-style=\"italic\"" : "")
                        + " y=\"" + baseline + "\" x=\"" + left + "\""
                        + (face.isEmpty()
                                ? ""
                                : " textLength=\""
                                        + onPage(font.getStringBounds(shown, getFontRenderContext())
                                                .getWidth()) + "\"")
                        + (turn == 0 ? "" : " transform=\"rotate(" + turn + " " + left + " " + baseline + ")\""),
                Optional.empty(),
                shown);
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        return drawImage(image, x, y, image.getWidth(null), image.getHeight(null), observer);
    }

    /** The image is encoded at once, because figures paint over their buffers. */
    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        AffineTransform toPage = toPage();
        Point2D corner = toPage.transform(new Point2D.Double(x, y), null);
        add(
                Mark.Kind.IMAGE,
                " transform=\"matrix(" + Math.round(width * toPage.getScaleX()) + " 0 0 "
                        + Math.round(height * toPage.getScaleY()) + " " + Math.round(corner.getX()) + " "
                        + Math.round(corner.getY()) + ")\"",
                Optional.empty(),
                JpegAddress.of((BufferedImage) image));
        return true;
    }

    @Override
    public Graphics create() {
        return new MarkRecorder(marks, (GraphicContext) gc.clone());
    }

    @Override
    public void dispose() {}

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)
                .createGraphics()
                .getFontMetrics(font);
    }

    @Override
    public void drawString(AttributedCharacterIterator text, float x, float y) {
        throw notUsedByFigures();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw notUsedByFigures();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw notUsedByFigures();
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        throw notUsedByFigures();
    }

    @Override
    public void setXORMode(Color color) {
        throw notUsedByFigures();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw notUsedByFigures();
    }

    private static UnsupportedOperationException notUsedByFigures() {
        return new UnsupportedOperationException("No figure draws in this way.");
    }
}
