package gaspocket.io.export;

import gaspocket.figure.Drawing;
import gaspocket.figure.FigureName;
import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Movie;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.RenderOptions;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.figure.text.RichText;
import gaspocket.numerics.Interval;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.FigureStyle;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Settings;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A drawing laid out on a page for export, and painted afresh at the page's size.
 *
 * @param ranges of the axes that are zoomed or typed, by their ids
 */
public record ExportPage(
        FigureName name, Drawing drawing, PageSize size, Map<String, AxisRange> ranges, SolveRequest request) {
    /** Solves and draws a figure. A range typed for it takes the place of a zoom. */
    public static ExportPage of(FigureName name, SolveRequest request, PageSize size, Map<String, AxisRange> zoomed) {
        Drawing drawing = Drawing.of(name, request.zoomedTo(AxisRange.asZooms(zoomed)));
        Map<String, AxisRange> ranges = new HashMap<>(zoomed);
        for (Axis axis : Chart.axesOf(drawing.figure())) {
            Interval typed = request.get(Settings.FIGURE_STYLE).ranges().get(name.rangeKey(axis.id()));
            if (typed != null && (typed.min() > 0 || !axis.natural().log())) {
                ranges.put(
                        axis.id(),
                        new AxisRange(typed.min(), typed.max(), axis.natural().log()));
            }
        }
        return new ExportPage(name, drawing, size, ranges, request.withSession(name.shownIn(request.session())));
    }

    /** A scene of a session as a slide. Its own session holds that scene alone, so that a PNG reopens as it. */
    public static ExportPage ofScene(LectureScene scene, SolveRequest lecture, PageSize size) {
        FigureStyle style = lecture.get(Settings.FIGURE_STYLE).forSlides();
        SolveRequest request = lecture.withSession(scene.shownIn(lecture.session())
                .with(Settings.SCENES, List.of(scene))
                .with(Settings.FIGURE_STYLE, style));
        // A slide cannot play the sweep that would draw a trace, so it has the finished curves.
        SolveRequest drawn =
                scene.sweeps() ? request.withSession(request.session().withTrace(false)) : request;
        return new ExportPage(
                FigureName.shownBy(request.session()),
                Drawing.ofScene(drawn, scene),
                size,
                AxisRange.ofZooms(scene.zooms()),
                request);
    }

    public Figure figure() {
        return drawing.figure();
    }

    /** The title that was typed for it, or else its name. */
    String title() {
        String typed = request.get(Settings.FIGURE_STYLE).title();
        return typed.isEmpty() ? name.title() : RichText.plain(typed);
    }

    private boolean isOn(FigureStyle.Ground ground) {
        return request.get(Settings.FIGURE_STYLE).ground() == ground;
    }

    /** The labels that can be renamed. Only a painting tells which of them find room, so one is made on a single pixel. */
    public PageLabels labels() {
        Graphics2D nowhere = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        try (FigureCanvas canvas = new FigureCanvas(nowhere, 1, RenderOptions.pixels(false, 1, ranges))) {
            figure().stillLayer(box()).paint(canvas);
            return new PageLabels(
                    box(),
                    canvas.hotspots().stream()
                            .filter(Hotspot.Label.class::isInstance)
                            .map(Hotspot.Label.class::cast)
                            .toList(),
                    figure().typedTexts());
        } finally {
            nowhere.dispose();
        }
    }

    /** The page, in units of the canvas. */
    private Rect box() {
        double scale = size.scaleFor(figure());
        return new Rect(0, 0, size.width() / scale, size.height() / scale);
    }

    /** Paints the still onto a target whose units are the page's pixels. */
    void paint(Graphics2D target, boolean vector) {
        paint(
                target,
                vector,
                new Movie.Shot(figure(), AnimationFrame.stillAt(figure().stillPhase())),
                isOn(FigureStyle.Ground.TRANSPARENT));
    }

    private void paint(Graphics2D target, boolean vector, Movie.Shot shot, boolean transparent) {
        double scale = size.scaleFor(figure());
        Rect page = box();
        try (FigureCanvas canvas = new FigureCanvas(
                target,
                scale,
                new RenderOptions(isOn(FigureStyle.Ground.DARK), 1, vector, transparent, ranges, Optional.empty()))) {
            if (!transparent) {
                canvas.fill(page.inset(-1, -1, -1, -1), ThemeColor.GROUND);
            }
            shot.figure().stillLayer(page).paint(canvas);
            shot.figure().paintMoving(canvas, page, shot.frame());
        }
    }

    /** The still as pixels. */
    public BufferedImage image() {
        BufferedImage image = thumbnail(Math.max(size.width(), size.height()));
        if (isOn(FigureStyle.Ground.TRANSPARENT)) {
            // On a screen a unit of the canvas is about a pixel, so that is how far a viewer blends.
            AlphaBleed.apply(image, (int) Math.ceil(size.scaleFor(figure())));
        }
        return image;
    }

    /** The same layout with at most {@code longest} pixels on its longer side. */
    public BufferedImage thumbnail(int longest) {
        double shrink = (double) longest / Math.max(size.width(), size.height());
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(shrink * size.width()),
                (int) Math.ceil(shrink * size.height()),
                isOn(FigureStyle.Ground.TRANSPARENT) ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(shrink, shrink);
        paint(graphics, false);
        graphics.dispose();
        return image;
    }

    /** Paints the movie at a share of its length. A movie cannot be transparent, and is then on white. */
    void paintFrame(BufferedImage image, double share) {
        Graphics2D graphics = image.createGraphics();
        paint(graphics, false, drawing.movie().shots().apply(share), false);
        graphics.dispose();
    }
}
