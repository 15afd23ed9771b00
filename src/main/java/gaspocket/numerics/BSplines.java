package gaspocket.numerics;

import java.util.Arrays;

/** Clamped B-splines of one degree on a rising list of knots, with their first two derivatives. */
public final class BSplines {
    private final int degree;
    private final double[] breaks;

    public BSplines(int degree, double[] breaks) {
        this.degree = degree;
        this.breaks = breaks.clone();
    }

    public int count() {
        return intervals() + degree;
    }

    public int intervals() {
        return breaks.length - 1;
    }

    /** Knot i, repeated beyond both ends. */
    public double knot(int i) {
        return breaks[Math.max(0, Math.min(intervals(), i))];
    }

    /** The interval that holds x, or the nearest. Splines of that number and the next {@code degree} are not zero there. */
    public int intervalOf(double x) {
        int found = Arrays.binarySearch(breaks, x);
        return Math.max(0, Math.min(intervals() - 1, found >= 0 ? found : -found - 2));
    }

    /** The values, slopes and second derivatives of an interval's splines at x, by the Cox–de Boor recurrence. */
    public double[][] at(int interval, double x) {
        double[][] lower = {{1}, {0}, {0}};
        for (int p = 1; p <= degree; p++) {
            double[][] higher = new double[3][p + 1];
            for (int j = 0; j < p; j++) {
                double left = knot(interval - p + 1 + j);
                double right = knot(interval + 1 + j);
                double width = right - left;
                higher[0][j] += (right - x) / width * lower[0][j];
                higher[0][j + 1] += (x - left) / width * lower[0][j];
                for (int order = 1; order < 3; order++) {
                    higher[order][j] -= p / width * lower[order - 1][j];
                    higher[order][j + 1] += p / width * lower[order - 1][j];
                }
            }
            lower = higher;
        }
        return lower;
    }
}
