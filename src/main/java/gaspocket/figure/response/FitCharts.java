package gaspocket.figure.response;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.chart.CurveSeries;
import gaspocket.figure.chart.Legend;
import gaspocket.figure.chart.PointSeries;
import gaspocket.figure.chart.Series;
import gaspocket.figure.layout.PanelGrid;
import gaspocket.figure.modes.MeasurementLabel;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.physics.MeasuredPoint;
import gaspocket.rules.Input;
import gaspocket.study.fit.FitCurve;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.PointThinning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A fit's curve through its points, beside its residuals. */
public final class FitCharts {
    private static final Pen MODEL = Pen.of(ThemeColor.BLUE, 2);

    private static final Pen PIT = Pen.of(ThemeColor.BLUE, 1.6).faded(0.45).dashed(Pen.Dash.DASHED);
    private static final Pen READ = Pen.of(ThemeColor.BLUE, 2.6);
    private static final Pen LEFT_OUT = Pen.of(ThemeColor.MUTED, 1.6);
    private static final String WITHOUT_BENCH = "without the bench";

    /** The axis follows the pit's own part down to this share of the lowest point. */
    private static final double DEEPEST = 0.1;

    private FitCharts() {}

    /** For export, and wherever there are two curves to tell apart. */
    public static Figure withLegend(FitCurve curve, Measurement measured) {
        List<Legend.Item> items = new ArrayList<>(List.of(
                new Legend.Item(MeasurementLabel.of(measured), MeasuredSweep.PEN, true),
                new Legend.Item("model", MODEL)));
        if (!curve.pitAlone().isEmpty()) {
            items.add(new Legend.Item(WITHOUT_BENCH, PIT));
        }
        return new Legend(items).above(of(curve, measured));
    }

    /** The points alone, before there is a curve. */
    public static Figure of(Measurement measured) {
        return values(measured.points(), measured, List.of(), List.of());
    }

    /** Points as they were read, among those that were left out. The axes hold both, so they stay still when a point changes sides. */
    public static Figure withLeftOut(Measurement measured, List<MeasuredPoint> leftOut, boolean reference) {
        List<MeasuredPoint> all = Stream.concat(measured.points().stream(), leftOut.stream())
                .sorted(Comparator.comparingDouble(MeasuredPoint::x))
                .toList();
        return new Chart(
                abscissa(all, measured),
                ordinate(
                        reference ? "reference" : nameOfValues(measured),
                        measured,
                        all.stream().mapToDouble(MeasuredPoint::y).summaryStatistics()),
                List.of(dots("measured", READ, measured.points()), dots("left out", LEFT_OUT, leftOut)));
    }

    public static Figure of(FitCurve curve, Measurement measured) {
        List<MeasuredPoint> points = curve.points();
        List<Series> lines = new ArrayList<>();
        if (!curve.pitAlone().isEmpty()) {
            lines.add(line(WITHOUT_BENCH, PIT, points, curve.pitAlone()::get));
        }
        lines.add(line("model", MODEL, points, curve::model));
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
                values(points, measured, lines, curve.pitAlone()),
                new Chart(
                        abscissa(points, measured),
                        Axis.linear("residual", "residual (%)", -reach, reach),
                        List.of(new PointSeries("residual", MeasuredSweep.PEN, residuals))));
    }

    private static CurveSeries line(String name, Pen pen, List<MeasuredPoint> points, IntToDoubleFunction atIndex) {
        NavigableMap<Double, Double> values = new TreeMap<>();
        IntStream.range(0, points.size()).forEach(i -> values.put(points.get(i).x(), atIndex.applyAsDouble(i)));
        return CurveSeries.through(
                name,
                pen,
                values.keySet().stream().mapToDouble(x -> x).toArray(),
                values.values().stream().mapToDouble(y -> y).toArray());
    }

    private static Chart values(
            List<MeasuredPoint> points, Measurement measured, List<Series> curves, List<Double> pitAlone) {
        DoubleSummaryStatistics values =
                points.stream().mapToDouble(MeasuredPoint::y).summaryStatistics();
        double lowest = DEEPEST * values.getMin();
        pitAlone.forEach(value -> values.accept(Math.max(lowest, value)));
        return new Chart(
                abscissa(points, measured),
                ordinate(nameOfValues(measured), measured, values),
                Stream.concat(Stream.of(dots("measured", MeasuredSweep.PEN, points)), curves.stream())
                        .toList());
    }

    private static PointSeries dots(String name, Pen pen, List<MeasuredPoint> points) {
        return new PointSeries(
                name,
                pen,
                PointThinning.forDrawing(points).stream()
                        .map(point -> new PointSeries.Point(point.x(), point.y(), 0, point.error()))
                        .toList());
    }

    private static String nameOfValues(Measurement measured) {
        return measured.isSweep()
                ? measured.signalName() + (measured.division().isPresent() ? " / reference" : "")
                : "frequency $f$";
    }

    private static Axis ordinate(String name, Measurement measured, DoubleSummaryStatistics values) {
        return new Axis(
                "signal",
                name,
                measured.isSweep() ? Axis.Kind.SCALED : Axis.Kind.HERTZ,
                new AxisRange(values.getMin() / 1.5, 1.5 * values.getMax(), true));
    }

    /** The id of the axis along which the points lie. */
    public static String abscissaId(Measurement measured) {
        return measured.against().map(Input::column).orElse("frequency_hz");
    }

    private static Axis abscissa(List<MeasuredPoint> points, Measurement measured) {
        return new Axis(
                abscissaId(measured),
                measured.against().map(Input::noun).orElse("drive frequency $f$"),
                measured.against()
                        .map(input -> input == Input.PRESSURE ? Axis.Kind.PASCAL : Axis.Kind.METRE)
                        .orElse(Axis.Kind.HERTZ),
                new AxisRange(
                        points.get(0).x() / 1.03,
                        1.03 * points.get(points.size() - 1).x(),
                        true));
    }
}
