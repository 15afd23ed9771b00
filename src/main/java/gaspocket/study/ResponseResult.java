package gaspocket.study;

import gaspocket.errors.UserFacingException;
import gaspocket.numerics.BoundedCache;
import gaspocket.physics.Pocket;
import gaspocket.physics.Response;
import java.util.List;
import java.util.Optional;

/**
 * A response curve, and the motion at the session's drive.
 *
 * @param driven absent when {@code obstacle} says why the drive has no answer
 */
public record ResponseResult(Study study, ResponseCurve curve, Optional<Response> driven, String obstacle) {
    /** Tuning the drive must not compute the curve again. */
    private static final BoundedCache<List<Object>, ResponseCurve> RECENT = new BoundedCache<>(2);

    public static ResponseResult solve(Study study) {
        List<Object> state = List.of(
                study.method(),
                study.pocket(),
                study.get(Settings.MODEL),
                study.get(Settings.THERMAL),
                study.get(Settings.RADIATION));
        ResponseCurve curve = RECENT.get(state, missing -> new ResponseCurve(study));
        try {
            return new ResponseResult(
                    study, curve, Optional.of(study.solver().response(study.pocket(), omega(study.session()))), "");
        } catch (UserFacingException noAnswer) {
            return new ResponseResult(study, curve, Optional.empty(), noAnswer.getMessage());
        }
    }

    /** The dimensionless ω of a session's drive. */
    public static double omega(Session session) {
        return session.get(Settings.DRIVE) / hertzPerOmega(session.pocket());
    }

    public static double hertzPerOmega(Pocket pocket) {
        return pocket.rate() / (2 * Math.PI);
    }

    public List<String> warnings() {
        return driven.map(response -> response.warnings(study.get(Settings.SOUND_PRESSURE)))
                .orElse(List.of());
    }
}
