package gaspocket.figure.streaming;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.chart.ChartCursor;
import gaspocket.figure.chart.CurveSeries;
import gaspocket.figure.chart.Legend;
import gaspocket.figure.layout.Enlargeable;
import gaspocket.figure.modes.ModeText;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.figure.response.ResponseUnits;
import gaspocket.study.result.JetLine;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.result.StreamingResult;
import gaspocket.study.session.PictureName;
import gaspocket.units.Numbers;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The jet's speed against the drive's frequency: solid where it leaves the wall, and dashed where it points in. */
public final class JetChart {
    private static final Pen OUTWARD = Pen.of(ThemeColor.BLUE, 2.2);
    private static final Pen INWARD = Pen.of(ThemeColor.VERMILION, 2.2).dashed(Pen.Dash.DASHED);

    private JetChart() {}

    public static Figure of(StreamingResult result, JetLine line) {
        SolveRequest request = result.request();
        ResponseUnits units = ResponseUnits.of(request);
        double perSpeed = units.physical() ? result.speedScale() : 1;
        List<Double> xs =
                line.omegas().stream().map(omega -> units.perOmega() * omega).toList();
        List<Double> jets = line.jets().stream().map(jet -> perSpeed * jet).toList();
        List<CurveSeries> series = List.of(
                new CurveSeries("outward", OUTWARD, new Part(xs, jets, 1)),
                new CurveSeries("inward", INWARD, new Part(xs, jets, -1)));
        Optional<Double> now = result.driven()
                .value()
                .map(driven -> perSpeed * driven.streaming().jet());
        double highest = Stream.concat(jets.stream(), now.stream())
                .mapToDouble(Math::abs)
                .filter(jet -> jet > 0)
                .max()
                .orElse(perSpeed);
        double top = Numbers.roundUp(1.2 * highest, 1);
        AxisRange range = new AxisRange(1e-5 * top, top, true);
        Axis y = units.physical()
                ? new Axis("jet_m_per_s", "jet speed", Axis.Kind.METRE_PER_SECOND, range, true)
                : new Axis("jet", "jet speed per $(p_{\\rm a} a/σ)^2$", Axis.Kind.PLAIN, range, true);
        Chart chart = new Chart(units.drive(new AxisRange(xs.get(0), xs.get(xs.size() - 1), true)), y, series)
                .verticalGuides(ModeText.guides(result.resonances().ringing(), units.perOmega()))
                .cursor(units.cursor(
                        request.session(),
                        now.stream()
                                .map(jet -> new ChartCursor.Dot(Math.abs(jet), (jet > 0 ? OUTWARD : INWARD).color()))
                                .toList()));
        return new Legend(series.stream().map(CurveSeries::legendItem).toList())
                .above(new Enlargeable(PictureName.JET, chart));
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
