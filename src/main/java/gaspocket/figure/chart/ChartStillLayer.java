package gaspocket.figure.chart;

import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.FigureLabel;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.units.Numbers;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The still layer of a {@link Chart}: its axes, series and guides. Its margins are fixed, so the area stays put
 * whatever the labels say.
 */
record ChartStillLayer(
        Rect box,
        Axis x,
        Axis y,
        List<Series> series,
        Optional<ColourMap> map,
        String levelsTitle,
        List<Chart.Guide> levels,
        List<Chart.Guide> marks,
        List<Shade> shades,
        String tag,
        double labelsAt,
        List<Double> keptClear,
        boolean grid,
        Map<String, String> renames,
        boolean roomAbove)
        implements StillLayer {
    private static final double LEVEL_MARGIN = 66;
    private static final int MARK_ROWS = 4;

    /** The least left margin. It has room for tick labels of five digits, so only longer labels move the chart. */
    private static final double LEFT_MARGIN = 60;

    /** What the upright title and its gaps take of that margin. */
    private static final double TITLE_ROOM = 26;

    Hotspot.Graph graph(FigureCanvas canvas) {
        Map<String, AxisRange> ranges = canvas.options().ranges();
        double right = map.isPresent() ? ColourMap.MARGIN : levelsTitle.isEmpty() ? 20 : LEVEL_MARGIN;
        Rect whole = box.inset(roomAbove ? 25 : 10, right, 40, 0);
        Hotspot.Scale across = x.scale(ranges);
        Axis up = y.followsData() && y.natural().log() && !across.shown().equals(x.natural())
                ? y.withRange(dataRange(across.shown()))
                : y;
        Hotspot.Scale upright = up.scale(ranges);
        double left = Math.max(
                LEFT_MARGIN,
                TITLE_ROOM + widestTick(upright.shown(), whole.rounded().height()));
        return new Hotspot.Graph(whole.inset(0, 0, 0, left).rounded(), across, upright, map.isPresent());
    }

    private double widestTick(AxisRange range, double height) {
        return AxisTicks.of(y, range, height, false).stream()
                .mapToDouble(tick -> TextStyle.SMALL.width(tick.label()))
                .max()
                .orElse(0);
    }

    /** A logarithmic range that holds the highest peak in view, and at most three decades under it. */
    private AxisRange dataRange(AxisRange across) {
        DoubleSummaryStatistics values = series.stream()
                .flatMapToDouble(each -> each instanceof CurveSeries curve
                        ? Arrays.stream(CurveSeries.evenly(
                                        across, 2, curve.source().features()))
                                .map(curve.source()::y)
                        : DoubleStream.empty())
                .filter(value -> value > 0)
                .summaryStatistics();
        double top = Math.min(y.natural().max(), 1.5 * values.getMax());
        return top > 0
                ? new AxisRange(Numbers.clamp(values.getMin() / 1.5, top / 1000, top / 4), top, true)
                : y.natural();
    }

    @Override
    public void paint(FigureCanvas canvas) {
        Hotspot.Graph graph = graph(canvas);
        Rect area = graph.box();
        List<PlottedLine> lines =
                series.stream().map(each -> PlottedLine.of(each, graph)).toList();
        shades.forEach(shade -> shade.paint(canvas, graph));

        map.ifPresent(colours -> colours.paint(canvas, graph, renames));
        ChartGrid.paint(canvas, graph, x, y, grid && map.isEmpty());

        paintLevels(canvas, graph, lines);
        for (Chart.Guide mark : marks) {
            double at = graph.canvasX(mark.value());
            if (area.contains(at, area.y())) {
                canvas.line(
                        at,
                        area.y(),
                        at,
                        area.bottom(),
                        Pen.of(mark.color(), 0.9).faded(0.6));
            }
        }
        paintSeries(canvas, graph, lines);
        List<Rect> taken = shades.stream()
                .flatMap(shade -> shade.paintLabel(canvas, graph).stream())
                .toList();
        CurveLabels.paint(
                canvas,
                graph,
                series,
                lines,
                levels.stream().map(Chart.Guide::value).toList(),
                Stream.of(
                                keptClear.stream(),
                                canvas.options().cursorAtRest().stream(),
                                marks.stream().map(Chart.Guide::value))
                        .flatMap(Function.identity())
                        .toList(),
                taken,
                labelsAt,
                renames);
        labelMarks(canvas, graph, at -> true);
        canvas.label(title(x, graph.x()), area.centreX(), area.bottom() + 29, TextStyle.BODY, false);
        canvas.label(title(y, graph.y()), box.x() + 12, area.centreY(), TextStyle.BODY, true);
        canvas.text(tag, area.x(), box.y() + 13, TextStyle.BODY);

        canvas.addHotspot(graph);
    }

    /** Each series lies over those before it. */
    private void paintSeries(FigureCanvas canvas, Hotspot.Graph graph, List<PlottedLine> lines) {
        // An angle that leaves at one edge comes back at the other, with no line between.
        double highestStep =
                y.kind() == Axis.Kind.DEGREE ? graph.canvasY(0) - graph.canvasY(200) : Double.POSITIVE_INFINITY;
        for (int i = 0; i < series.size(); i++) {
            if (series.get(i) instanceof PointSeries points) {
                points.paint(canvas, graph);
            } else {
                Path2D path = lines.get(i).path(graph.box(), highestStep);
                Pen pen = series.get(i).pen();
                canvas.clipped(graph.box().shape(), () -> canvas.draw(path, pen));
            }
        }
    }

    /** The unit is part of the name, so an author's title is never shown over ticks in another unit. */
    private FigureLabel title(Axis axis, Hotspot.Scale scale) {
        return FigureLabel.of(axis.title(scale.shown()), renames);
    }

    private void paintLevels(FigureCanvas canvas, Hotspot.Graph graph, List<PlottedLine> lines) {
        Rect area = graph.box();
        double lowestFree = area.bottom() + 6;
        for (Chart.Guide level :
                levels.stream().sorted(Comparator.comparing(Chart.Guide::value)).toList()) {
            double at = graph.canvasY(level.value());
            if (area.contains(area.x(), at)) {
                canvas.line(
                        area.x(),
                        at,
                        area.right() + 3,
                        at,
                        Pen.of(level.color(), 0.8).faded(0.5));
                lowestFree = Math.min(at, lowestFree - 12);
                canvas.text(level.label(), area.right() + 8, lowestFree, TextStyle.SMALL.withColor(level.color()));
            }
        }
        if (lowestFree <= area.bottom()) {
            // Beside the end of a curve the title would read as its label, so it moves up past any.
            double at = lowestFree - 14;
            while (endsNear(lines, at)) {
                at -= 2;
            }
            FigureLabel title = FigureLabel.of(levelsTitle, renames);
            double middle = area.right() + 8 + TextStyle.SMALL.asTyped().width(title.text()) / 2;
            canvas.label(title, middle, Math.max(box.y() + 6, at), TextStyle.SMALL, false);
        }
    }

    private static boolean endsNear(List<PlottedLine> lines, double height) {
        return lines.stream().anyMatch(line -> line.size() > 0 && Math.abs(line.y[line.size() - 1] - height) < 10);
    }

    /** Paints again the labels of the marks that a cursor at some x has struck through. */
    void relabelMarksUnder(FigureCanvas canvas, Hotspot.Graph graph, double cursor) {
        labelMarks(canvas, graph, at -> Math.abs(at - graph.canvasX(cursor)) < 6);
    }

    private void labelMarks(FigureCanvas canvas, Hotspot.Graph graph, DoublePredicate painted) {
        Rect area = graph.box();
        // Close neighbours take turns among a few rows, so that each line keeps its label.
        double[] firstFree = new double[MARK_ROWS];
        for (Chart.Guide mark :
                marks.stream().sorted(Comparator.comparing(Chart.Guide::value)).toList()) {
            double at = graph.canvasX(mark.value());
            if (area.contains(at, area.y())) {
                int row = IntStream.range(0, MARK_ROWS)
                        .filter(i -> at >= firstFree[i])
                        .findFirst()
                        .orElse(0);
                double height = area.bottom() - 9 - 13 * row;
                if (painted.test(at)) {
                    canvas.fill(new Ellipse2D.Double(at - 6, height - 6, 12, 12), ThemeColor.GROUND);
                    canvas.text(
                            mark.label(),
                            at,
                            height,
                            TextStyle.SMALL.withColor(mark.color()).centred());
                }
                firstFree[row] = at + 11;
            }
        }
    }
}
