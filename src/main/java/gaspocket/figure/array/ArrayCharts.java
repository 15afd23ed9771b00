package gaspocket.figure.array;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.chart.ChartCursor;
import gaspocket.figure.chart.CurveSeries;
import gaspocket.figure.chart.Legend;
import gaspocket.figure.chart.Series;
import gaspocket.figure.layout.Enlargeable;
import gaspocket.figure.layout.MessageFigure;
import gaspocket.figure.modes.ModeQuantity;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.figure.response.MeasuredSweep;
import gaspocket.figure.response.ResponseUnits;
import gaspocket.numerics.Interval;
import gaspocket.physics.Mode;
import gaspocket.rules.Combination;
import gaspocket.rules.Feature;
import gaspocket.study.result.ArrayCurves;
import gaspocket.study.result.ArrayResult;
import gaspocket.study.result.Drive;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The mean response of an array beside that of one pit alone, and its in-phase frequency against the pitch. */
public final class ArrayCharts {
    private static final Pen MEAN = Pen.of(ThemeColor.BLUE, 2.2);
    private static final Pen ALONE =
            Pen.of(ThemeColor.MUTED, 1.3).dashed(Pen.Dash.DASHED).faded(0.8);
    private static final Pen PIT = Pen.of(ThemeColor.GREEN, 1.6).dashed(Pen.Dash.DASH_DOT);

    private static final Pen VOLUME = Pen.of(ThemeColor.ORANGE, 2).dashed(Pen.Dash.DOTTED);

    private ArrayCharts() {}

    private record Scaled(ArrayCurves.Sampled curve, double perX, double perY) implements CurveSeries.Source {
        @Override
        public double y(double x) {
            return perY * curve.at(x / perX);
        }

        @Override
        public double[] features() {
            return Arrays.stream(curve.points()).map(x -> perX * x).toArray();
        }

        @Override
        public double[] abscissae(AxisRange range) {
            return features();
        }
    }

    /** For a pattern that sound cannot drive, a sentence takes the chart's place. */
    public static Figure response(ArrayResult result) {
        Combination asked = result.request().features();
        return asked.with(Feature.RESPONSE)
                .refusal()
                .filter(refusal -> asked.isAllowed())
                .<Figure>map(refusal -> new MessageFigure(refusal))
                .orElseGet(() -> responseChart(result));
    }

    private static Figure responseChart(ArrayResult result) {
        ResponseUnits units = ResponseUnits.of(result.request());
        Session session = result.request().session();
        ArrayCurves curves = result.curves();
        Function<ArrayCurves.Trace, Scaled> scaled =
                trace -> new Scaled(curves.response(trace), units.perOmega(), units.perElevation());
        List<CurveSeries> series = new ArrayList<>(List.of(
                new CurveSeries("one pit alone", ALONE, scaled.apply(ArrayCurves.Trace.ALONE)),
                new CurveSeries("mean of the array", MEAN, scaled.apply(ArrayCurves.Trace.MEAN))));
        int columns = session.get(Settings.ARRAY).columns();
        ArrayResult.chosenPit(session)
                .ifPresent(pit -> series.add(new CurveSeries(
                        "row " + pit / columns + ", column " + pit % columns,
                        PIT,
                        scaled.apply(ArrayCurves.Trace.CHOSEN_PIT))));
        boolean ofVolume = ArrayCurves.Trace.MEAN_VOLUME.isShownIn(session);
        if (ofVolume) {
            series.add(new CurveSeries(
                    "its volume, as mean elevation", VOLUME, scaled.apply(ArrayCurves.Trace.MEAN_VOLUME)));
        }
        List<Series> drawn = new ArrayList<>(series);
        MeasuredSweep.over(
                        scaled.apply(ofVolume ? ArrayCurves.Trace.MEAN_VOLUME : ArrayCurves.Trace.MEAN),
                        result.request())
                .ifPresent(points -> drawn.add(0, points));
        AxisRange along = new AxisRange(
                units.perOmega() * curves.omegas().min(),
                units.perOmega() * curves.omegas().max(),
                true);
        // A slow drive gives 2/(8 + P). A large array is heavier, so it peaks higher and falls further.
        boolean large = columns * session.get(Settings.ARRAY).rows() > 144;
        double still = units.perElevation() * 2 / (8 + session.pocket().gasStiffness());
        Axis amplitude = units.amplitude(new AxisRange(
                Numbers.roundDown(still / (large ? 100 : 20), 1),
                Numbers.roundUp((large ? 100 : 40) * still, 1),
                true));
        double drive = units.perOmega() * Drive.omega(session);
        Chart chart = new Chart(units.drive(along), amplitude, drawn)
                .cursor(units.cursor(
                        session,
                        series.stream()
                                .map(each -> new ChartCursor.Dot(
                                        each.source().y(drive), each.pen().color()))
                                .toList()));
        return new Legend(drawn.stream().map(Series::legendItem).toList())
                .above(new Enlargeable(PictureName.ARRAY_RESPONSE, chart));
    }

    public static Figure againstPitch(ArrayResult result) {
        boolean physical = result.request().get(Settings.PHYSICAL_UNITS);
        double perOmega = (physical ? result.request().pocket().rate() : 1) / (2 * Math.PI);
        Interval pitches = result.curves().pitches();
        CurveSeries curve =
                new CurveSeries("in phase", MEAN, new Scaled(result.curves().inPhase(), 1, perOmega), "all in phase");
        ArrayCurves.Sampled inPhase = result.curves().inPhase();
        // Pits in phase can ring where one alone is overdamped, and their curve then sets the axis.
        double alone = perOmega
                * result.alone()
                        .value()
                        .map(Mode::omega)
                        .orElseGet(() -> Arrays.stream(inPhase.points())
                                .map(inPhase::at)
                                .filter(Double::isFinite)
                                .max()
                                .orElse(1));
        Axis.Kind kind = ModeQuantity.FREQUENCY.kind(physical);
        double pitch = result.request().get(Settings.ARRAY).pitch();
        Chart chart = new Chart(
                        new Axis(
                                "pitch_m", "pitch", Axis.Kind.METRE, new AxisRange(pitches.min(), pitches.max(), true)),
                        new Axis(
                                physical ? "in_phase_frequency_hz" : "f",
                                physical ? "frequency $f$" : "dimensionless $f$",
                                kind,
                                new AxisRange(0, Axis.roundUp(1.1 * alone), false)),
                        List.of(curve))
                .horizontalGuides(
                        "alone",
                        result
                                .alone()
                                .value()
                                .map(mode -> new Chart.Guide(alone, Axis.reading(kind, alone, 4), ThemeColor.MUTED))
                                .stream()
                                .toList())
                .labelsAt(0.55)
                .cursor(new ChartCursor(
                        pitch,
                        Quantity.LENGTH.format(pitch, 3),
                        List.of(new ChartCursor.Dot(curve.source().y(pitch), MEAN.color()))));
        Figure named = new Enlargeable(PictureName.PITCH, chart);
        return result.request().get(Settings.RADIATION)
                ? new Legend(List.of(new Legend.Item("only where the array is under a wavelength across", MEAN)))
                        .above(named)
                : named;
    }
}
