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
    /**
     * Takes the mean over every {@code stride}-th value. The caller picks the points that a scan uses, so that the
     * bench's coordinates have the same unit at every effort.
     */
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
