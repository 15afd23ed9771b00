package gaspocket.figure.response;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.chart.ChartCursor;
import gaspocket.figure.chart.CurveSeries;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.physics.Response;
import gaspocket.study.result.ResponseCurve;
import gaspocket.study.result.ResponseResult;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.Arrays;
import java.util.List;

/** The sound pressure that shakes the meniscus off its rim, against the drive's frequency, with the level of the present sound. */
final class DepinningChart {
    private static final Pen LINE = Pen.of(ThemeColor.GREEN, 2);

    private DepinningChart() {}

    private record Depinning(ResponseCurve curve, double perOmega) implements ResponseLine {
        @Override
        public double y(double x) {
            return curve.depinningDrawnAt(x / perOmega);
        }
    }

    /** It has a line for each pit with a contact angle. */
    static Chart of(ResponseResult result) {
        ResponseUnits units = ResponseUnits.of(result.request());
        boolean alone = result.pins().isEmpty();
        Pen own = alone ? LINE : PitComparison.pen(result.own());
        List<CurveSeries> lines = result.pinsThenOwn().stream()
                .filter(pit -> pit.request().session().hasContactAngle())
                .map(pit -> new CurveSeries(
                        PitComparison.nameInData("depinning pressure", pit),
                        pit.isPin() ? PitComparison.pen(pit) : own,
                        new Depinning(pit.curve(), ResponseUnits.of(pit, result).perOmega()),
                        alone ? "comes loose" : ""))
                .toList();
        double sound = result.request().get(Settings.SOUND_PRESSURE);
        double[] pressures = lines.stream()
                .map(CurveSeries::source)
                .flatMapToDouble(line -> Arrays.stream(line.features()).map(line::y))
                .filter(pressure -> pressure > 0)
                .toArray();
        return new Chart(
                        units.drive(result.range()),
                        new Axis(
                                "depinning_pa",
                                "depinning pressure",
                                Axis.Kind.PASCAL,
                                pressureRange(pressures, sound)),
                        lines)
                .horizontalGuides(
                        "sound", List.of(new Chart.Guide(sound, Quantity.PRESSURE.format(sound, 3), ThemeColor.INK)))
                .verticalGuides(PitComparison.modeMarks(result))
                .labelsAt(0.2)
                .cursor(cursor(result, units, own.color()));
    }

    /** It reads the pressure at the drive, where that has converged. */
    private static ChartCursor cursor(ResponseResult result, ResponseUnits units, ThemeColor color) {
        ChartCursor plain = units.cursor(result.request().session(), List.of());
        return result.driven()
                .map(Response::depinningPressure)
                .value()
                .map(pressure -> new ChartCursor(
                        plain.x(),
                        Quantity.PRESSURE.format(pressure, 3) + " at " + plain.label(),
                        pressure > 0 ? List.of(new ChartCursor.Dot(pressure, color)) : List.of()))
                .orElse(plain);
    }

    /**
     * Whole decades around the pressure of a slow drive, which is the first. They take in the deepest dip and the present sound, as
     * far as three decades below that.
     */
    private static AxisRange pressureRange(double[] pressures, double sound) {
        double slow = pressures.length > 0 ? pressures[0] : sound;
        double least = Math.max(
                slow / 1000, Math.min(sound, Arrays.stream(pressures).min().orElse(sound)));
        return new AxisRange(Numbers.roundDown(least / 1.2, 1), Numbers.roundUp(5 * slow, 1), true);
    }
}
