package gaspocket.study.fit;

import gaspocket.physics.Fit;
import gaspocket.physics.FitResult;
import gaspocket.study.session.PocketInput;
import gaspocket.units.Quantity;
import java.util.List;
import java.util.Optional;

/** What a user can have a fit vary. */
public enum FitVariable {
    BULGE,
    RADIUS,
    DEPTH,
    SURFACE_TENSION,
    VISCOSITY,
    PRESSURE,
    KAPPA,
    /** Of an array. */
    PITCH;

    /** The pocket's input of the same name; empty for the pitch. */
    public Optional<PocketInput> input() {
        return this == PITCH ? Optional.empty() : Optional.of(PocketInput.valueOf(name()));
    }

    /** The pocket's inputs among some variables. */
    public static List<PocketInput> inputsOf(List<FitVariable> variables) {
        return variables.stream().flatMap(variable -> variable.input().stream()).toList();
    }

    public String label() {
        return input().map(PocketInput::label).orElse("Pitch");
    }

    /** Its name in a table, where the value is SI. */
    public String column() {
        return input().map(PocketInput::column).orElse("pitch_m");
    }

    Fit variedIn(Fit fit) {
        return input().map(input -> fit.varying(input.parameter())).orElseGet(fit::varyingPitch);
    }

    public FitResult.Estimate estimateIn(FitResult result) {
        return input().map(input -> result.estimate(input.parameter())).orElseGet(result::pitch);
    }

    /** The unit in which the window shows a value. */
    Quantity.Unit unit() {
        return input().orElse(PocketInput.RADIUS).shownUnit();
    }
}
