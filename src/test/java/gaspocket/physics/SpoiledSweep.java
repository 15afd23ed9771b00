package gaspocket.physics;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/**
 * Sweeps of a flat pit from 70 to 150 kHz, through a bench with a gain of 100 and 2 % of noise. The model of the bench is written out here, apart from the fit's own.
 *
 * @param floor and {@code crosstalk} are shares of the peak
 */
record SpoiledSweep(int count, double floor, Complex crosstalk, double slope) {
    static final Solver STOKES = Solver.of(FlowModel.STOKES);
    static final Pocket TRUTH = Pocket.DEFAULT.with(Parameter.DEPTH, 25e-6);

    static SpoiledSweep clean(int count) {
        return new SpoiledSweep(count, 0, Complex.ZERO, 0);
    }

    /** A floor of 0.2, crosstalk of 0.12 at 60°, and a slope of 0.9, or those of them that are named. */
    static SpoiledSweep by(int count, InstrumentTerm... named) {
        List<InstrumentTerm> terms = List.of(named);
        return new SpoiledSweep(
                count,
                terms.contains(InstrumentTerm.FLOOR) ? 0.2 : 0,
                terms.contains(InstrumentTerm.CROSSTALK) ? ComplexUtils.polar2Complex(0.12, Math.PI / 3) : Complex.ZERO,
                terms.contains(InstrumentTerm.SLOPE) ? 0.9 : 0);
    }

    double truth(InstrumentTerm term) {
        return switch (term) {
            case FLOOR -> floor;
            case CROSSTALK -> crosstalk.abs();
            case SLOPE -> slope;
        };
    }

    List<MeasuredPoint> points(long seed) {
        double[] hertz = IntStream.range(0, count)
                .mapToDouble(i -> 70e3 + 80e3 * i / (count - 1))
                .toArray();
        List<Complex> pit = Arrays.stream(hertz)
                .mapToObj(each -> STOKES.responseAtHertz(TRUTH, each).shape().elevation(0))
                .toList();
        double peak = pit.stream().mapToDouble(Complex::abs).max().orElseThrow();
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, count)
                .mapToObj(i -> new MeasuredPoint(
                        hertz[i],
                        100
                                * Math.pow(hertz[i] / Math.sqrt(70e3 * 150e3), slope)
                                * Math.hypot(
                                        pit.get(i).add(crosstalk.multiply(peak)).abs(), floor * peak)
                                * Math.exp(0.02 * random.nextGaussian()),
                        0))
                .toList();
    }

    /** Of the depth and the viscosity. */
    FitResult fit(long seed, InstrumentTerm... freed) {
        return Fit.ofSweep(points(seed), Signal.DISPLACEMENT)
                .varying(Parameter.DEPTH, Parameter.VISCOSITY)
                .withInstrument(freed)
                .solve(STOKES, Pocket.DEFAULT);
    }
}
