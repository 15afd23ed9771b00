package gaspocket.study.session;

import gaspocket.numerics.fit.Residuals;
import gaspocket.numerics.fit.RunMean;
import gaspocket.physics.MeasuredPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Averages the neighbours among many points, which are by rising x, in bins of equal width in the logarithm of x. */
public final class PointThinning {
    /** Few enough to leave a curve visible under them. */
    private static final int DRAWN = 300;

    /** A drawn point stands for neighbours that lie within this share of each other, noise apart. */
    private static final double FLAT = 0.04;

    private final List<MeasuredPoint> points;
    private final double[] logX;
    private final double[] logY;

    private PointThinning(List<MeasuredPoint> points) {
        this.points = points;
        logX = points.stream().mapToDouble(point -> Math.log(point.x())).toArray();
        logY = points.stream().mapToDouble(point -> Math.log(point.y())).toArray();
    }

    /**
     * At most so many points. The bins hold different numbers, so each mean gets its error, by which a fit weights it as it would
     * the points themselves. Where the points have no errors, they get the noise that their scatter shows.
     */
    static List<MeasuredPoint> toAtMost(int most, List<MeasuredPoint> points) {
        if (points.size() <= most) {
            return points;
        }
        PointThinning thinning = new PointThinning(points);
        double[] errors = RunMean.completed(
                points.stream().mapToDouble(point -> point.error() / point.y()).toArray());
        if (errors[0] == 0) {
            Arrays.fill(errors, Math.max(1e-4, Residuals.noise(thinning.logY, 0, points.size())));
        }
        List<Integer> edges = edges(thinning.logX, most);
        List<MeasuredPoint> means = new ArrayList<>();
        for (int i = 1; i < edges.size(); i++) {
            means.add(thinning.mean(errors, edges.get(i - 1), edges.get(i)));
        }
        return List.copyOf(means);
    }

    /** At most so many phases, each the mean direction of a bin. */
    static List<MeasuredPhase> phases(int most, List<MeasuredPhase> phases) {
        if (phases.size() <= most) {
            return phases;
        }
        double[] logX =
                phases.stream().mapToDouble(phase -> Math.log(phase.hertz())).toArray();
        List<Integer> edges = edges(logX, most);
        return IntStream.range(1, edges.size())
                .mapToObj(i -> new MeasuredPhase(
                        Math.exp(StatUtils.mean(logX, edges.get(i - 1), edges.get(i) - edges.get(i - 1))),
                        MeasuredPhase.meanAngle(phases.subList(edges.get(i - 1), edges.get(i)).stream()
                                .mapToDouble(MeasuredPhase::degrees))))
                .toList();
    }

    /** A few hundred phases. */
    public static List<MeasuredPhase> phasesForDrawing(List<MeasuredPhase> phases) {
        return phases(DRAWN, phases);
    }

    /** A few hundred points, and more wherever the values change by more than their noise, as across a narrow peak. */
    public static List<MeasuredPoint> forDrawing(List<MeasuredPoint> points) {
        if (points.size() <= DRAWN) {
            return points;
        }
        PointThinning thinning = new PointThinning(points);
        List<Integer> edges = edges(thinning.logX, DRAWN);
        double[] noErrors = new double[points.size()];
        List<MeasuredPoint> drawn = new ArrayList<>();
        for (int i = 1; i < edges.size(); i++) {
            int from = edges.get(i - 1);
            int to = edges.get(i);
            // Noise seldom spans eight standard deviations.
            double flat = FLAT + 8 * Residuals.noise(thinning.logY, from - 10, Math.min(to, from + 30) + 10);
            int peak = thinning.span(from, to) > flat ? thinning.peak(from, to) : -1;
            thinning.addHalved(from, to, flat, peak, noErrors, drawn);
        }
        return drawn;
    }

    private double span(int from, int to) {
        DoubleSummaryStatistics values = Arrays.stream(logY, from, to).summaryStatistics();
        return values.getMax() - values.getMin();
    }

    /** The highest of some points, if it is above both its neighbours; otherwise −1. */
    private int peak(int from, int to) {
        int top = IntStream.range(from, to)
                .reduce((a, b) -> logY[b] > logY[a] ? b : a)
                .orElseThrow();
        return top > 0 && top < logY.length - 1 && logY[top] > Math.max(logY[top - 1], logY[top + 1]) ? top : -1;
    }

    /** Halves a run until each part is flat, and the peak stands alone. */
    private void addHalved(int from, int to, double flat, int peak, double[] errors, List<MeasuredPoint> drawn) {
        if (to - from == 1 || (span(from, to) <= flat && (peak < from || peak >= to))) {
            drawn.add(mean(errors, from, to));
        } else {
            addHalved(from, (from + to) / 2, flat, peak, errors, drawn);
            addHalved((from + to) / 2, to, flat, peak, errors, drawn);
        }
    }

    private MeasuredPoint mean(double[] errors, int from, int to) {
        RunMean mean = RunMean.of(logX, logY, errors, from, to);
        MeasuredPoint first = points.get(from);
        return to - from == 1
                ? new MeasuredPoint(first.x(), first.y(), mean.error())
                : new MeasuredPoint(mean.x(), mean.y(), mean.error());
    }

    /**
     * The index of each bin's first point, followed by the number of points. The bins are narrowed step by step, as
     * long as no more than {@code most} of them hold points.
     */
    private static List<Integer> edges(double[] logX, int most) {
        double width = (logX[logX.length - 1] - logX[0]) / (most - 1);
        List<Integer> edges = edgesOfWidth(logX, width);
        for (int tries = 0; tries < 8; tries++) {
            width *= 0.8;
            List<Integer> finer = edgesOfWidth(logX, width);
            if (finer.size() > most + 1) {
                break;
            }
            edges = finer;
        }
        return edges;
    }

    private static List<Integer> edgesOfWidth(double[] logX, double width) {
        List<Integer> edges = new ArrayList<>(List.of(0));
        for (int i = 1, first = 0; i < logX.length; i++) {
            if (logX[i] - logX[first] > width) {
                edges.add(i);
                first = i;
            }
        }
        edges.add(logX.length);
        return edges;
    }
}
