package gaspocket.app.model;

import gaspocket.figure.paint.AxisRange;
import gaspocket.physics.Pocket;
import gaspocket.study.session.Interval;
import gaspocket.study.session.PocketInput;
import gaspocket.units.Numbers;

/** The range of a logarithmic slider, in SI. */
public record SliderRange(double min, double max) {
    public static SliderRange of(PocketInput input, Pocket pocket) {
        Interval usual = input.usualRange(pocket);
        return new SliderRange(usual.min(), usual.max());
    }

    /** Where the thumb sits, from 0 to 1. A value outside the range pins it at an end. */
    public double position(double value) {
        return Numbers.clamp(new AxisRange(min, max, true).position(value), 0, 1);
    }

    /** The value at a position, rounded to three significant digits. */
    public double value(double position) {
        return Numbers.round(new AxisRange(min, max, true).value(position), 3);
    }

    /** A value after a key press that multiplies it by {@code factor}. The keys stop at the ends of the range. */
    public double nudged(double value, double factor) {
        if (value == 0) {
            return factor > 1 ? min : 0;
        }
        double nudged = Numbers.round(value * factor, Math.abs(factor - 1) < 0.005 ? 5 : 4);
        return Numbers.clamp(nudged, Math.min(min, value), Math.max(max, value));
    }
}
