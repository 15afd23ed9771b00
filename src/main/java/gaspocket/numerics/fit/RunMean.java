package gaspocket.numerics.fit;

import java.util.Arrays;

/**
 * The geometric mean of a run of neighbouring points.
 *
 * @param error that of the mean; 0 if the points have none
 */
public record RunMean(double x, double y, double error) {
    /**
     * The errors of the logarithms of values, from the values' relative errors. A value with none, among others that have
     * one, gets their median. They are kept from 1e-9 to 1e9, so that no weight overflows.
     */
    public static double[] completed(double[] relativeErrors) {
        double[] known = Arrays.stream(relativeErrors)
                .filter(error -> error > 0)
                .sorted()
                .toArray();
        return known.length == 0
                ? relativeErrors
                : Arrays.stream(relativeErrors)
                        .map(error -> Math.max(1e-9, Math.min(1e9, error > 0 ? error : known[known.length / 2])))
                        .toArray();
    }

    /** From the points' logarithms, weighted by the errors of those of y. The errors are all above 0, or all 0. */
    public static RunMean of(double[] logX, double[] logY, double[] errors, int from, int to) {
        double sum = 0;
        double x = 0;
        double y = 0;
        for (int i = from; i < to; i++) {
            double weight = errors[i] > 0 ? 1 / (errors[i] * errors[i]) : 1;
            sum += weight;
            x += weight * logX[i];
            y += weight * logY[i];
        }
        double mean = Math.exp(y / sum);
        return new RunMean(Math.exp(x / sum), mean, errors[from] > 0 ? mean / Math.sqrt(sum) : 0);
    }
}
