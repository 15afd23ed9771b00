package gaspocket.figure.chart;

import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Pen;
import gaspocket.numerics.Interval;
import gaspocket.study.result.ChartAxis;
import gaspocket.units.Numbers;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A line of a chart. It is sampled when it is drawn, so zooming in never shows corners.
 *
 * @param name its name in exported data
 * @param label the words beside it, if any
 * @param qualifier what the label adds in brackets, if anything
 * @param secondary whether the label is only for telling this line from the main one of its colour
 * @param mode the mode that a click on its label chooses, if any
 */
public record CurveSeries(
        String name, Pen pen, Source source, String label, String qualifier, boolean secondary, OptionalInt mode)
        implements Series {
    /** The function behind a line. One that is a record lets an equal chart reuse its pixels. */
    public interface Source {
        /** The y for an x, or NaN for a gap. */
        double y(double x);

        /** Where the function turns sharply, so that a drawing must include those x. */
        default double[] features() {
            return new double[0];
        }

        /** Whether it has no y at an x only because it steps there, so that the line is broken although nothing is missing. */
        default boolean isStep(double x) {
            return false;
        }

        /** Where to sample it for a range, rising. */
        default double[] abscissae(AxisRange range) {
            return evenly(range, ChartAxis.EVEN_POINTS, features());
        }
    }

    public CurveSeries(String name, Pen pen, Source source) {
        this(name, pen, source, "");
    }

    public CurveSeries(String name, Pen pen, Source source, String label) {
        this(name, pen, source, label, "", false, OptionalInt.empty());
    }

    /** This line with a few words written beside it, so that it can be told without its colour. */
    public CurveSeries labelled(String text) {
        return labelled(text, "");
    }

    /** The same, with a remark in brackets unless that is empty. */
    public CurveSeries labelled(String text, String remark) {
        return new CurveSeries(name, pen, source, text, remark, false, mode);
    }

    /** The same, with the name of its set, written only where this line is far from the main line of its colour and has room beside it. */
    public CurveSeries labelledWhereApart(String text, String set) {
        return new CurveSeries(name, pen, source, text, set, true, mode);
    }

    @Override
    public String shownName() {
        return !secondary ? name : qualifier.isEmpty() ? label : label + ", " + qualifier;
    }

    public CurveSeries ofMode(int number) {
        return new CurveSeries(name, pen, source, label, qualifier, secondary, OptionalInt.of(number));
    }

    /** This line, with no values outside a stretch of x. */
    CurveSeries within(Interval stretch) {
        return new CurveSeries(name, pen, new Stretch(source, stretch), label, qualifier, secondary, mode);
    }

    private record Stretch(Source whole, Interval stretch) implements Source {
        @Override
        public double y(double x) {
            return stretch.holds(x) ? whole.y(x) : Double.NaN;
        }

        @Override
        public double[] abscissae(AxisRange range) {
            DoubleStream ends =
                    DoubleStream.of(stretch.min(), stretch.max()).filter(x -> x > range.min() && x < range.max());
            return DoubleStream.concat(Arrays.stream(whole.abscissae(range)).filter(stretch::holds), ends)
                    .sorted()
                    .distinct()
                    .toArray();
        }
    }

    /** A smooth function, sampled evenly and also at {@code features}. */
    public static CurveSeries of(String name, Pen pen, DoubleUnaryOperator function, double... features) {
        return new CurveSeries(name, pen, new Source() {
            @Override
            public double y(double x) {
                return function.applyAsDouble(x);
            }

            @Override
            public double[] features() {
                return features;
            }
        });
    }

    /** Straight lines between given points, which have no values between them. */
    public static CurveSeries through(String name, Pen pen, double[] xs, double[] ys) {
        return new CurveSeries(name, pen, new Source() {
            @Override
            public double y(double x) {
                int index = Arrays.binarySearch(xs, x);
                return index < 0 ? Double.NaN : ys[index];
            }

            @Override
            public double[] abscissae(AxisRange range) {
                return xs;
            }
        });
    }

    @Override
    public double[][] sample(AxisRange range) {
        double[] xs = source.abscissae(range);
        return new double[][] {xs, Arrays.stream(xs).map(source::y).toArray()};
    }

    /** Evenly spaced points of a range, with those {@code features} that lie in it. */
    public static double[] evenly(AxisRange range, int count, double... features) {
        return Numbers.spacedWith(range.min(), range.max(), count, range.log(), features);
    }
}
