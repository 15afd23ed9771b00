package gaspocket.figure.streaming;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.chart.ChartCursor;
import gaspocket.figure.chart.CurveSeries;
import gaspocket.figure.chart.Legend;
import gaspocket.figure.layout.Enlargeable;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.figure.response.PitComparison;
import gaspocket.figure.response.ResponseUnits;
import gaspocket.study.result.JetLine;
import gaspocket.study.result.PitResponse;
import gaspocket.study.result.ResponseResult;
import gaspocket.study.result.StreamingResult;
import gaspocket.study.session.PictureName;
import gaspocket.units.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** The jet's speed against the drive's frequency: solid where it leaves the wall, and dashed where it points in. */
public final class JetChart {
    private static final Pen OUTWARD = Pen.of(ThemeColor.BLUE, 2.2);
    private static final Pen INWARD = Pen.of(ThemeColor.VERMILION, 2.2).dashed(Pen.Dash.DASHED);

    private JetChart() {}

    public static Figure of(StreamingResult result) {
        ResponseResult motion = result.motion();
        ResponseUnits units = ResponseUnits.of(result.request());
        boolean alone = motion.pins().isEmpty();
        // Dimensionless speeds are in the pocket's unit.
        double perMetrePerSecond = units.physical() ? 1 : 1 / result.speedScale();
        List<CurveSeries> series = new ArrayList<>();
        List<ChartCursor.Dot> dots = new ArrayList<>();
        DoubleSummaryStatistics speeds = new DoubleSummaryStatistics();
        for (JetLine line : result.lines()) {
            PitResponse pit = line.pit();
            double perOmega = ResponseUnits.of(pit, motion).perOmega();
            double perSpeed = units.physical() ? pit.speedScale() : pit.speedScale() / result.speedScale();
            List<Double> xs =
                    line.omegas().stream().map(omega -> perOmega * omega).toList();
            List<Double> jets = line.jets().stream().map(jet -> perSpeed * jet).toList();
            Pen outward = alone ? OUTWARD : PitComparison.pen(pit);
            Pen inward = alone ? INWARD : outward.dashed(Pen.Dash.DASHED);
            CurveSeries away =
                    new CurveSeries(PitComparison.nameInData("outward", pit), outward, new Part(xs, jets, 1));
            // A jet's line is in several pieces, and a label on each would crowd the chart.
            series.add(alone ? away : away.labelledWhereApart(pit.name(), ""));
            series.add(new CurveSeries(PitComparison.nameInData("inward", pit), inward, new Part(xs, jets, -1)));
            double now = perMetrePerSecond * result.jetAtDrive(pit);
            if (!Double.isNaN(now)) {
                dots.add(new ChartCursor.Dot(Math.abs(now), (now > 0 ? outward : inward).color()));
            }
            Stream.concat(jets.stream(), Stream.of(now))
                    .mapToDouble(Math::abs)
                    .filter(jet -> jet > 0)
                    .forEach(speeds);
        }
        double top = Numbers.roundUp(
                1.2 * (speeds.getCount() > 0 ? speeds.getMax() : perMetrePerSecond * result.speedScale()), 1);
        AxisRange range = new AxisRange(1e-5 * top, top, true);
        Axis y = units.physical()
                ? new Axis("jet_m_per_s", "jet speed", Axis.Kind.METRE_PER_SECOND, range, true)
                : new Axis("jet", "jet speed per $(p_{\\rm a} a/σ)^2$", Axis.Kind.PLAIN, range, true);
        Chart chart = new Chart(units.drive(result.range()), y, series)
                .verticalGuides(PitComparison.modeMarks(motion))
                .cursor(units.cursor(result.request().session(), List.copyOf(dots)));
        return PitComparison.underVerdict(
                new Legend(legend(motion)).above(new Enlargeable(PictureName.JET, chart)), result);
    }

    /** Among pins a colour tells the pit, and only the dashes tell the direction. */
    private static List<Legend.Item> legend(ResponseResult motion) {
        return motion.pins().isEmpty()
                ? List.of(new Legend.Item("outward", OUTWARD), new Legend.Item("inward", INWARD))
                : Stream.concat(
                                PitComparison.legend(motion).stream(),
                                Stream.of(new Legend.Item("inward", INWARD.withColor(ThemeColor.MUTED))))
                        .toList();
    }

    /** The stretches of one sign. Each runs on to the first point of the next, so that the line has no gap. */
    private record Part(List<Double> xs, List<Double> jets, int sign) implements CurveSeries.Source {
        @Override
        public double y(double x) {
            int found = Collections.binarySearch(xs, x);
            int at = found >= 0 ? found : -found - 1;
            if (at == xs.size()
                    || (found < 0 && at == 0)
                    || !(sign * jets.get(Math.max(0, at - 1)) > 0 || (found >= 0 && sign * jets.get(at) > 0))) {
                return Double.NaN;
            }
            double share = found >= 0 ? 0 : Math.log(xs.get(at) / x) / Math.log(xs.get(at) / xs.get(at - 1));
            return Math.abs(jets.get(at)) * Math.pow(Math.abs(jets.get(Math.max(0, at - 1)) / jets.get(at)), share);
        }

        @Override
        public double[] abscissae(AxisRange range) {
            return xs.stream().mapToDouble(Double::doubleValue).toArray();
        }
    }
}
