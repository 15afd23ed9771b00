package gaspocket.fitting;

import gaspocket.numerics.BoundedCache;
import java.util.List;

/** The motions of the pit that one fit has solved. Every signal and every term of the bench is tried on the same ones. */
final class PitMotions {
    /** The most motions that are kept. A scan of three inputs has some 20,000. */
    private static final int CAPACITY = 100_000;

    private final BoundedCache<Key, List<FittedPit.Motion>> solved = new BoundedCache<>(CAPACITY, List::size);

    private long stepsLeft = Long.MAX_VALUE;

    private record Key(FittedPit pit, List<Double> hertz) {}

    /** Ends a search that has used up its steps. */
    static final class OutOfSteps extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Allows so many more steps. Each pit that must be solved anew is one. */
    void allow(long steps) {
        stepsLeft = steps;
    }

    List<FittedPit.Motion> at(FittedPit pit, List<Double> hertz) {
        return solved.get(new Key(pit, hertz), missing -> {
            if (stepsLeft-- <= 0) {
                throw new OutOfSteps();
            }
            return hertz.stream().map(pit::motionAt).toList();
        });
    }
}
