package gaspocket.figure.paint;

import java.util.function.DoubleFunction;

/**
 * A figure in time.
 *
 * @param seconds the length of one play
 * @param shots what to draw at each share of that, from 0 to 1
 */
public record Movie(double seconds, boolean isOnePeriod, DoubleFunction<Shot> shots) {
    /** Every mode oscillates once in this time. True frequency ratios would never close into a loop. */
    public static final double SECONDS_PER_PERIOD = 2;

    /** One frame. */
    public record Shot(Figure figure, AnimationFrame frame) {}

    /** One figure through a cycle of so many radians, sped up if it would last over twelve seconds. */
    public static Movie loop(Figure figure, double cycle) {
        return new Movie(
                Math.min(12, SECONDS_PER_PERIOD * cycle / (2 * Math.PI)),
                cycle == 2 * Math.PI,
                share -> new Shot(figure, AnimationFrame.atPhase(cycle * share)));
    }
}
