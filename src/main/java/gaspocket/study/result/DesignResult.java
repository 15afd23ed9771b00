package gaspocket.study.result;

import gaspocket.errors.UserFacingException;
import gaspocket.physics.Mode;
import gaspocket.physics.PitArray;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import gaspocket.study.session.PocketInput;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.study.session.Variable;
import gaspocket.units.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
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
        boolean loudest = request.get(Settings.DESIGN_LOUDEST);
        int number = request.get(Settings.DESIGN_MODE);
        Solver alone = loudest ? request.solver() : request.solverFor(number);
        Solver solver = request.get(Settings.DESIGN_IN_ARRAY) ? alone.withArray(request.get(Settings.ARRAY)) : alone;
        Mode mode = request.get(Settings.DESIGN_VARY)
                .input()
                .map(PocketInput::parameter)
                .map(vary -> loudest
                        ? solver.designLoudest(request.pocket(), vary, pockets, hertz)
                        : solver.design(request.pocket(), vary, pockets, number, hertz))
                .orElseGet(() -> solver.designPitch(
                        request.pocket(), loudest ? OptionalInt.empty() : OptionalInt.of(number), hertz));
        return new DesignResult(
                mode,
                Stream.concat(loudest ? Stream.empty() : louderMode(request, mode).stream(), mode.warnings().stream())
                        .toList());
    }

    /** The value that was found, with its name: "Radius 9.395 µm". */
    public String answer(Variable vary) {
        return vary.input()
                .map(input -> input.label() + " " + input.format(mode.pocket()))
                .orElseGet(() -> "Pitch "
                        + Quantity.LENGTH.format(mode.array().orElseThrow().pitch(), 4));
    }

    /** The same mode with radiated sound, for an array that was designed without it. Pits in phase radiate far more than one does. */
    public Optional<Mode> radiating(SolveRequest request) {
        return mode.array()
                .filter(array -> !request.get(Settings.RADIATION))
                .flatMap(array -> SolveRequest.attempt(() -> request.solverFor(mode.number())
                        .withRadiation(true)
                        .withArray(array)
                        .mode(mode.pocket(), mode.number())))
                .filter(radiating -> !radiating.isOverdamped());
    }

    /** A session with the value that was found, and with the array in which it was found. */
    public Session appliedTo(Session session) {
        Session sized = session.get(Settings.DESIGN_VARY)
                .input()
                .map(input -> session.with(input, input.valueIn(mode.pocket())))
                .orElse(session);
        return mode.array()
                .map(array ->
                        sized.with(Settings.ARRAY, sized.get(Settings.ARRAY).withPitch(array.pitch())))
                .orElse(sized);
    }

    /** The default method decides, since a short series of the user's may not hold the loudest mode. */
    private static Optional<String> louderMode(SolveRequest request, Mode designed) {
        try {
            Solver plain = SolveRequest.forFile(request.session()).solver();
            int pattern = designed.array().map(PitArray::pattern).orElse(0);
            return designed.array()
                    .map(plain::withArray)
                    .orElse(plain)
                    .loudest(designed.pocket())
                    .filter(loudest -> designed.azimuthal() > 0 || pattern > 0 || loudest.number() != designed.number())
                    .map(loudest -> "Mode " + designed.number()
                            + (designed.azimuthal() > 0 ? " with m = " + designed.azimuthal() : "")
                            + (pattern > 0 ? " of pattern " + pattern : "")
                            + " is not the loudest: sound drives this pocket most strongly in mode " + loudest.number()
                            + ", at " + Quantity.FREQUENCY.format(loudest.frequency(), 3) + ".");
        } catch (UserFacingException unknown) {
            return Optional.of("The loudest mode of this pocket could not be found, so it may be another.");
        }
    }
}
