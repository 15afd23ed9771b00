package gaspocket.io.data.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** What the run of a column's values suggests about it. */
public final class ColumnTrend {
    /** Of the distance that the values travel, the share that a digitised sweep still covers in one direction. */
    private static final double ONE_WAY = 0.6;

    private final double[] values;
    private final DoubleSummaryStatistics range;

    public ColumnTrend(Column column) {
        values = column.numbers();
        range = Arrays.stream(values).summaryStatistics();
    }

    public double min() {
        return range.getMin();
    }

    public double max() {
        return range.getMax();
    }

    public boolean varies() {
        return max() > min();
    }

    /** Whether it stays within 2 %, as the reading of a steady drive does. */
    public boolean hardlyVaries() {
        return max() - min() < 0.02 * Math.abs(max());
    }

    public boolean isWhole() {
        return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    }

    public boolean countsRows() {
        return values.length > 1
                && (values[0] == 0 || values[0] == 1)
                && IntStream.range(0, values.length).allMatch(i -> values[i] == values[0] + i);
    }

    /** Whether it could be swept frequencies: never negative, and either running one way or moving in even steps. */
    public boolean isSwept() {
        return varies() && min() >= 0 && (runsOneWay() || hasEvenSteps(values) || hasEvenSteps(logarithms()));
    }

    /** How many times it runs through its range, counted by the jumps back to the start. */
    public long passes() {
        return 1
                + IntStream.range(1, values.length)
                        .filter(i -> Math.abs(values[i] - values[i - 1]) > 0.9 * (max() - min()))
                        .count();
    }

    private boolean runsOneWay() {
        double travelled = Arrays.stream(steps(values)).sum();
        return Math.abs(values[values.length - 1] - values[0]) >= ONE_WAY * travelled;
    }

    private double[] logarithms() {
        return Arrays.stream(values).filter(value -> value > 0).map(Math::log).toArray();
    }

    private static boolean hasEvenSteps(double[] values) {
        double[] steps = steps(values);
        if (steps.length < 5) {
            return false;
        }
        Arrays.sort(steps);
        double usual = steps[steps.length / 2];
        return Arrays.stream(steps)
                        .filter(step -> Math.abs(step - usual) < 0.1 * usual)
                        .count()
                >= 0.8 * steps.length;
    }

    /** The sizes of the steps that move. */
    private static double[] steps(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
                .filter(step -> step > 0)
                .toArray();
    }
}
