package gaspocket.figure.chart;

import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Pen;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A line of a chart. It is sampled when it is drawn, so zooming in never shows corners.
 *
 * @param function y for an x, or NaN for a gap
 * @param abscissae where to sample it for a span, rising
 */
public record CurveSeries(String name, Pen pen, DoubleUnaryOperator function, Function<AxisRange, double[]> abscissae) {
    private static final int EVEN_POINTS = 101;

    /** A smooth function, sampled evenly and also at {@code features}, where it turns sharply. */
    public static CurveSeries of(String name, Pen pen, DoubleUnaryOperator function, double... features) {
        return new CurveSeries(name, pen, function, range -> evenly(range, EVEN_POINTS, features));
    }

    /** Straight lines between given points, which have no values between them. */
    public static CurveSeries through(String name, Pen pen, double[] x, double[] y) {
        return new CurveSeries(
                name,
                pen,
                at -> {
                    int index = Arrays.binarySearch(x, at);
                    return index < 0 ? Double.NaN : y[index];
                },
                range -> x);
    }

    /** Evenly spaced points of a span, with those {@code features} that lie in it. */
    public static double[] evenly(AxisRange range, int count, double... features) {
        return DoubleStream.concat(
                        IntStream.range(0, count).mapToDouble(i -> range.value(i / (count - 1.0))),
                        Arrays.stream(features).filter(x -> x > range.min() && x < range.max()))
                .sorted()
                .toArray();
    }
}
