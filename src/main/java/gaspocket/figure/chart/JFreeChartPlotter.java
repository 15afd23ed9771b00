package gaspocket.figure.chart;

import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** Has JFreeChart draw the axes, grid and series of a chart, exactly into a given area. */
final class JFreeChartPlotter {
    private static final Pen AXIS = Pen.of(ThemeColor.MUTED, 0.9);

    private JFreeChartPlotter() {}

    static void draw(
            FigureCanvas canvas,
            Hotspot.Graph graph,
            Axis x,
            Axis y,
            List<Series> series,
            List<double[][]> samples,
            boolean grid) {
        DefaultXYDataset dataset = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        int firstPoints =
                (int) series.stream().takeWhile(CurveSeries.class::isInstance).count();
        for (int i = 0; i < series.size(); i++) {
            Series line = series.get(i);
            double[][] points = line instanceof CurveSeries ? samples.get(i) : new double[2][0];
            dataset.addSeries(i, y.kind() == Axis.Kind.DEGREE ? brokenAtWraps(points[0], points[1]) : points);
            renderer.setSeriesPaint(i, canvas.color(line.pen()), false);
            renderer.setSeriesStroke(i, canvas.stroke(line.pen()), false);
            renderer.setSeriesVisible(i, i < firstPoints, false);
        }
        Rect area = graph.box();
        XYPlot plot = new XYPlot(dataset, axis(canvas, x, graph, true), axis(canvas, y, graph, false), renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setFixedDomainAxisSpace(new AxisSpace());
        plot.setFixedRangeAxisSpace(new AxisSpace());
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(grid);
        plot.setRangeGridlinesVisible(grid);
        plot.setDomainGridlinePaint(canvas.color(ThemeColor.GRID));
        plot.setRangeGridlinePaint(canvas.color(ThemeColor.GRID));
        plot.setDomainGridlineStroke(new BasicStroke(0.8f));
        plot.setRangeGridlineStroke(new BasicStroke(0.8f));
        plot.draw(canvas.graphics(), area.shape(), null, null, null);
        // The plot lays its grid over its own axis lines.
        canvas.line(area.x(), area.y(), area.x(), area.bottom(), AXIS);
        canvas.line(area.x(), area.bottom(), area.right(), area.bottom(), AXIS);
        for (Series each : series) {
            if (each instanceof PointSeries points) {
                points.paint(canvas, graph);
            }
        }
        // Curves that are listed after points lie over them, so that a dense sweep does not hide its model.
        if (firstPoints < series.size() - 1) {
            IntStream.range(0, series.size()).forEach(i -> renderer.setSeriesVisible(i, i > firstPoints, false));
            Graphics2D clipped = (Graphics2D) canvas.graphics().create();
            clipped.clip(area.shape());
            plot.render(clipped, area.shape(), 0, null, null);
            clipped.dispose();
        }
    }

    /** An angle that leaves at one edge comes back at the other, with no line between. */
    private static double[][] brokenAtWraps(double[] xs, double[] ys) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (int i = 0; i < xs.length; i++) {
            if (i > 0 && Math.abs(ys[i] - ys[i - 1]) > 200) {
                x.add(xs[i]);
                y.add(Double.NaN);
            }
            x.add(xs[i]);
            y.add(ys[i]);
        }
        return new double[][] {x.build().toArray(), y.build().toArray()};
    }

    /**
     * Draws the tick labels, because JFreeChart's cannot raise an exponent, and returns the axis that draws the rest.
     */
    private static ValueAxis axis(FigureCanvas canvas, Axis axis, Hotspot.Graph graph, boolean horizontal) {
        Rect area = graph.box();
        AxisRange range = (horizontal ? graph.x() : graph.y()).shown();
        List<NumberTick> ticks = AxisTicks.of(
                axis.kind(), range, axis.unit(range), horizontal ? area.width() : area.height(), horizontal);
        TextStyle label = TextStyle.SMALL.withColor(ThemeColor.INK);
        for (NumberTick tick : ticks) {
            if (horizontal) {
                canvas.text(tick.getText(), graph.canvasX(tick.getValue()), area.bottom() + 13, label.centred());
            } else {
                canvas.text(tick.getText(), area.x() - 7, graph.canvasY(tick.getValue()), label.right());
            }
        }
        ValueAxis drawn = new AxisTicks.FixedAxis(range, ticks);
        drawn.setAxisLineVisible(false);
        drawn.setTickLabelsVisible(false);
        drawn.setTickMarkPaint(canvas.color(AXIS));
        drawn.setTickMarkStroke(canvas.stroke(AXIS));
        drawn.setTickMarkOutsideLength(4);
        drawn.setMinorTickMarksVisible(true);
        return drawn;
    }
}
