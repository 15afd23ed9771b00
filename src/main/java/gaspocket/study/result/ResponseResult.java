package gaspocket.study.result;

import gaspocket.errors.UserFacingException;
import gaspocket.physics.Pocket;
import gaspocket.physics.Response;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Optional;

/**
 * A response curve, and the motion at the session's drive.
 *
 * @param driven absent when {@code failureReason} says why the drive has no answer
 */
public record ResponseResult(
        SolveRequest request, ResponseCurve curve, Optional<Response> driven, String failureReason) {
    /** The drive is no part of it. A measured sweep widens the curve's range. */
    record Key(SolveRequest.PhysicalState state, Measurement measured) {}

    public static ResponseResult solve(SolveRequest request) {

        ResponseCurve curve = request.recent()
                .responseCurves
                .get(
                        new Key(request.physicalState(), request.get(Settings.MEASUREMENT)),
                        missing -> new ResponseCurve(request));
        try {
            return new ResponseResult(
                    request,
                    curve,
                    Optional.of(request.solver().response(request.pocket(), omega(request.session()))),
                    "");
        } catch (UserFacingException noAnswer) {
            return new ResponseResult(request, curve, Optional.empty(), noAnswer.getMessage());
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
        return driven.map(response -> response.warnings(request.get(Settings.SOUND_PRESSURE)))
                .orElse(List.of());
    }
}
