package gaspocket.figure.chart;

import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Rect;
import gaspocket.units.Numbers;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The points of a series on the canvas, from left to right. A y of NaN is a gap. */
final class PlottedLine {
    static final PlottedLine EMPTY = new PlottedLine(new double[0], new double[0]);

    /** A diverging curve can lie far off the chart, and dashing so long a line is slow. So no coordinate is larger than this. */
    private static final double FURTHEST = 20_000;

    final double[] x;
    final double[] y;

    PlottedLine(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }

    /** A series over the range of a graph. */
    static PlottedLine of(Series series, Hotspot.Graph graph) {
        double[][] values = series.sample(graph.x().shown());
        PlottedLine line = new PlottedLine(new double[values[0].length], new double[values[0].length]);
        for (int i = 0; i < line.size(); i++) {
            line.x[i] = Numbers.clamp(graph.canvasX(values[0][i]), -FURTHEST, FURTHEST);
            line.y[i] = Numbers.clamp(graph.canvasY(values[1][i]), -FURTHEST, FURTHEST);
        }
        return line;
    }

    int size() {
        return x.length;
    }

    /** Its part over an area. It is broken at its gaps, and at each step that is higher than {@code highestStep}. */
    Path2D path(Rect area, double highestStep) {
        Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, size());
        boolean drawing = false;
        for (int i = 1; i < size(); i++) {
            boolean joined = x[i] >= area.x() && x[i - 1] <= area.right() && Math.abs(y[i] - y[i - 1]) <= highestStep;
            if (joined) {
                if (!drawing) {
                    path.moveTo(x[i - 1], y[i - 1]);
                }
                path.lineTo(x[i], y[i]);
            }
            drawing = joined;
        }
        return path;
    }

    /** NaN in a gap, and beyond its ends. */
    double heightAt(double across) {
        int right = Math.abs(Arrays.binarySearch(x, across) + 1);
        if (right < 1 || right >= size()) {
            return Double.NaN;
        }
        double share = (across - x[right - 1]) / (x[right] - x[right - 1]);
        return y[right - 1] + share * (y[right] - y[right - 1]);
    }

    /** The stretches between its gaps that are wider than {@code leastWidth}. */
    List<PlottedLine> pieces(double leastWidth) {
        List<PlottedLine> pieces = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= size(); i++) {
            if (i == size() || Double.isNaN(y[i])) {
                if (i - start > 1 && x[i - 1] - x[start] > leastWidth) {
                    pieces.add(new PlottedLine(Arrays.copyOfRange(x, start, i), Arrays.copyOfRange(y, start, i)));
                }
                start = i + 1;
            }
        }
        return pieces;
    }

    boolean hasPointIn(Rect area) {
        return IntStream.range(0, size()).anyMatch(i -> area.contains(x[i], y[i]));
    }
}
