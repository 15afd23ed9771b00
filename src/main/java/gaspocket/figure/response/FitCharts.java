package gaspocket.figure.response;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.chart.CurveSeries;
import gaspocket.figure.chart.Legend;
import gaspocket.figure.chart.PointSeries;
import gaspocket.figure.chart.Series;
import gaspocket.figure.layout.PanelGrid;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.study.fit.FitCurve;
import gaspocket.study.session.Measurement;
import gaspocket.units.EnumNames;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A fit's curve through its points, beside its residuals. */
public final class FitCharts {
    /** The id of the frequency's axis. */
    public static final String FREQUENCY = "frequency_hz";

    private static final Pen MODEL = Pen.of(ThemeColor.BLUE, 2);

    private FitCharts() {}

    /** For export. */
    public static Figure withLegend(FitCurve curve, Measurement measured) {
        return new Legend(List.of(
                        new Legend.Item(measured.seriesName(), MeasuredSweep.PEN, true),
                        new Legend.Item("model", MODEL)))
                .above(of(curve, measured.signal()));
    }

    /** The points alone, before there is a curve. */
    public static Figure of(Measurement measured) {
        return amplitude(measured.points(), measured.signal(), List.of());
    }

    public static Figure of(FitCurve curve, Measurement.Signal signal) {
        List<Measurement.Point> points = curve.points();
        NavigableMap<Double, Double> model = new TreeMap<>();
        IntStream.range(0, points.size()).forEach(i -> model.put(points.get(i).x(), curve.model(i)));
        CurveSeries line = CurveSeries.through(
                "model",
                MODEL,
                model.keySet().stream().mapToDouble(x -> x).toArray(),
                model.values().stream().mapToDouble(y -> y).toArray());
        List<PointSeries.Point> residuals = IntStream.range(0, points.size())
                .mapToObj(i -> new PointSeries.Point(
                        points.get(i).x(), 100 * curve.residuals().get(i)))
                .toList();
        double reach = Axis.roundUp(Math.max(
                0.1,
                1.1
                        * residuals.stream()
                                .mapToDouble(point -> Math.abs(point.y()))
                                .max()
                                .orElseThrow()));
        return PanelGrid.of(
                amplitude(points, signal, List.of(line)),
                new Chart(
                        frequency(points),
                        Axis.linear("residual", "residual (%)", -reach, reach),
                        List.of(new PointSeries("residual", MeasuredSweep.PEN, residuals))));
    }

    private static Chart amplitude(List<Measurement.Point> points, Measurement.Signal signal, List<Series> curves) {
        DoubleSummaryStatistics values =
                points.stream().mapToDouble(Measurement.Point::y).summaryStatistics();
        PointSeries measured = new PointSeries(
                "measured",
                MeasuredSweep.PEN,
                Measurement.thinnedForDrawing(points).stream()
                        .map(point -> new PointSeries.Point(point.x(), point.y()))
                        .toList());
        return new Chart(
                frequency(points),
                new Axis(
                        "signal",
                        EnumNames.of(signal),
                        Axis.Kind.PLAIN,
                        new AxisRange(values.getMin() / 1.5, 1.5 * values.getMax(), true)),
                Stream.concat(Stream.of(measured), curves.stream()).toList());
    }

    private static Axis frequency(List<Measurement.Point> points) {
        return new Axis(
                FREQUENCY,
                "drive frequency *f*",
                Axis.Kind.HERTZ,
                new AxisRange(
                        points.get(0).x() / 1.03,
                        1.03 * points.get(points.size() - 1).x(),
                        true));
    }
}
