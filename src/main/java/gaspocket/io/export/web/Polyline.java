package gaspocket.io.export.web;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One unbroken run of straight lines. */
final class Polyline {
    /** How far a line may move when corners are left out, in units of the page. Rounding moves it as far. */
    private static final double TOLERANCE = 0.7;

    private final double[] x;
    private final double[] y;

    Polyline(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }

    /** The corners of an outline, unless it has curves or several parts. */
    static Optional<Polyline> of(Path2D outline) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        double[] point = new double[6];
        int expected = PathIterator.SEG_MOVETO;
        for (PathIterator path = outline.getPathIterator(null); !path.isDone(); path.next()) {
            int segment = path.currentSegment(point);
            if (segment == expected) {
                x.add(point[0]);
                y.add(point[1]);
                expected = PathIterator.SEG_LINETO;
            } else if (segment != PathIterator.SEG_CLOSE) {
                return Optional.empty();
            }
        }
        return Optional.of(new Polyline(x.build().toArray(), y.build().toArray()));
    }

    int size() {
        return x.length;
    }

    double x(int corner) {
        return x[corner];
    }

    double y(int corner) {
        return y[corner];
    }

    /** This line times a factor, plus another of as many corners times its own. */
    Polyline combined(double factor, Polyline other, double otherFactor) {
        Polyline sum = new Polyline(new double[size()], new double[size()]);
        Arrays.setAll(sum.x, i -> factor * x[i] + otherFactor * other.x[i]);
        Arrays.setAll(sum.y, i -> factor * y[i] + otherFactor * other.y[i]);
        return sum;
    }

    boolean coincidesWith(Polyline other) {
        return Arrays.equals(x, other.x) && Arrays.equals(y, other.y);
    }

    /**
     * The corners that are needed to draw any sum of some lines with factors up to 1. They are chosen from the start on, so
     * outlines that begin alike keep the same ones.
     */
    static int[] neededCorners(List<Polyline> terms) {
        int count = terms.get(0).size();
        IntStream.Builder needed = IntStream.builder();
        int from = 0;
        for (int corner = 0; corner < count; corner++) {
            if (corner == 0 || corner == count - 1 || !isStraight(terms, from, corner + 1)) {
                needed.add(corner);
                from = corner;
            }
        }
        return needed.build().toArray();
    }

    private static boolean isStraight(List<Polyline> terms, int from, int to) {
        for (int corner = from + 1; corner < to; corner++) {
            double share = (double) (corner - from) / (to - from);
            double off = 0;
            for (Polyline term : terms) {
                off += Math.abs(term.x[from] + share * (term.x[to] - term.x[from]) - term.x[corner])
                        + Math.abs(term.y[from] + share * (term.y[to] - term.y[from]) - term.y[corner]);
            }
            if (off > TOLERANCE) {
                return false;
            }
        }
        return true;
    }
}
