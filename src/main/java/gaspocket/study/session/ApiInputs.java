package gaspocket.study.session;

import gaspocket.physics.Fit;
import gaspocket.physics.FitResult;
import gaspocket.physics.Mode;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import gaspocket.rules.Input;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;

/** How the public API takes a row of {@link Input}. It has a {@link Parameter} for each input of a pocket, and methods of their own for the pitch. */
public final class ApiInputs {
    private ApiInputs() {}

    /** For an input of the pocket. */
    public static Parameter parameter(Input input) {
        return Parameter.valueOf(input.name());
    }

    public static Fit varying(Fit fit, Input input) {
        return input == Input.PITCH ? fit.varyingPitch() : fit.varying(parameter(input));
    }

    public static FitResult.Estimate estimate(FitResult result, Input input) {
        return input == Input.PITCH ? result.pitch() : result.estimate(parameter(input));
    }

    /**
     * The mode that an input puts at a frequency.
     *
     * @param number of the mode; empty for the loudest
     */
    public static Mode design(
            Solver solver,
            Pocket start,
            Input input,
            DoubleFunction<Pocket> pockets,
            OptionalInt number,
            double hertz) {
        if (input == Input.PITCH) {
            return solver.designPitch(start, number, hertz);
        }
        return number.isPresent()
                ? solver.design(start, parameter(input), pockets, number.getAsInt(), hertz)
                : solver.designLoudest(start, parameter(input), pockets, hertz);
    }
}
