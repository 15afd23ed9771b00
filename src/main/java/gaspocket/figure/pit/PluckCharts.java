package gaspocket.figure.pit;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.chart.CurveSeries;
import gaspocket.figure.chart.Legend;
import gaspocket.figure.layout.Enlargeable;
import gaspocket.figure.layout.MessageFigure;
import gaspocket.figure.layout.VerticalSplit;
import gaspocket.figure.modes.ModeText;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.physics.Pluck;
import gaspocket.study.result.PluckResult;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The traces of a pluck's centre and volume, above the spectrum of its centre with the modes marked. */
public final class PluckCharts {
    private static final Pen CENTRE = Pen.of(ThemeColor.INK, 1.6);
    private static final Pen VOLUME = Pen.of(ThemeColor.ORANGE, 1.8).dashed(Pen.Dash.DASHED);

    private PluckCharts() {}

    public static Figure of(PluckResult result) {
        if (result.motion().isEmpty()) {
            return new MessageFigure("Let go, and it rings.");
        }
        Pluck pluck = result.motion().get();
        boolean physical = result.request().get(Settings.PHYSICAL_UNITS);
        double rate = physical ? result.request().pocket().rate() : 1;
        Legend legend = new Legend(
                List.of(new Legend.Item("centre", CENTRE), new Legend.Item("volume, as mean elevation", VOLUME)));
        return legend.above(new VerticalSplit(
                new Enlargeable(PictureName.RING_DOWN, traces(result, pluck, physical, rate)),
                0.54,
                new Enlargeable(
                        PictureName.SPECTRUM, spectrum(result, pluck, physical, physical ? rate / (2 * Math.PI) : 1))));
    }

    private record Trace(Pluck pluck, boolean volume, double rate) implements CurveSeries.Source {
        @Override
        public double y(double x) {
            double t = x * rate;
            return t < 0 || t > pluck.until() * (1 + 1e-13)
                    ? Double.NaN
                    : volume ? pluck.volumeChange(t) : pluck.centre(t);
        }

        /** Six points to a radian of the main oscillation show its ripples too. */
        @Override
        public double[] abscissae(AxisRange range) {
            return CurveSeries.evenly(range, (int) Numbers.clamp(6 * pluck.until() * pluck.mainRate(), 200, 20_000));
        }
    }

    private static Chart traces(PluckResult result, Pluck pluck, boolean physical, double rate) {
        AxisRange times = new AxisRange(0, pluck.until() / rate, false);
        List<CurveSeries> series = List.of(
                new CurveSeries("volume", VOLUME, new Trace(pluck, true, rate)),
                new CurveSeries("centre", CENTRE, new Trace(pluck, false, rate)));
        double top = Axis.roundUp(series.stream()
                .flatMapToDouble(each -> Arrays.stream(each.sample(times)[1]))
                .map(Math::abs)
                .max()
                .orElseThrow());
        return new Chart(
                        physical
                                ? new Axis("time_s", "time $t$", Axis.Kind.SECOND, times)
                                : new Axis("t", "dimensionless time $t$", Axis.Kind.PLAIN, times),
                        Axis.linear("elevation", "elevation per $pa/σ$", -top, top)
                                .followingData(),
                        series)
                .playhead(frame -> result.timeAt(frame.phase()) / rate);
    }

    private record Spectrum(Pluck pluck, List<Double> resonances, double perOmega) implements CurveSeries.Source {
        @Override
        public double y(double x) {
            return x > 0 && x / perOmega <= 1e4 ? pluck.spectrum(x / perOmega) : Double.NaN;
        }

        @Override
        public double[] features() {
            return resonances.stream()
                    .flatMapToDouble(omega -> DoubleStream.of(-0.03, -0.01, -0.003, 0, 0.003, 0.01, 0.03)
                            .map(offset -> perOmega * omega * (1 + offset)))
                    .toArray();
        }
    }

    private static Chart spectrum(PluckResult result, Pluck pluck, boolean physical, double perOmega) {
        double lowest = Math.min(1, Numbers.roundDown(pluck.mainRate() / 2, 1));
        AxisRange along = new AxisRange(
                perOmega * lowest,
                perOmega * Math.max(lowest < 1 ? 1000 * lowest : 70, Numbers.roundUp(2 * pluck.mainRate(), 1, 2, 5)),
                true);
        Spectrum source = new Spectrum(
                pluck,
                result.resonances().ringing().stream()
                        .map(mode -> Numbers.round(mode.omega(), 10))
                        .toList(),
                perOmega);
        double highest = Arrays.stream(CurveSeries.evenly(along, 4, source.features()))
                .map(source::y)
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        double top = Numbers.roundUp(1.2 * highest, 1, 3);
        return new Chart(
                        physical
                                ? new Axis("frequency_hz", "frequency $f$", Axis.Kind.HERTZ, along)
                                : new Axis("omega", "frequency $ω$", Axis.Kind.PLAIN, along),
                        new Axis(
                                "spectrum",
                                "spectrum of the centre",
                                Axis.Kind.PLAIN,
                                new AxisRange(top / 1000, top, true),
                                true),
                        List.of(new CurveSeries("centre", CENTRE, source)))
                .verticalGuides(ModeText.guides(result.resonances().ringing(), perOmega));
    }
}
