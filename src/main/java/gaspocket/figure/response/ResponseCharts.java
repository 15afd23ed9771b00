package gaspocket.figure.response;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.chart.ChartCursor;
import gaspocket.figure.chart.CurveSeries;
import gaspocket.figure.chart.Legend;
import gaspocket.figure.chart.PointSeries;
import gaspocket.figure.chart.Series;
import gaspocket.figure.layout.Enlargeable;
import gaspocket.figure.layout.PanelGrid;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.numerics.Interval;
import gaspocket.study.result.PitResponse;
import gaspocket.study.result.ResponseCurve;
import gaspocket.study.result.ResponseResult;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;

/** Amplitude and phase against the drive's frequency: for the pocket's centre and its volume, and for the centre of each pin. */
public final class ResponseCharts {
    private final ResponseResult result;
    private final ResponseUnits units;
    private final Pen volumePen;

    public ResponseCharts(ResponseResult result) {
        this.result = result;
        units = ResponseUnits.of(result.request());
        // Among pins a colour tells the pit, so the volume takes the pocket's.
        volumePen = (result.pins().isEmpty()
                        ? Pen.of(ThemeColor.ORANGE, 2)
                        : Pen.of(ThemeColor.INK, 1).faded(0.6))
                .dashed(Pen.Dash.DASHED);
    }

    /** Both charts under one legend, and that of the depinning pressure if there is a contact angle. */
    public Figure all() {
        Axis amplitude = units.amplitude(amplitudeRange());
        boolean ofVolume = result.request().get(Settings.MEASUREMENT).signal().isOfVolume();
        Optional<PointSeries> measured = MeasuredSweep.over(reading(result.own(), ofVolume, false), result.request());
        Optional<PointSeries> phases =
                MeasuredSweep.phasesOver(reading(result.own(), ofVolume, true), result.request());
        Axis phase = new Axis("phase_deg", "phase", Axis.Kind.DEGREE, new AxisRange(-190, 190, false));
        List<Legend.Item> items = legend();
        measured.ifPresent(points -> items.add(points.legendItem()));
        phases.ifPresent(points -> items.add(new Legend.Item("its phase, shifted", points.pen(), true)));
        List<Figure> charts = new ArrayList<>(List.of(
                new Enlargeable(PictureName.AMPLITUDE, chart(amplitude, false, measured)),
                new Enlargeable(PictureName.PHASE, chart(phase.followingData(), true, phases))));
        if (result.request().session().hasContactAngle()) {
            charts.add(new Enlargeable(PictureName.DEPINNING, DepinningChart.of(result)));
        }
        return PitComparison.underVerdict(new Legend(items).above(new PanelGrid(List.copyOf(charts))), result);
    }

    private List<Legend.Item> legend() {
        List<Legend.Item> items = new ArrayList<>(
                result.pins().isEmpty()
                        ? List.of(new Legend.Item("centre", PitComparison.pen(result.own())))
                        : PitComparison.legend(result));
        items.add(new Legend.Item("volume, as mean elevation", volumePen));
        PitComparison.modeMarks(result).stream()
                .limit(1)
                .forEach(mark -> items.add(new Legend.Item(
                        "free modes, by number",
                        Pen.of(result.pins().isEmpty() ? ThemeColor.BLUE : mark.color(), 0.9)
                                .faded(0.6))));
        return items;
    }

    /** The phase from −180° to 180°, with a real negative value at +180° whatever the sign of its zero. */
    public static double degrees(Complex value) {
        return Math.toDegrees(Math.atan2(value.getImaginary() + 0.0, value.getReal()));
    }

    /** One curve of a pit: amplitude or phase, of the centre or the volume. */
    private record Reading(ResponseCurve curve, boolean ofVolume, boolean phase, double perOmega, double perElevation)
            implements ResponseLine {
        double of(Complex value) {
            return phase ? degrees(value) : perElevation * value.abs();
        }

        @Override
        public double y(double x) {
            return of(curve.drawnAt(x / perOmega, ofVolume));
        }
    }

    private Reading reading(PitResponse pit, boolean ofVolume, boolean phase) {
        ResponseUnits own = ResponseUnits.of(pit, result);
        return new Reading(pit.curve(), ofVolume, phase, own.perOmega(), own.perElevation());
    }

    private Chart chart(Axis y, boolean phase, Optional<PointSeries> measured) {
        boolean alone = result.pins().isEmpty();
        List<Series> series = new ArrayList<>(measured.stream().toList());
        List<ChartCursor.Dot> dots = new ArrayList<>();
        Reading volume = reading(result.own(), true, phase);
        series.add(new CurveSeries("volume", volumePen, volume, alone ? "volume" : ""));
        if (alone) {
            dot(volume, result.motion().volume(), volumePen).ifPresent(dots::add);
        }
        for (PitResponse pit : result.pinsThenOwn()) {
            Reading centre = reading(pit, false, phase);
            Pen pen = PitComparison.pen(pit);
            series.add(new CurveSeries(
                    PitComparison.nameInData("centre", pit), pen, centre, alone ? "centre" : phase ? "" : pit.name()));
            dot(centre, pit.motion().centre(), pen).ifPresent(dots::add);
        }
        return new Chart(units.drive(result.range()), y, series)
                .labelsAt(0.2)
                .verticalGuides(PitComparison.modeMarks(result))
                .cursor(units.cursor(result.request().session(), List.copyOf(dots)));
    }

    /** The cursor's dot on a curve, if that has a value at the drive. */
    private static Optional<ChartCursor.Dot> dot(Reading reading, Answer<Complex> atDrive, Pen pen) {
        return atDrive.value().map(value -> new ChartCursor.Dot(reading.of(value), pen.color()));
    }

    /** Whole decades that take in every pit. */
    private AxisRange amplitudeRange() {
        List<Interval> decades = result.pits().stream().map(this::decadesOf).toList();
        double top = decades.stream().mapToDouble(Interval::max).max().orElseThrow();
        double bottom = decades.stream().mapToDouble(Interval::min).min().orElseThrow();
        return new AxisRange(Math.pow(10, Numbers.clamp(bottom, top - 7, top - 2)), Math.pow(10, top), true);
    }

    /** The powers of ten from a little under a pit's smallest value on the chart to above its highest finite peak. */
    private Interval decadesOf(PitResponse pit) {
        ResponseCurve curve = pit.curve();
        double perElevation = ResponseUnits.of(pit, result).perElevation();
        double last = result.range().max() / pit.omegaIn(result.request().pocket()) * (1 + 1e-9);
        double[] sizes = Arrays.stream(curve.omegas())
                .filter(omega -> omega <= last)
                .flatMap(omega -> DoubleStream.of(
                        curve.drawnAt(omega, false).abs(),
                        result.pins().isEmpty() ? curve.drawnAt(omega, true).abs() : 0))
                .filter(size -> size > 0)
                .map(size -> Math.log10(perElevation * size))
                .sorted()
                .toArray();
        double still = Math.log10(perElevation * 2 / (8 + pit.request().pocket().gasStiffness()));
        double top = curve.undamped() || sizes.length == 0 ? still + 2 : sizes[sizes.length - 1] + 0.05;
        return new Interval(
                Math.floor(Math.min(sizes.length == 0 ? still : sizes[sizes.length / 50], still - 1)), Math.ceil(top));
    }
}
