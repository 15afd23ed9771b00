package gaspocket.figure.chart;

import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.numerics.Interval;
import gaspocket.study.session.FigureStyle;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A chart of curves and points, or a map. The methods that return it add parts, and are for building only. */
public final class Chart implements Figure {

    private final Axis x;
    private final Axis y;
    private final List<Series> series;
    private Optional<ColourMap> map = Optional.empty();
    private Supplier<List<DataPoint>> dataOfMap = List::of;
    private List<Guide> levels = List.of();
    private List<Guide> marks = List.of();
    private List<Shade> shades = List.of();
    private String levelsTitle = "";
    private String tag = "";
    private String notice = "";
    private @Nullable ChartCursor cursor;
    private @Nullable ToDoubleFunction<AnimationFrame> playhead;
    private Optional<Interval> traced = Optional.empty();
    private double labelsAt = 0.85;
    private boolean grid = true;
    private Map<String, String> renames = Map.of();

    /** In an export the labels avoid the cursor. On screen they avoid only where it rests, so that a drag does not move them. */
    private List<Double> keptClear = List.of();
    /** An export may be printed in grey, so only there are the secondary labels written. */
    private boolean exported;

    /** A labelled straight line across the chart. */
    public record Guide(double value, String label, ThemeColor color) {}

    public Chart(Axis x, Axis y, List<? extends Series> series) {
        this.x = x;
        this.y = y;
        this.series = List.copyOf(series);
    }

    /** A map. Its data is solved only when it is asked for. */
    public static Chart ofMap(Axis x, Axis y, ColourMap colours, Supplier<List<DataPoint>> data) {
        Chart chart = new Chart(x, y, List.of());
        chart.map = Optional.of(colours);
        chart.dataOfMap = data;
        return chart;
    }

    /** Adds horizontal lines, labelled in the right margin under a title.  */
    public Chart horizontalGuides(String title, List<Guide> guides) {
        levelsTitle = title;
        levels = guides;
        return this;
    }

    /** Adds vertical lines, labelled at their foot with one character. */
    public Chart verticalGuides(List<Guide> guides) {
        marks = guides;
        return this;
    }

    /** Tints stretches of the x axis, behind the curves. */
    public Chart shaded(List<Shade> stretches) {
        shades = stretches;
        return this;
    }

    /** Adds a name above the top left corner, such as "(a)". */
    public Chart tag(String text) {
        tag = text;
        return this;
    }

    /** Asks for the curves' labels near a place, from 0 at the left to 1 at the right. */
    public Chart labelsAt(double share) {
        labelsAt = share;
        return this;
    }

    /** Draws the curves only over a stretch of x, if one is given. */
    public Chart traced(Optional<Interval> stretch) {
        traced = stretch;
        return this;
    }

    /** Adds a line, with a dot on each curve, that follows an animation. */
    public Chart playhead(ToDoubleFunction<AnimationFrame> position) {
        playhead = position;
        return this;
    }

    @Override
    public Figure styled(FigureStyle style) {
        Chart copy = new Chart(x, y, series)
                .horizontalGuides(levelsTitle, levels)
                .verticalGuides(marks)
                .shaded(shades)
                .tag(tag)
                .notice(notice)
                .traced(traced)
                .labelsAt(labelsAt);
        copy.map = map;
        copy.dataOfMap = dataOfMap;
        copy.cursor = style.cursor() ? cursor : null;
        copy.playhead = style.cursor() ? playhead : null;
        copy.keptClear = style.cursor() && cursor != null ? List.of(cursor.x()) : List.of();
        copy.grid = style.grid();
        copy.renames = style.renames();
        copy.exported = true;
        return copy;
    }

    /** The axes of every chart in a figure, each once: the first chart's x and y, and then the rest. */
    public static List<Axis> axesOf(Figure figure) {
        return axesOf(
                figure,
                chart -> Stream.concat(
                        Stream.of(chart.x, chart.y), chart.map.stream().map(ColourMap::colour)));
    }

    /** Only their x axes. */
    public static List<Axis> abscissaeOf(Figure figure) {
        return axesOf(figure, chart -> Stream.of(chart.x));
    }

