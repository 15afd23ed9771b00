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
import gaspocket.figure.modes.ModeText;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.study.result.ResponseCurve;
import gaspocket.study.result.ResponseResult;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.DrivenMotion;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** Amplitude and phase against the drive's frequency, for the centre of the meniscus and for its volume. */
public final class ResponseCharts {
    private static final Pen CENTRE = Pen.of(ThemeColor.INK, 2);
    private static final Pen VOLUME = Pen.of(ThemeColor.ORANGE, 2).dashed(Pen.Dash.DASHED);

    private final ResponseResult result;
    private final ResponseCurve curve;
    private final ResponseUnits units;

    public ResponseCharts(ResponseResult result) {
        this.result = result;
        curve = result.curve();
        units = ResponseUnits.of(result.request());
    }

    /** Both charts under one legend, and that of the depinning pressure if there is a contact angle. */
    public Figure all() {
        Axis amplitude = units.amplitude(amplitudeRange());

        boolean ofVolume = result.request().get(Settings.MEASUREMENT).signal().isOfVolume();
        Optional<PointSeries> measured = MeasuredSweep.over(
                new Reading(curve, ofVolume, false, units.perOmega(), units.perElevation()), result.request());
        Optional<PointSeries> phases = MeasuredSweep.phasesOver(
                new Reading(curve, ofVolume, true, units.perOmega(), units.perElevation()), result.request());
        Axis phase = new Axis("phase_deg", "phase", Axis.Kind.DEGREE, new AxisRange(-190, 190, false));
        List<Legend.Item> items = new ArrayList<>(
                List.of(new Legend.Item("centre", CENTRE), new Legend.Item("volume, as mean elevation", VOLUME)));
        if (!curve.resonances().ringing().isEmpty()) {
            items.add(new Legend.Item(
                    "free modes, by number", Pen.of(ThemeColor.BLUE, 0.9).faded(0.6)));
        }
        measured.ifPresent(points -> items.add(points.legendItem()));
        phases.ifPresent(points -> items.add(new Legend.Item("its phase, shifted", points.pen(), true)));
        List<Figure> charts = new ArrayList<>(List.of(
                new Enlargeable(PictureName.AMPLITUDE, chart(amplitude, false, measured)),
                new Enlargeable(PictureName.PHASE, chart(phase.followingData(), true, phases))));
        if (result.request().session().hasContactAngle()) {
            charts.add(new Enlargeable(PictureName.DEPINNING, DepinningChart.of(result)));
        }
        return new Legend(items).above(new PanelGrid(List.copyOf(charts)));
    }

    /** The phase from −180° to 180°, with a real negative value at +180° whatever the sign of its zero. */
    public static double degrees(Complex value) {
        return Math.toDegrees(Math.atan2(value.getImaginary() + 0.0, value.getReal()));
    }

    /** One of the four curves: amplitude or phase, of the centre or the volume. */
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

    private Chart chart(Axis y, boolean phase, Optional<PointSeries> measured) {
        Reading reading = new Reading(curve, false, phase, units.perOmega(), units.perElevation());
        Axis x = units.drive(reading.range());
        List<CurveSeries> series = List.of(
                new CurveSeries(
                        "volume",
                        VOLUME,
                        new Reading(curve, true, phase, units.perOmega(), units.perElevation()),
                        "volume"),
                new CurveSeries("centre", CENTRE, reading, "centre"));
        List<Chart.Guide> marks = ModeText.guides(curve.resonances().ringing(), units.perOmega());
        DrivenMotion motion = result.motion();
        List<ChartCursor.Dot> dots = Stream.concat(
                        dot(reading, motion.volume(), VOLUME), dot(reading, motion.centre(), CENTRE))
                .toList();
        return new Chart(
                        x,
                        y,
                        Stream.<Series>concat(measured.stream(), series.stream())
                                .toList())
                .labelsAt(0.2)
                .verticalGuides(marks)
                .cursor(units.cursor(result.request().session(), dots));
    }

    /** The cursor's dot on a curve, if that has a value at the drive. */
    private static Stream<ChartCursor.Dot> dot(Reading reading, Answer<Complex> atDrive, Pen pen) {
        return atDrive.value().stream().map(value -> new ChartCursor.Dot(reading.of(value), pen.color()));
    }

    /** Whole decades, from a little under the smallest value to above the highest finite peak. */
    private AxisRange amplitudeRange() {
        double[] sizes = Arrays.stream(curve.omegas())
                .flatMap(omega -> DoubleStream.of(
                        curve.drawnAt(omega, false).abs(),
                        curve.drawnAt(omega, true).abs()))
                .filter(size -> size > 0)
                .map(size -> Math.log10(units.perElevation() * size))
                .sorted()
                .toArray();
        double still = Math.log10(
                units.perElevation() * 2 / (8 + result.request().pocket().gasStiffness()));
        double top = Math.ceil(curve.undamped() ? still + 2 : sizes[sizes.length - 1] + 0.05);
        double bottom = Numbers.clamp(Math.floor(Math.min(sizes[sizes.length / 50], still - 1)), top - 7, top - 2);
        return new AxisRange(Math.pow(10, bottom), Math.pow(10, top), true);
    }
}
