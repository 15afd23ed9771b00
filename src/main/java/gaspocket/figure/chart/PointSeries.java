package gaspocket.figure.chart;

import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.ThemeColor;
import java.util.List;

/** Separate points of a chart, such as measurements, drawn as rings with their error bars. */
public record PointSeries(String name, Pen pen, List<Point> points) implements Series {
    /** A point, and half the length of each of its error bars; 0 for none. */
    public record Point(double x, double y, double xError, double yError) {
        public Point(double x, double y) {
            this(x, y, 0, 0);
        }
    }

    @Override
    public double[][] sample(AxisRange range) {
        return new double[][] {
            points.stream().mapToDouble(Point::x).toArray(),
            points.stream().mapToDouble(Point::y).toArray()
        };
    }

    void paint(FigureCanvas canvas, Hotspot.Graph graph) {
        Rect area = graph.box();
        Pen bar = Pen.of(pen.color(), 0.9);
        for (Point point : points) {
            double x = graph.canvasX(point.x);
            double y = graph.canvasY(point.y);
            if (!area.contains(x, y)) {
                continue;
            }
            for (int side : new int[] {-1, 1}) {
                // A bar that leaves the chart, or passes zero on a logarithmic axis, ends at the edge with no cap.
                double endY = graph.canvasY(point.y + side * point.yError);
                double endX = graph.canvasX(point.x + side * point.xError);
                if (point.yError > 0) {
                    canvas.line(x, y, x, area.contains(x, endY) ? endY : side > 0 ? area.y() : area.bottom(), bar);
                    if (area.contains(x, endY)) {
                        canvas.line(x - 2.5, endY, x + 2.5, endY, bar);
                    }
                }
                if (point.xError > 0) {
                    canvas.line(x, y, area.contains(endX, y) ? endX : side > 0 ? area.right() : area.x(), y, bar);
                    if (area.contains(endX, y)) {
                        canvas.line(endX, y - 2.5, endX, y + 2.5, bar);
                    }
                }
            }
            paintMarker(canvas, x, y, pen);
        }
    }

    /** The pen's width is the ring's radius. */
    static void paintMarker(FigureCanvas canvas, double x, double y, Pen pen) {
        canvas.dot(x, y, pen.width(), ThemeColor.GROUND, pen.color());
    }
}
