package gaspocket.figure.chart;

import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.units.Numbers;
import gaspocket.units.Typography;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;

/** The name and values of the curve or point nearest the mouse, or the value of a map under it. */
final class HoverLabel {
    /** How near the mouse must be to a curve or point to label it, in canvas units. Set by eye. */
    private static final double REACH = 36;

    private HoverLabel() {}

    private record Hit(Series series, PointSeries.Point point, double distance) {}

    static void paint(FigureCanvas canvas, Hotspot.Graph graph, Axis x, Axis y, List<Series> series, Point2D pointer) {
        Hit nearest = null;
        for (Series each : series) {
            for (PointSeries.Point point : candidates(each, graph, x, pointer)) {
                double across = graph.canvasX(point.x());
                double up = graph.canvasY(point.y());
                // A point wins over a curve that passes through it.
                double distance = pointer.distance(across, up) - (each instanceof PointSeries ? 5 : 0);
                if (distance <= (nearest == null ? REACH : nearest.distance)
                        && graph.box().inset(-1, -1, -1, -1).contains(across, up)) {
                    nearest = new Hit(each, point, distance);
                }
            }
        }
        if (nearest != null) {
            PointSeries.Point point = nearest.point;
            String values = reading(y, point.y(), point.yError(), 3) + " at " + symbol(x)
                    + reading(x, point.x(), point.xError(), 5);
            paintLabel(
                    canvas,
                    graph.box(),
                    graph.canvasX(point.x()),
                    graph.canvasY(point.y()),
                    nearest.series.shownName(),
                    nearest.series.pen().color(),
                    values);
        }
    }

    /** A map is good to 1 %, so its value has two digits. */
    static void paint(FigureCanvas canvas, Hotspot.Graph graph, Axis x, Axis y, ColourMap map, Point2D pointer) {
        double across = graph.valueAt(pointer.getX());
        double up = graph.heightAt(pointer.getY());
        double value = map.valueAt(across, up);
        if (!Double.isNaN(value)) {
            String place =
                    symbol(x) + Axis.reading(x.kind(), across, 3) + ", " + symbol(y) + Axis.reading(y.kind(), up, 3);
            paintLabel(
                    canvas,
                    graph.box(),
                    pointer.getX(),
                    pointer.getY(),
                    Typography.typeset(place),
                    ThemeColor.MUTED,
                    Axis.reading(map.colour().kind(), value, 2));
        }
    }

    private static List<PointSeries.Point> candidates(Series series, Hotspot.Graph graph, Axis x, Point2D pointer) {
        if (series instanceof CurveSeries line) {
            double at = abscissa(line, graph, x, pointer);
            return List.of(new PointSeries.Point(at, line.source().y(at)));
        }
        return ((PointSeries) series).points();
    }

    private static String reading(Axis axis, double value, double error, int digits) {
        return Axis.reading(axis.kind(), value, digits)
                + (error > 0 ? " ± " + Axis.reading(axis.kind(), error, 2) : "");
    }

    /** A round x under the pointer, or the nearest count on an axis of counts. */
    private static double abscissa(CurveSeries line, Hotspot.Graph graph, Axis x, Point2D pointer) {
        double exact = graph.valueAt(pointer.getX());
        double round = x.kind() == Axis.Kind.COUNT ? Math.rint(exact) : Numbers.round(exact, 3);
        boolean visible = x.kind() != Axis.Kind.COUNT && Math.abs(graph.canvasX(round) - pointer.getX()) > 2;
        return visible && Double.isFinite(line.source().y(exact)) ? Numbers.round(exact, 5) : round;
    }

    private static String symbol(Axis axis) {
        int formula = axis.label().indexOf('$');
        return formula < 0 ? "" : axis.label().substring(formula) + " = ";
    }

    private static void paintLabel(
            FigureCanvas canvas, Rect area, double x, double y, String name, ThemeColor color, String values) {
        double width = 14 + Math.max(TextStyle.SMALL.asTyped().width(name), TextStyle.BODY.width(values));
        double left = Math.max(area.x(), x + 10 + width > area.right() ? x - 10 - width : x + 10);
        double top = y - 46 < area.y() ? y + 10 : y - 46;
        RoundRectangle2D plate = new RoundRectangle2D.Double(left, top, width, 37, 8, 8);
        canvas.dot(x, y, 3.6, ThemeColor.GROUND, color);
        canvas.fill(plate, ThemeColor.GROUND);
        canvas.draw(plate, Pen.of(ThemeColor.RULE, 0.9));
        canvas.text(name, left + 7, top + 11, TextStyle.SMALL.asTyped().withColor(color));
        canvas.text(values, left + 7, top + 26, TextStyle.BODY);
    }
}
