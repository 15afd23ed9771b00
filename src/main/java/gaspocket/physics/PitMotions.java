package gaspocket.physics;

import gaspocket.numerics.BoundedCache;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** The motions of the pit that one fit has solved. Every signal and every term of the bench is tried on the same ones. */
final class PitMotions {
    /** Of motions. A scan of three inputs has some 20,000. */
    private static final int CAPACITY = 100_000;

    private final BoundedCache<Key, List<Motion>> solved = new BoundedCache<>(CAPACITY, List::size);

    /** η(0) and H at a dimensionless ω. */
    record Motion(double omega, Complex centre, Complex volume) {}

    private record Key(Solver solver, Pocket pocket, List<Double> hertz) {}

    List<Motion> at(Solver solver, Pocket pocket, List<Double> hertz) {
        return solved.get(
                new Key(solver, pocket, hertz),
                missing -> hertz.stream()
                        .map(each -> solver.response(pocket, each / (pocket.rate() / (2 * Math.PI))))
                        .map(response -> new Motion(
                                response.omega(),
                                response.shape().elevation(0),
                                response.shape().volumeChange()))
                        .toList());
    }
}
