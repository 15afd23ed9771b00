package gaspocket.study.result;

import gaspocket.errors.Caution;
import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.physics.Mode;
import gaspocket.physics.PitArray;
import gaspocket.physics.Solver;
import gaspocket.rules.Input;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.ApiInputs;
import gaspocket.study.session.FollowedMode;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * The pocket that reaches a session's target frequency.
 *
 * @param warnings a remark if sound drives another mode more strongly, then the mode's validity warnings
 */
public record DesignResult(Mode mode, List<Reason> warnings) {
    /** The inputs that the request holds keep their values while another is varied. */
    public static DesignResult solve(SolveRequest request, double hertz) {
        boolean loudest = request.get(Settings.DESIGN_LOUDEST);
        int number = request.get(Settings.DESIGN_MODE);
        Solver alone = loudest ? request.solver() : request.solverFor(number);
        Solver solver = request.get(Settings.DESIGN_IN_ARRAY) ? alone.withArray(request.get(Settings.ARRAY)) : alone;
        Input vary = request.get(Settings.DESIGN_VARY);
        Mode mode = ApiInputs.design(
                solver,
                request.pocket(),
                vary,
                value -> request.at(vary, value).pocket(),
                loudest ? OptionalInt.empty() : OptionalInt.of(number),
                hertz);
        return new DesignResult(
                mode,
                Stream.concat(
                                loudest ? Stream.empty() : louderMode(request, mode).stream(),
                                Reason.behind(mode.warnings()).stream())
                        .toList());
    }

    /** The pocket that was found, in its array if it has one. */
    public Session found() {
        return Session.of(mode);
    }

    /** The value that was found, with its name: "Radius 9.395 µm". */
    public String answer(Input vary) {
        return vary.label() + " " + vary.format(found());
    }

    /** A session with the value that was found, and the pitch at which it was found. Its drive is the target, unless it follows a mode. */
    public Session appliedTo(Session session) {
        Input vary = session.get(Settings.DESIGN_VARY);
        Session driven = session.get(Settings.DRIVE_FOLLOWS) == FollowedMode.NONE
                ? session.with(Settings.DRIVE, session.get(Settings.DESIGN_TARGET))
                : session;
        Session sized = driven.with(vary, found().get(vary));
        return mode.array().map(array -> sized.with(Input.PITCH, array.pitch())).orElse(sized);
    }

    /** The default method decides, since a short series of the user's may not hold the loudest mode. */
    private static Optional<Reason> louderMode(SolveRequest request, Mode designed) {
        Answer<Optional<Reason>> louder = Answer.of(() -> {
            Solver plain = SolveRequest.forFile(request.session()).solver();
            int pattern = designed.array().map(PitArray::pattern).orElse(0);
            return designed.array()
                    .map(plain::withArray)
                    .orElse(plain)
                    .loudest(designed.pocket())
                    .filter(loudest -> designed.azimuthal() > 0 || pattern > 0 || loudest.number() != designed.number())
                    .map(loudest -> Caution.ANOTHER_MODE_IS_LOUDER.of(
                            "Mode " + designed.number()
                                    + (designed.azimuthal() > 0 ? " with m = " + designed.azimuthal() : "")
                                    + (pattern > 0 ? " of pattern " + pattern : ""),
                            loudest.number(),
                            Quantity.FREQUENCY.amount(loudest.frequency(), 3)));
        });
        return louder.value().orElseGet(() -> louder.refusal().map(Note.LOUDEST_MODE_MAY_BE_ANOTHER::of));
    }
}
