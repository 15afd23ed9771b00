package gaspocket.physics;

import gaspocket.errors.Refusal;
import gaspocket.units.Numbers;
import org.jspecify.annotations.Nullable;

/** A steady pressure that holds the meniscus down before a {@link Pluck}. */
public final class Press {
    /** The same pressure everywhere. */
    public static final Press STEP = new Press(Double.NaN);

    private static final double FINGER_WIDTH = 0.15;

    private final double at;

    private Press(double at) {
        this.at = at;
    }

    /** The pressure exp(−((r − at)/0.15)²) on a ring, with {@code at} from 0, the centre, to 1, the rim. */
    public static Press finger(double at) {
        if (!(at >= 0 && at <= 1)) {
            throw Refusal.FINGER_OFF_MENISCUS.exception(Numbers.amount(at));
        }
        return new Press(at);
    }

    double pressure(double r) {
        return Double.isNaN(at) ? 1 : Math.exp(-Math.pow((r - at) / FINGER_WIDTH, 2));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Press that && Double.compare(at, that.at) == 0;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(at);
    }

    @Override
    public String toString() {
        return Double.isNaN(at) ? "Press[step]" : "Press[finger at " + Numbers.brief(at) + "]";
    }
}
