package gaspocket.study.session;

import gaspocket.errors.InvalidInputException;
import gaspocket.numerics.Interval;
import java.util.List;
import java.util.Optional;

/**
 * Where the slider of the Modes charts' input has been since Trace was switched on. The curves are drawn only there.
 *
 * @param drawn empty while Trace is off
 */
public record TracedRange(Optional<Interval> drawn) {
    public static final TracedRange OFF = new TracedRange(Optional.empty());

    private static final JsonCodec<List<Double>> ENDS = JsonCodec.listOf(JsonCodec.number(-1e300, 1e300), 2);

    static final JsonCodec<TracedRange> CODEC = new JsonCodec<>(TracedRange::write, TracedRange::read);

    /** From one value of the input to another, in either order. */
    public static TracedRange between(double one, double other) {
        return new TracedRange(Optional.of(new Interval(Math.min(one, other), Math.max(one, other))));
    }

    public boolean isOn() {
        return drawn.isPresent();
    }

    /** This range after the slider has gone to a value. */
    TracedRange reaching(double value) {
        return drawn.map(range -> between(Math.min(range.min(), value), Math.max(range.max(), value)))
                .orElse(this);
    }

    private Object write() {
        return drawn.map(range -> List.of(range.min(), range.max())).orElse(List.of());
    }

    private static TracedRange read(String name, Object data) {
        List<Double> ends = ENDS.read(name, data);
        if (ends.size() == 1) {
            throw new InvalidInputException(name + " must hold the two ends of a range, or nothing.");
        }
        return ends.isEmpty() ? OFF : between(ends.get(0), ends.get(1));
    }
}
