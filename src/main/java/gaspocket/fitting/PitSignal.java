package gaspocket.fitting;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The pit's complex signal at the points of a sweep.
 *
 * @param mean the geometric mean of its size, which is the unit of a {@link Bench}'s coordinates
 */
record PitSignal(List<Complex> values, double mean) {
    /** The mean is over every so many values: those that a scan takes, so that a place means the same at every effort. */
    static PitSignal of(List<Complex> values, int stride) {
        return new PitSignal(
                values,
                Math.exp(IntStream.iterate(0, i -> i < values.size(), i -> i + stride)
                        .mapToDouble(i -> Math.log(values.get(i).abs()))
                        .average()
                        .orElseThrow()));
    }

    double[] sizes() {
        return values.stream().mapToDouble(Complex::abs).toArray();
    }

    double peakOverMean() {
        return StatUtils.max(sizes()) / mean;
    }
}
