package gaspocket.study.result;

import gaspocket.rules.Input;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * How fast the number of a map changes with one of its inputs, at the cursor. The other input stays. It is solved, and not read from the map.
 *
 * @param perUnit the change for one SI unit of the input; empty where there is no value, and at a jump
 */
public record MapSlope(Input input, OptionalDouble perUnit) {
    /** The step to either side, as a share of the input's value or, if that can be zero, of its axis. */
    private static final double STEP = 2e-3;

    /** The slopes over a step and over half of it must agree this well. */
    private static final double AGREEMENT = 0.02;

    /** A change over a step that is under this share of the value may be the solver's own error, and counts as none. */
    private static final double RESOLVED = 1e-7;

    static MapSlope of(MappedMode mapped, ChartAxis axis) {
        Input input = axis.input();
        double x = mapped.request().get(mapped.inputs().across());
        double y = mapped.request().get(mapped.inputs().up());
        double here = mapped.request().get(input);
        double step = STEP
                * (here == 0 || input.is(Input.Trait.LINEAR)
                        ? axis.range().max() - axis.range().min()
                        : here);
        DoubleUnaryOperator moved =
                by -> (input == mapped.inputs().across() ? mapped.at(x + by, y) : mapped.at(x, y + by))
                        .value()
                        .orElse(Double.NaN);
        double value = moved.applyAsDouble(0);
        double coarse = secant(moved, value, step);
        double fine = secant(moved, value, step / 2);
        double noise = RESOLVED * (mapped.isLogarithmic() ? value : 1) / step;
        boolean converged = !Double.isNaN(value) && Math.abs(fine - coarse) <= AGREEMENT * Math.abs(fine) + noise;
        return new MapSlope(
                input, converged ? OptionalDouble.of(Math.abs(fine) > noise ? fine : 0) : OptionalDouble.empty());
    }

    /** Across the cursor, or to one side of it at the end of an input's range. */
    private static double secant(DoubleUnaryOperator moved, double value, double step) {
        double before = moved.applyAsDouble(-step);
        double after = moved.applyAsDouble(step);
        if (Double.isNaN(before)) {
            return (after - value) / step;
        }
        return Double.isNaN(after) ? (value - before) / step : (after - before) / (2 * step);
    }
}
