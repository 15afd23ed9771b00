package gaspocket.figure.chart;

import gaspocket.errors.Reason;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.EvenColors;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.study.sampling.MapGrid;
import gaspocket.units.Numbers;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** What is drawn over the colours of a map: its hatching, its jumps and its contours. Each has a label, for which every line leaves a gap. */
final class MapLines {
    private static final double HATCH_SPACING = 7;

    /** Contours stand at the ticks of a colour bar of this length, so they are the same at every size. */
    private static final double TICKED_LENGTH = 220;

    /** With more ticks than this, only the labelled ones get contours. */
    private static final int MOST_CONTOURS = 14;

    /** A shorter line gets no label. */
    private static final double SHORTEST_LABELLED = 45;

    private static final double LABEL_HEIGHT = 13;

    private static final String JUMP = "jump to another branch";

    private final ColourMap map;
    private final MapGrid grid;
    private final FigureCanvas canvas;
    private final Rect area;
    private final Rect box;
    private final List<Label> labels = new ArrayList<>();
    private final List<Runnable> lines = new ArrayList<>();

    /** That of a contour has no ground of its own, since one ink suits the colours under it. */
    private record Label(Rect box, String text, ThemeColor ink, Optional<ThemeColor> ground) {}

    MapLines(ColourMap map, FigureCanvas canvas, Hotspot.Graph graph) {
        this.map = map;
        this.canvas = canvas;
        grid = map.grid();
        area = graph.box();
        box = map.boxIn(graph);
    }

    /** For a range of the colour bar. */
    void paint(AxisRange range) {
        for (int i = 0; i < map.hatched().size(); i++) {
            addHatching(map.hatched().get(i), i);
        }
        if (map.complete()) {
            addJumps();
            addContours(range);
        }
        Area besideLabels = new Area(area.shape());
        labels.forEach(label -> besideLabels.subtract(new Area(label.box.shape())));
        canvas.clipped(besideLabels, () -> lines.forEach(Runnable::run));
        for (Label label : labels) {
            label.ground.ifPresent(ground -> canvas.fill(label.box.shape(), ground));
            canvas.text(
                    label.text,
                    label.box.centreX(),
                    label.box.centreY(),
                    TextStyle.SMALL.withColor(label.ink).centred());
        }
    }

    private Point2D onCanvas(double column, double row) {
        return new Point2D.Double(
                box.x() + box.width() * column / grid.cells(), box.bottom() - box.height() * row / grid.cells());
    }

    /** Neighbouring regions are told apart by the slant and the spacing of their lines. */
    private void addHatching(ColourMap.Hatched hatched, int index) {
        MapGrid.Region region = hatched.region();
        Path2D hatching = new Path2D.Double();
        double slant = index % 2 == 0 ? area.height() : -area.height();
        double spacing = index % 4 < 2 ? HATCH_SPACING : HATCH_SPACING / 1.7;
        for (double x = area.x() - area.height(); x < area.right() + area.height(); x += spacing) {
            hatching.moveTo(x, area.bottom());
            hatching.lineTo(x + slant, area.y());
        }
        lines.add(() ->
                canvas.clipped(outlineOf(region.reason()), () -> canvas.draw(hatching, Pen.of(ThemeColor.RULE, 0.8))));
        // A sliver has no room for words. Its reason is still given beside the map.
        if (map.complete() && region.depth() * box.height() / grid.cells() > LABEL_HEIGHT / 3) {
            Point2D deepest = onCanvas(region.column(), region.row());
            addLabel(
                    List.of(within(roomFor(hatched.label()), deepest.getX(), deepest.getY())),
                    hatched.label(),
                    ThemeColor.INK,
                    Optional.of(ThemeColor.GROUND));
        }
    }

    /** The squares around the nodes that are missing for a reason, as a rectangle for each run of them in a row. */
    private Path2D outlineOf(Reason reason) {
        Path2D outline = new Path2D.Double();
        for (int row = 0; row <= grid.cells(); row++) {
            int start = 0;
            for (int column = 0; column <= grid.cells() + 1; column++) {
                if (column > grid.cells() || !grid.isMissingFor(reason, column, row)) {
                    if (column > start) {
                        Rectangle2D run = new Rectangle2D.Double();
                        run.setFrameFromDiagonal(onCanvas(start - 0.5, row - 0.5), onCanvas(column - 0.5, row + 0.5));
                        outline.append(run, false);
                    }
                    start = column + 1;
                }
            }
        }
        return outline;
    }

