package gaspocket.study.result;

import gaspocket.errors.Note;
import gaspocket.physics.Pocket;
import gaspocket.physics.Response;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.DrivenMotion;
import gaspocket.study.session.Settings;
import java.util.stream.Stream;

/**
 * One pit of a {@link ResponseResult}.
 *
 * @param isPin false for the pocket under the sliders
 * @param driven its motion at the drive
 */
public record PitResponse(DrivenPit pit, String name, boolean isPin, ResponseCurve curve, Answer<Response> driven) {
    /** The request with this pit's inputs. */
    public SolveRequest request() {
        return pit.request();
    }

    /** The motion at the drive, as far as it has converged. */
    public DrivenMotion motion() {
        return DrivenMotion.of(driven);
    }

    /** The m for a unit of its elevation, at the session's sound pressure. */
    public double elevationScale() {
        return request().session().elevationScale(request().get(Settings.SOUND_PRESSURE));
    }

    /** The m/s for a unit of its streaming speed, likewise. */
    public double speedScale() {
        return request().session().speedScale(request().get(Settings.SOUND_PRESSURE));
    }

    /** Why it is missing from a comparison, if its answer at the drive is refused. */
    Stream<Remark> remarkOn(Answer<?> atDrive) {
        return atDrive.refusal().stream().map(refusal -> Remark.leftOut(Note.PIT_HAS_NO_ANSWER.of(name, refusal)));
    }

    /** What its ω is multiplied by to give that of another pocket. */
    public double omegaIn(Pocket other) {
        return request().pocket().rate() / other.rate();
    }
}
