package gaspocket.physics;

import gaspocket.errors.Refusal;

/**
 * One point of a measurement, in SI: a frequency in Hz and an amplitude in any linear unit, or an input and a frequency.
 *
 * @param error the standard error of y, or 0 if it is unknown
 */
public record MeasuredPoint(double x, double y, double error) {
    public MeasuredPoint {
        if (!(x > 0 && y > 0 && error >= 0 && Double.isFinite(x + y + error))) {
            throw Refusal.POINT_NOT_ABOVE_ZERO.exception(x, y, error);
        }
    }
}