    private static List<Axis> axesOf(Figure figure, Function<Chart, Stream<Axis>> chosen) {
        Set<String> seen = new HashSet<>();
        return (figure instanceof Chart chart
                        ? chosen.apply(chart)
                        : figure.parts().stream().flatMap(part -> axesOf(part, chosen).stream()))
                .filter(axis -> seen.add(axis.id()))
                .toList();
    }

    /** Adds a sentence over the middle. */
    public Chart notice(String sentence) {
        notice = sentence;
        return this;
    }

    /** Adds a cursor. Moving it repaints nothing else. */
    public Chart cursor(ChartCursor cursor) {
        this.cursor = cursor;
        return this;
    }

    @Override
    public StillLayer stillLayer(Rect box) {
        return plot(box);
    }

    private ChartStillLayer plot(Rect box) {
        return new ChartStillLayer(
                box,
                x,
                y,
                exported
                        ? drawn()
                        : drawn().stream().map(Chart::withoutSecondaryLabel).toList(),
                map,
                levelsTitle,
                levels,
                marks,
                shades,
                tag,
                labelsAt,
                keptClear,
                grid,
                renames,
                cursor != null || !tag.isEmpty());
    }

    private List<Series> drawn() {
        return series.stream()
                .map(each -> each instanceof CurveSeries curve
                        ? traced.map(curve::within).orElse(curve)
                        : each)
                .toList();
    }

    private static Series withoutSecondaryLabel(Series series) {
        return series instanceof CurveSeries curve && curve.secondary() ? curve.labelled("") : series;
    }

    @Override
    public String description() {
        if (map.isPresent()) {
            return "Map of " + map.get().colour().plainTitle() + " over " + x.plainTitle() + " and " + y.plainTitle()
                    + ".";
        }
        return "Chart of " + y.plainTitle() + " against " + x.plainTitle()
                + levels.stream()
                        .map(level -> "; " + levelsTitle + " at " + TextStyle.plain(level.label()))
                        .collect(Collectors.joining())
                + "." + (notice.isEmpty() ? "" : " " + notice);
    }

    @Override
    public Size minimumSize(double aspect) {
        return map.isPresent() ? new Size(340, 220) : new Size(levelsTitle.isEmpty() ? 260 : 310, 180);
    }

    @Override
    public void paintMoving(FigureCanvas canvas, Rect box, AnimationFrame frame) {
        ChartStillLayer plot = plot(box);
        Hotspot.Graph graph = plot.graph(canvas);
        if (cursor != null) {
            cursor.paint(canvas, graph);
            plot.relabelMarksUnder(canvas, graph, cursor.x());
        }
        if (playhead != null) {
            ChartCursor.through(series, playhead.applyAsDouble(frame)).paint(canvas, graph);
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
            HoverLabel.paint(canvas, graph, x, y, drawn(), pointer);
            map.ifPresent(colours -> HoverLabel.paint(canvas, graph, x, y, colours, pointer));
        }
    }

    @Override
    public List<DataPoint> data(Map<String, AxisRange> ranges) {
        List<DataPoint> data = new ArrayList<>(dataOfMap.get());
        for (Series each : series) {
            double[][] points = each.sample(x.scale(ranges).shown());
            for (int i = 0; i < points[0].length; i++) {
                // The break at a step is no datum. Nor is the end of a trace, which may lie between solved points.
                double at = points[0][i];
                if (!(each instanceof CurveSeries curve)
                        || (traced.map(drawn -> drawn.holds(at)).orElse(true)
                                && !curve.source().isStep(at))) {
                    data.add(new DataPoint(each.name(), x.id(), points[0][i], y.id(), points[1][i]));
                }
            }
        }
        return data;
    }

    /** The first cursor in a figure. */
    public static Optional<ChartCursor> cursorOf(Figure figure) {
        return figure instanceof Chart chart
                ? Optional.ofNullable(chart.cursor)
                : figure.parts().stream()
                        .flatMap(part -> cursorOf(part).stream())
                        .findFirst();
    }
}
