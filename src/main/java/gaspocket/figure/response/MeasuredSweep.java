package gaspocket.figure.response;

import gaspocket.figure.chart.CurveSeries;
import gaspocket.figure.chart.PointSeries;
import gaspocket.figure.modes.MeasurementLabel;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.study.result.Drive;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.MeasuredPhase;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.PointThinning;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/** A measured sweep as points over a curve of amplitude. The drive is seldom calibrated, so they are scaled to that curve. */
public final class MeasuredSweep {
    static final Pen PEN = Pen.of(ThemeColor.MUTED, 2.1);

    private MeasuredSweep() {}

    /** {@code curve} is the centre's amplitude or the volume's, whichever the signal is of. Empty if there is no sweep. */
    public static Optional<PointSeries> over(CurveSeries.Source curve, SolveRequest request) {
        Measurement measured = request.get(Settings.MEASUREMENT);
        if (!measured.isSweep()) {
            return Optional.empty();
        }
        double[] xs =
                Arrays.stream(curve.features()).filter(x -> curve.y(x) > 0).toArray();
        if (xs.length < 2) {
            return Optional.empty();
        }
        UnivariateFunction logCurve = new LinearInterpolator()
                .interpolate(
                        xs, Arrays.stream(xs).map(x -> Math.log(curve.y(x))).toArray());
        double hertzPerOmega = Drive.hertzPerOmega(request.pocket());
        double perHertz = ResponseUnits.of(request).perOmega() / hertzPerOmega;
        List<PointSeries.Point> unscaled = PointThinning.forDrawing(measured.points()).stream()
                .map(point -> new PointSeries.Point(
                        perHertz * point.x(), point.y() / measured.signal().factor(point.x() / hertzPerOmega)))
                .toList();
        OptionalDouble logScale = unscaled.stream()
                .filter(point -> point.x() >= xs[0] && point.x() <= xs[xs.length - 1])
                .mapToDouble(point -> logCurve.value(point.x()) - Math.log(point.y()))
                .average();
        String name = MeasurementLabel.of(measured) + " (" + EnumNames.of(measured.signal())
                + (measured.signalAssumed() ? " assumed" : "")
                + (measured.division().isPresent() ? " / reference" : "")
                + (logScale.isPresent() ? ", scaled)" : ", off this chart)");
        return Optional.of(new PointSeries(
                name,
                PEN,
                unscaled.stream()
                        .filter(point -> logScale.isPresent())
                        .map(point -> new PointSeries.Point(point.x(), point.y() * Math.exp(logScale.orElseThrow())))
                        .toList()));
    }

    /** The measured phases within a curve of phase. Cables and filters add their own, so these are shifted by the constant that suits the curve best. */
    static Optional<PointSeries> phasesOver(CurveSeries.Source curve, SolveRequest request) {
        Measurement measured = request.get(Settings.MEASUREMENT);
        double[] xs = curve.features();
        double perHertz = ResponseUnits.of(request).perOmega() / Drive.hertzPerOmega(request.pocket());
        List<PointSeries.Point> unshifted = PointThinning.phasesForDrawing(
                        measured.trace().phases())
                .stream()
                .map(phase -> new PointSeries.Point(perHertz * phase.hertz(), phase.degrees()))
                .filter(point -> point.x() >= xs[0] && point.x() <= xs[xs.length - 1])
                .toList();
        if (!measured.isSweep() || unshifted.isEmpty()) {
            return Optional.empty();
        }
        // Each is compared at the curve's nearest sample, which is solved already.
        double shift = MeasuredPhase.meanAngle(unshifted.stream()
                .mapToDouble(point -> curve.y(nearest(xs, point.x())) - point.y())
                .filter(Double::isFinite));
        return Optional.of(new PointSeries(
                MeasurementLabel.of(measured) + " (phase, shifted)",
                PEN,
                unshifted.stream()
                        .map(point -> new PointSeries.Point(point.x(), Math.IEEEremainder(point.y() + shift, 360)))
                        .toList()));
    }

    private static double nearest(double[] xs, double x) {
        int found = Arrays.binarySearch(xs, x);
        int above = -found - 1;
        return found >= 0 ? x : x - xs[above - 1] < xs[above] - x ? xs[above - 1] : xs[above];
    }
}