    /** The border between two branches runs through the middle of each edge that jumps, and ends in the middle of a cell. */
    private void addJumps() {
        Set<MapGrid.Edge> jumps = Set.copyOf(grid.jumps());
        Path2D border = new Path2D.Double();
        for (int row = 0; row < grid.cells(); row++) {
            for (int column = 0; column < grid.cells(); column++) {
                if (grid.hasJump(column, row)) {
                    List<Point2D> middles = MapGrid.Edge.around(column, row).stream()
                            .filter(jumps::contains)
                            .map(this::middleOf)
                            .toList();
                    Point2D joint = middles.size() == 2 ? middles.get(0) : onCanvas(column + 0.5, row + 0.5);
                    middles.forEach(middle -> border.append(new Line2D.Double(joint, middle), false));
                }
            }
        }
        if (!jumps.isEmpty()) {
            lines.add(() -> canvas.draw(border, Pen.of(ThemeColor.WHITE, 2.4)));
            // Its label hangs under it, so that a level border stays whole.
            addLabel(
                    grid.jumps().stream()
                            .map(this::middleOf)
                            .map(middle -> within(roomFor(JUMP), middle.getX(), middle.getY() + LABEL_HEIGHT / 2))
                            .toList(),
                    JUMP,
                    ThemeColor.BLACK,
                    Optional.of(ThemeColor.WHITE));
        }
    }

    private static Point2D within(Rect room, double x, double y) {
        return new Point2D.Double(Numbers.clamp(x, room.x(), room.right()), Numbers.clamp(y, room.y(), room.bottom()));
    }

    private Point2D middleOf(MapGrid.Edge edge) {
        return onCanvas((edge.column() + edge.endColumn()) / 2.0, (edge.row() + edge.endRow()) / 2.0);
    }

    /** Their labels are in the unit of the colour bar. */
    private void addContours(AxisRange range) {
        List<AxisTicks.Tick> ticks = AxisTicks.of(map.colour(), range, TICKED_LENGTH, false);
        List<AxisTicks.Tick> labelled =
                ticks.stream().filter(tick -> !tick.isMinor()).toList();
        Contours contours = new Contours(grid);
        for (AxisTicks.Tick tick : ticks.size() > MOST_CONTOURS ? labelled : ticks) {
            double position = range.position(tick.value());
            // A level at the very end of the bar, such as 100 %, is touched and not crossed, so its line would be
            // noise.
            if (position > 1e-3 && position < 1 - 1e-3) {
                String text = tick.isMinor()
                        ? Numbers.compact(map.colour().unit(range).count(tick.value()), 1)
                        : tick.label();
                contours.at(map.levelOf(tick.value()))
                        .forEach(line -> addContour(line, text, EvenColors.inkOver(position)));
            }
        }
    }

    private void addContour(List<Point2D> inNodes, String text, ThemeColor ink) {
        List<Point2D> points = inNodes.stream()
                .map(point -> onCanvas(point.getX(), point.getY()))
                .toList();
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).getX(), points.get(0).getY());
        points.stream().skip(1).forEach(point -> path.lineTo(point.getX(), point.getY()));
        lines.add(() -> canvas.draw(path, Pen.of(ink, 0.8)));
        if (Math.max(path.getBounds2D().getWidth(), path.getBounds2D().getHeight()) > SHORTEST_LABELLED) {
            addLabel(points, text, ink, Optional.empty());
        }
    }

    private static double widthOf(String text) {
        return TextStyle.SMALL.width(text) + 5;
    }

    /** Where the middle of a label may be. */
    private Rect roomFor(String text) {
        return area.inset(LABEL_HEIGHT / 2 + 2, widthOf(text) / 2 + 2, LABEL_HEIGHT / 2 + 2, widthOf(text) / 2 + 2);
    }

    /**
     * Sets a label on one of some points: the nearest to two thirds of the way along them, since the cursor is often in the middle, at which
     * it is clear of the chart's edge and of the other labels. With no such point it is left out.
     */
    private void addLabel(List<Point2D> points, String text, ThemeColor ink, Optional<ThemeColor> ground) {
        Rect room = roomFor(text);
        double width = widthOf(text);
        IntStream.range(0, points.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> Math.abs(3 * i - 2 * points.size())))
                .map(points::get)
                .filter(point -> room.contains(point.getX(), point.getY()))
                .map(point -> new Rect(point.getX() - width / 2, point.getY() - LABEL_HEIGHT / 2, width, LABEL_HEIGHT))
                .filter(place -> labels.stream()
                        .noneMatch(
                                label -> label.box.inset(-5, -6, -5, -6).shape().intersects(place.shape())))
                .findFirst()
                .ifPresent(place -> labels.add(new Label(place, text, ink, ground)));
    }
}
