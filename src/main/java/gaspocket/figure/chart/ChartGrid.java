package gaspocket.figure.chart;

import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;

/** The lines and numbers of a chart's two axes, and the grid between them. */
final class ChartGrid {
    private static final Pen AXIS = Pen.of(ThemeColor.MUTED, 0.9);
    private static final TextStyle NUMBER = TextStyle.SMALL.withColor(ThemeColor.INK);

    private ChartGrid() {}

    static void paint(FigureCanvas canvas, Hotspot.Graph graph, Axis x, Axis y, boolean gridShown) {
        Rect area = graph.box();
        // The grid stays thin when the other lines are made heavier.
        Pen grid = Pen.of(ThemeColor.GRID, 0.8 / canvas.options().lineWidthFactor());
        for (AxisTicks.Tick tick : AxisTicks.of(x, graph.x().shown(), area.width(), true)) {
            double at = graph.canvasX(tick.value());
            canvas.text(tick.label(), at, area.bottom() + 13, NUMBER.centred());
            canvas.crispLine(at, area.bottom(), at, area.bottom() + length(tick), AXIS);
            if (gridShown && !tick.isMinor()) {
                canvas.crispLine(at, area.y(), at, area.bottom(), grid);
            }
        }
        for (AxisTicks.Tick tick : AxisTicks.of(y, graph.y().shown(), area.height(), false)) {
            double at = graph.canvasY(tick.value());
            canvas.text(tick.label(), area.x() - 7, at, NUMBER.right());
            canvas.crispLine(area.x() - length(tick), at, area.x(), at, AXIS);
            if (gridShown && !tick.isMinor()) {
                canvas.crispLine(area.x(), at, area.right(), at, grid);
            }
        }
        canvas.crispLine(area.x(), area.y(), area.x(), area.bottom(), AXIS);
        canvas.crispLine(area.x(), area.bottom(), area.right(), area.bottom(), AXIS);
    }

    private static double length(AxisTicks.Tick tick) {
        return tick.isMinor() ? 2 : 4;
    }
}
