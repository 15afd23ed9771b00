package gaspocket.figure.response;

import gaspocket.figure.chart.CurveSeries;
import gaspocket.figure.paint.AxisRange;
import gaspocket.numerics.Interval;
import gaspocket.study.result.ResponseCurve;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A line against the drive, drawn at the samples of a response. */
interface ResponseLine extends CurveSeries.Source {
    ResponseCurve curve();

    /** What an ω is multiplied by to be shown. */
    double perOmega();

    @Override
    default double[] features() {
        return Arrays.stream(curve().omegas()).map(omega -> perOmega() * omega).toArray();
    }

    @Override
    default double[] abscissae(AxisRange range) {
        double[] xs = features();
        double first = xs[0];
        int even = curve().evenPointsOver(new Interval(range.min() / perOmega(), range.max() / perOmega()));
        // A drag can hold the axis below the samples. The response is nearly level there, so two points do.
        DoubleStream below = even > 2 ? DoubleStream.empty() : DoubleStream.of(first / 10, first / 3);
        return CurveSeries.evenly(
                range, even, DoubleStream.concat(below, Arrays.stream(xs)).toArray());
    }
}
