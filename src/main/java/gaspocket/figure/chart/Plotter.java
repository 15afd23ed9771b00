package gaspocket.figure.chart;

import gaspocket.figure.paint.Box;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Sheet;
import gaspocket.figure.paint.Span;
import gaspocket.figure.paint.Tone;
import gaspocket.figure.paint.Type;
import java.awt.BasicStroke;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** Has JFreeChart draw the axes, grid and series of a chart, exactly into a given area. */
final class Plotter {
    private static final Pen AXIS = Pen.of(Tone.MUTED, 0.9);

    private Plotter() {}

    static void draw(Sheet sheet, Hotspot.Graph graph, Axis x, Axis y, List<Series> series) {
        DefaultXYDataset dataset = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        for (int i = 0; i < series.size(); i++) {
            Series line = series.get(i);
            double[] xs = line.abscissae().apply(graph.x().shown());
            double[] ys = Arrays.stream(xs).map(line.function()).toArray();
            dataset.addSeries(i, y.kind() == Axis.Kind.DEGREE ? brokenAtWraps(xs, ys) : new double[][] {xs, ys});
            renderer.setSeriesPaint(i, sheet.color(line.pen()), false);
            renderer.setSeriesStroke(i, sheet.stroke(line.pen()), false);
        }
        Box area = graph.box();
        XYPlot plot = new XYPlot(dataset, axis(sheet, x, graph, true), axis(sheet, y, graph, false), renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setFixedDomainAxisSpace(new AxisSpace());
        plot.setFixedRangeAxisSpace(new AxisSpace());
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinePaint(sheet.color(Tone.GRID));
        plot.setRangeGridlinePaint(sheet.color(Tone.GRID));
        plot.setDomainGridlineStroke(new BasicStroke(0.8f));
        plot.setRangeGridlineStroke(new BasicStroke(0.8f));
        plot.draw(sheet.graphics(), area.shape(), null, null, null);
        // The plot lays its grid over its own axis lines.
        sheet.line(area.x(), area.y(), area.x(), area.bottom(), AXIS);
        sheet.line(area.x(), area.bottom(), area.right(), area.bottom(), AXIS);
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

    /** Sets the labels at once, since JFreeChart's cannot raise an exponent, and returns the axis that draws the rest. */
    private static ValueAxis axis(Sheet sheet, Axis axis, Hotspot.Graph graph, boolean horizontal) {
        Box area = graph.box();
        Span span = (horizontal ? graph.x() : graph.y()).shown();
        List<NumberTick> ticks =
                Ticks.of(axis.kind(), span, axis.unit(span), horizontal ? area.width() : area.height(), horizontal);
        Type label = Type.SMALL.in(Tone.INK).math();
        for (NumberTick tick : ticks) {
            if (horizontal) {
                sheet.text(tick.getText(), graph.sheetX(tick.getValue()), area.bottom() + 13, label.centred());
            } else {
                sheet.text(tick.getText(), area.x() - 7, graph.sheetY(tick.getValue()), label.right());
            }
        }
        ValueAxis drawn = new Ticks.FixedAxis(span, ticks);
        drawn.setAxisLineVisible(false);
        drawn.setTickLabelsVisible(false);
        drawn.setTickMarkPaint(sheet.color(AXIS));
        drawn.setTickMarkStroke(sheet.stroke(AXIS));
        drawn.setTickMarkOutsideLength(4);
        drawn.setMinorTickMarksVisible(true);
        return drawn;
    }
}
