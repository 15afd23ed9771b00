package gaspocket.study.result;

import gaspocket.errors.NotConvergedException;
import gaspocket.physics.Mode;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.study.session.Settings;
import gaspocket.units.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * The pocket that reaches a session's target frequency.
 *
 * @param warnings a remark if sound drives another mode more strongly, then the mode's validity warnings
 */
public record DesignResult(Mode mode, List<String> warnings) {
    /** {@code pockets} gives the pocket for each value of the input that is varied. */
    public static DesignResult solve(SolveRequest request, double hertz, DoubleFunction<Pocket> pockets) {
        Parameter vary = request.get(Settings.DESIGN_VARY).parameter();
        if (request.get(Settings.DESIGN_LOUDEST)) {
            Mode mode = request.solver().designLoudest(request.pocket(), vary, pockets, hertz);
            return new DesignResult(mode, mode.warnings());
        }
        int number = request.get(Settings.DESIGN_MODE);
        Mode mode = request.solverFor(number).design(request.pocket(), vary, pockets, number, hertz);
        return new DesignResult(
                mode,
                Stream.concat(louderMode(request, mode).stream(), mode.warnings().stream())
                        .toList());
    }

    /** The default method decides, since a short series of the user's may not hold the loudest mode. */
    private static Optional<String> louderMode(SolveRequest request, Mode designed) {
        try {
            return SolveRequest.forFile(request.session())
                    .solver()
                    .loudest(designed.pocket())
                    .filter(loudest -> designed.azimuthal() > 0 || loudest.number() != designed.number())
                    .map(loudest -> "Mode " + designed.number()
                            + (designed.azimuthal() > 0 ? " with m = " + designed.azimuthal() : "")
                            + " is not the loudest: sound drives this pocket most strongly in mode " + loudest.number()
                            + ", at " + Quantity.FREQUENCY.format(loudest.frequency(), 3) + ".");
        } catch (NotConvergedException unknown) {
            return Optional.of("The loudest mode of this pocket could not be found, so it may be another.");
        }
    }
}
