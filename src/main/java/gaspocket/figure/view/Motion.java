package gaspocket.figure.view;

import gaspocket.figure.paint.Movie;
import gaspocket.physics.Mode;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** How a shape really moves, in Hz and 1/s, and the phase after which it repeats. A frequency of zero stands for a shape that is not shown. */
public record Motion(double frequency, double damping, double cycle) {
    /** Cycles per second of the slowest shape on screen, at normal speed. */
    public static final double TEMPO = 1 / Movie.SECONDS_PER_PERIOD;

    /** With true frequency ratios, the fastest shape oscillates at most this many times as fast as the tempo. */
    private static final double WIDEST_RATIO = 8;

    /** A motion that repeats every 2π. */
    public Motion(double frequency, double damping) {
        this(frequency, damping, 2 * Math.PI);
    }

    public static Motion of(Mode mode) {
        return mode.isOverdamped() ? new Motion(0, 0) : new Motion(mode.frequency(), mode.damping());
    }

    /** How many times it is slowed on a screen at normal speed, among the motions that are shown with it. */
    public double slowdown(List<Motion> shown, boolean trueRatios) {
        DoubleSummaryStatistics all = shown.stream()
                .mapToDouble(Motion::frequency)
                .filter(hertz -> hertz > 0)
                .summaryStatistics();
        return (trueRatios ? Math.max(all.getMin(), all.getMax() / WIDEST_RATIO) : frequency) / TEMPO;
    }
}
