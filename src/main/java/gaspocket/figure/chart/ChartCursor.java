package gaspocket.figure.chart;

import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.units.Numbers;
import java.util.List;

/** The cursor of a chart: a labelled vertical line, with a dot on each curve that it reads. On a map, its one dot is the point. */
public record ChartCursor(double x, String label, List<Dot> dots) {
    private static final double TICK = 12;

    /** A value at the cursor. */
    public record Dot(double y, ThemeColor color) {}

    /** A cursor with no label, and a dot on each curve. */
    static ChartCursor through(List<Series> series, double x) {
        return new ChartCursor(
                x,
                "",
                series.stream()
                        .filter(CurveSeries.class::isInstance)
                        .map(each -> new Dot(
                                ((CurveSeries) each).source().y(x), each.pen().color()))
                        .toList());
    }

    void paint(FigureCanvas canvas, Hotspot.Graph graph) {
        Rect area = graph.box();
        double exact = graph.canvasX(x);
        double at = Numbers.clamp(exact, area.x(), area.right());
        boolean inside = Math.abs(at - exact) < 0.5;
        String text = inside ? label : exact < at ? "← " + label : label + " →";
        if (!label.isEmpty()) {
            canvas.badge(text, at, area.y() - 12, TextStyle.BODY.withColor(ThemeColor.GROUND), ThemeColor.INK, area);
        }
        if (!inside) {
            return;
        }
        if (graph.isMap()) {
            paintPoint(canvas, area, at, graph.canvasY(dots.get(0).y));
            return;
        }
        canvas.line(at, area.y() - 4, at, area.bottom(), Pen.of(ThemeColor.INK, 1.1));
        for (Dot dot : dots) {
            double height = graph.canvasY(dot.y);
            if (height < area.y()) {
                canvas.arrow(at, area.y() + 20, at, area.y(), Pen.of(dot.color, 2.6));
            } else if (height <= area.bottom() + 0.5) {
                canvas.dot(at, height, 4.8, dot.color, ThemeColor.GROUND);
            }
        }
    }

    /** A point, and a tick on each axis. Lines right across would strike through the contours' labels. An arrow points to one that is off the map. */
    private static void paintPoint(FigureCanvas canvas, Rect area, double x, double y) {
        double inside = Numbers.clamp(y, area.y(), area.bottom());
        boolean onMap = Math.abs(inside - y) < 0.5;
        for (Pen pen : List.of(Pen.of(ThemeColor.BLACK, 3.6), Pen.of(ThemeColor.WHITE, 1.8))) {
            if (onMap) {
                canvas.line(x, area.bottom() - TICK, x, area.bottom(), pen);
                canvas.line(area.x(), y, area.x() + TICK, y, pen);
                canvas.line(x - TICK, y, x + TICK, y, pen);
                canvas.line(x, y - TICK, x, y + TICK, pen);
            } else {
                canvas.arrow(x, inside + Math.signum(inside - y) * 2 * TICK, x, inside, pen);
            }
        }
        if (onMap) {
            canvas.dot(x, y, 5.5, ThemeColor.WHITE, ThemeColor.BLACK);
        }
    }
}
