package gaspocket.figure.chart;

import gaspocket.figure.paint.Box;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Sheet;
import gaspocket.figure.paint.Tone;
import gaspocket.figure.paint.Type;
import gaspocket.units.Numbers;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;

/** The name and values of the curve nearest the mouse. */
final class Readout {
    private static final double REACH = 36;

    private Readout() {}

    static void paint(Sheet sheet, Hotspot.Graph graph, Axis x, Axis y, List<Series> series, Point2D pointer) {
        Series nearest = null;
        double nearestX = 0;
        double distance = REACH;
        for (Series line : series) {
            double at = abscissa(line, graph, x, pointer);
            double height = graph.sheetY(line.function().applyAsDouble(at));
            double away = pointer.distance(graph.sheetX(at), height);
            if (away <= distance && graph.box().inset(-1, -1, -1, -1).contains(graph.sheetX(at), height)) {
                nearest = line;
                nearestX = at;
                distance = away;
            }
        }
        if (nearest != null) {
            double value = nearest.function().applyAsDouble(nearestX);
            String values = Axis.reading(y.kind(), value, 3) + " at " + symbol(x) + Axis.reading(x.kind(), nearestX, 5);
            paintLabel(sheet, graph.box(), graph.sheetX(nearestX), graph.sheetY(value), nearest, values);
        }
    }

    /** A round x under the pointer, or the nearest count on an axis of counts. */
    private static double abscissa(Series line, Hotspot.Graph graph, Axis x, Point2D pointer) {
        double exact = graph.valueAt(pointer.getX());
        double round = x.kind() == Axis.Kind.COUNT ? Math.rint(exact) : Numbers.round(exact, 3);
        boolean visible = x.kind() != Axis.Kind.COUNT && Math.abs(graph.sheetX(round) - pointer.getX()) > 2;
        return visible && Double.isFinite(line.function().applyAsDouble(exact)) ? Numbers.round(exact, 5) : round;
    }

    private static String symbol(Axis axis) {
        int star = axis.label().indexOf('*');
        return star < 0 ? "" : axis.label().substring(star) + " = ";
    }

    private static void paintLabel(Sheet sheet, Box area, double x, double y, Series line, String values) {
        double width =
                14 + Math.max(Type.SMALL.width(line.name()), Type.BODY.math().width(values));
        double left = Math.max(area.x(), x + 10 + width > area.right() ? x - 10 - width : x + 10);
        double top = y - 46 < area.y() ? y + 10 : y - 46;
        RoundRectangle2D plate = new RoundRectangle2D.Double(left, top, width, 37, 8, 8);
        sheet.dot(x, y, 3.6, Tone.GROUND, line.pen().tone());
        sheet.fill(plate, Tone.GROUND);
        sheet.draw(plate, Pen.of(Tone.RULE, 0.9));
        sheet.text(line.name(), left + 7, top + 11, Type.SMALL.in(line.pen().tone()));
        sheet.text(values, left + 7, top + 26, Type.BODY.math());
    }
}
