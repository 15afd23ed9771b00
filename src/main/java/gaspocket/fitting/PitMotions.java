package gaspocket.fitting;

import gaspocket.numerics.BoundedCache;
import java.util.List;

/** The motions of the pit that one fit has solved. Every signal and every term of the bench is tried on the same ones. */
final class PitMotions {
    /** The most motions that are kept. A scan of three inputs has some 20,000. */
    private static final int CAPACITY = 100_000;

    private final BoundedCache<Key, List<FittedPit.Motion>> solved = new BoundedCache<>(CAPACITY, List::size);

    private record Key(FittedPit pit, List<Double> hertz) {}

    List<FittedPit.Motion> at(FittedPit pit, List<Double> hertz) {
        return solved.get(
                new Key(pit, hertz),
                missing -> hertz.stream().map(pit::motionAt).toList());
    }
}
