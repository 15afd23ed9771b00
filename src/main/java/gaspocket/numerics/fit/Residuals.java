package gaspocket.numerics.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Statistics of a sequence of logarithms, such as a fit's residuals in the order of their points. */
public final class Residuals {
    /** The median of |a − b| for independent normal a and b, in their standard deviation: 0.6745 √2. */
    private static final double MEDIAN_STEP = 0.9539;

    /** A point is compared with the median of this many neighbours on each side, so up to three in a row are found. */
    private static final int NEIGHBOURS = 3;

    /** The noise at a point is estimated from this many steps on each side. */
    private static final int STEPS = 10;

    /** This many steps give the noise to about 1 %. */
    private static final int MOST_STEPS = 20_000;

    /**
     * An outlier must miss by this many standard deviations. Normal noise does that about once in 1e12 points; the
     * limit is so high because the standard deviation is only an estimate.
     */
    private static final double DEVIATIONS = 7;

    /** A smaller miss, which is 16 %, is never called gross. */
    private static final double LEAST_GROSS = 0.15;

    private Residuals() {}

    public static double rootMeanSquare(double[] values) {
        return Math.sqrt(
                Arrays.stream(values).map(value -> value * value).average().orElseThrow());
    }

    /** The standard deviation of the noise on a smooth curve, from the steps between neighbours. */
    public static double noise(double[] values, int from, int to) {
        int stride = 1 + (to - from) / MOST_STEPS;
        double[] steps = IntStream.iterate(Math.max(1, from + 1), i -> i < Math.min(values.length, to), i -> i + stride)
                .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
                .toArray();
        return steps.length == 0 ? 0 : median(steps) / MEDIAN_STEP;
    }

    /**
     * The values that stand grossly apart from their neighbours, beyond the noise there and their own errors. If more than
     * a fifth do, the noise is of another kind, and none is singled out.
     *
     * <p>This is Hampel's moving median, with the noise taken from the steps: Pearson, IEEE Trans. Control Syst. Technol. 10, 55 (2002).
     */
    public static BitSet outliers(double[] values, double[] errors) {
        BitSet found = new BitSet();
        int width = 2 * NEIGHBOURS + 1;
        double overall = noise(values, 0, values.length);
        for (int i = 0; i < values.length && values.length >= width; i++) {
            int from = Math.max(0, Math.min(i - NEIGHBOURS, values.length - width));
            double miss = Math.abs(values[i] - median(Arrays.copyOfRange(values, from, from + width)));
            if (miss > Math.max(LEAST_GROSS, DEVIATIONS * Math.max(errors[i], overall))
                    && miss > DEVIATIONS * noise(values, i - STEPS, i + STEPS + 1)) {
                found.set(i);
            }
        }
        return 5 * found.cardinality() > values.length ? new BitSet() : found;
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    }
}
