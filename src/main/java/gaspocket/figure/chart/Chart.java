package gaspocket.figure.chart;

import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.DataPoint;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jcodec.common.model.Size;
import org.jspecify.annotations.Nullable;

/** A line chart. Its margins are fixed, so the plotting area stays put whatever the labels say. */
public final class Chart implements Figure {
    private static final double LEVEL_MARGIN = 66;
    private static final int MARK_ROWS = 4;

    private final Axis x;
    private final Axis y;
    private final List<CurveSeries> series;
    private List<Guide> levels = List.of();
    private List<Guide> marks = List.of();
    private String levelsTitle = "";
    private String tag = "";
    private String notice = "";
    private @Nullable ChartCursor crosshair;
    private Legend inset = new Legend(List.of());
    private Object stillKey = this;

    /** A labelled straight line across the chart. */
    public record Guide(double value, String label, ThemeColor color) {}

    public Chart(Axis x, Axis y, List<CurveSeries> series) {
        this.x = x;
        this.y = y;
        this.series = series;
    }

    /** Adds horizontal lines, labelled in the right margin under a title. Like the rest below, for building only. */
    public Chart levels(String title, List<Guide> guides) {
        levelsTitle = title;
        levels = guides;
        return this;
    }

    /** Adds vertical lines, labelled at their foot with one character. */
    public Chart marks(List<Guide> guides) {
        marks = guides;
        return this;
    }

    /** Adds a name above the top left corner, such as "(a)". */
    public Chart tag(String text) {
        tag = text;
        return this;
    }

    /** Adds a legend inside the top right corner. */
    public Chart key(List<Legend.Item> items) {
        inset = new Legend(items);
        return this;
    }

    /** Adds a sentence over the middle. */
    public Chart notice(String sentence) {
        notice = sentence;
        return this;
    }

    /** Adds a cursor, and what the rest of the chart was made from, so that moving the cursor repaints nothing else. */
    public Chart cursor(ChartCursor cursor, Object source) {
        crosshair = cursor;
        stillKey = List.of(x, y, levels, marks, source);
        return this;
    }

    @Override
    public Object stillKey() {
        return stillKey;
    }

    @Override
    public Size minimumSize(double aspect) {
        return new Size(levelsTitle.isEmpty() ? 260 : 310, 180);
    }

    private Hotspot.Graph graph(FigureCanvas canvas, Rect box) {
        Map<String, AxisRange> ranges = canvas.options().ranges();
        Rect area = box.inset(25, levelsTitle.isEmpty() ? 20 : LEVEL_MARGIN, 40, 60);
        return new Hotspot.Graph(area, x.scale(ranges), y.scale(ranges));
    }

    @Override
    public void paint(FigureCanvas canvas, Rect box) {
        Hotspot.Graph graph = graph(canvas, box);
        Rect area = graph.box();
        paintLevels(canvas, graph);
        for (Guide mark : marks) {
            double at = graph.canvasX(mark.value);
            if (area.contains(at, area.y())) {
                canvas.line(
                        at, area.y(), at, area.bottom(), Pen.of(mark.color, 0.9).faded(0.6));
            }
        }
        JFreeChartPlotter.draw(canvas, graph, x, y, series);
        labelMarks(canvas, graph);
        TextStyle title = TextStyle.BODY.math().centred();
        canvas.text(x.title(graph.x().shown()), area.centreX(), area.bottom() + 29, title);
        canvas.uprightText(y.title(graph.y().shown()), box.x() + 12, area.centreY(), title);
        canvas.text(tag, area.x(), box.y() + 13, TextStyle.BODY.math());
        inset.paintInCorner(canvas, area);

        canvas.addHotspot(graph);
    }

    private void paintLevels(FigureCanvas canvas, Hotspot.Graph graph) {
        Rect area = graph.box();
        double lowestFree = area.bottom() + 6;
        for (Guide level :
                levels.stream().sorted(Comparator.comparing(Guide::value)).toList()) {
            double at = graph.canvasY(level.value);
            if (area.contains(area.x(), at)) {
                canvas.line(
                        area.x(),
                        at,
                        area.right() + 3,
                        at,
                        Pen.of(level.color, 0.8).faded(0.5));
                lowestFree = Math.min(at, lowestFree - 12);
                canvas.text(level.label, area.right() + 8, lowestFree, TextStyle.SMALL.withColor(level.color));
            }
        }
        if (lowestFree <= area.bottom()) {
            canvas.text(levelsTitle, area.right() + 8, lowestFree - 14, TextStyle.SMALL);
        }
    }

    private void labelMarks(FigureCanvas canvas, Hotspot.Graph graph) {
        Rect area = graph.box();
        // Close neighbours take turns among a few rows, so that each line keeps its label.
        double[] firstFree = new double[MARK_ROWS];
        for (Guide mark :
                marks.stream().sorted(Comparator.comparing(Guide::value)).toList()) {
            double at = graph.canvasX(mark.value);
            if (area.contains(at, area.y())) {
                int row = IntStream.range(0, MARK_ROWS)
                        .filter(i -> at >= firstFree[i])
                        .findFirst()
                        .orElse(0);
                double height = area.bottom() - 9 - 13 * row;
                canvas.fill(new Ellipse2D.Double(at - 6, height - 6, 12, 12), ThemeColor.GROUND);
                canvas.text(
                        mark.label,
                        at,
                        height,
                        TextStyle.SMALL.withColor(mark.color).centred());
                firstFree[row] = at + 11;
            }
        }
    }

    @Override
    public void paintMoving(FigureCanvas canvas, Rect box, AnimationFrame frame) {
        Hotspot.Graph graph = graph(canvas, box);
        if (crosshair != null) {
            crosshair.paint(canvas, graph);
        }
        if (!notice.isEmpty()) {
            Rect area = graph.box();
            canvas.badge(
                    notice,
                    area.centreX(),
                    area.centreY(),
                    TextStyle.BODY.withColor(ThemeColor.MUTED),
                    ThemeColor.GROUND,
                    area);
        }
        Point2D pointer = frame.pointer();
        if (pointer != null && graph.box().contains(pointer.getX(), pointer.getY())) {
            HoverLabel.paint(canvas, graph, x, y, series, pointer);
        }
    }

    @Override
    public List<DataPoint> data(Map<String, AxisRange> ranges) {
        List<DataPoint> data = new ArrayList<>();
        for (CurveSeries line : series) {
            for (double at : line.abscissae().apply(x.scale(ranges).shown())) {
                data.add(new DataPoint(
                        line.name(), x.id(), at, y.id(), line.function().applyAsDouble(at)));
            }
        }
        return data;
    }
}
