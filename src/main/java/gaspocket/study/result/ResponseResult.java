package gaspocket.study.result;

import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.numerics.Interval;
import gaspocket.physics.Response;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.DrivenMotion;
import gaspocket.study.sampling.Gaps;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Optional;

/** A response curve, and the motion at the session's drive. */
public record ResponseResult(Drive drive, ResponseCurve curve, Answer<Response> driven) implements Solved {
    /** The drive is no part of it. A measured sweep widens the curve's range. */
    record Key(SolveRequest.PhysicalState state, Measurement measured, boolean exact) {}

    /** What has no response at any frequency is refused. */
    public static ResponseResult solve(SolveRequest request) {
        ResponseCurve curve = request.recent()
                .responseCurves
                .get(
                        new Key(request.physicalState(), request.get(Settings.MEASUREMENT), request.exact()),
                        missing -> new ResponseCurve(request));
        Drive drive = Drive.of(request);
        return new ResponseResult(
                drive, curve, Answer.of(() -> request.solver().response(request.pocket(), drive.omega())));
    }

    @Override
    public SolveRequest request() {
        return drive.tuned();
    }

    /** The motion at the drive, as far as it has converged. */
    public DrivenMotion motion() {
        return DrivenMotion.of(driven);
    }

    @Override
    public Optional<Reason> refusal() {
        return motion().centre().refusal();
    }

    @Override
    public List<Remark> remarks() {
        List<String> warnings = driven.value()
                .map(response -> response.warnings(request().get(Settings.SOUND_PRESSURE)))
                .orElseGet(() -> curve.atRest().warnings(0));
        return Remark.joined(Remark.warnings(Reason.behind(warnings)), drive.remarks());
    }

    @Override
    public List<Remark> remarksOnCharts() {
        List<Remark> unmarked = curve.resonances().remarks();
        return Remark.joined(
                Remark.ofGaps(gaps(), omega -> Drive.place(omega, request().pocket()), Optional.empty()),
                unmarked.isEmpty() ? unnamedLoudest() : unmarked,
                drive.offChart(shown()));
    }

    /** Where the charts have no value. */
    public Gaps gaps() {
        return curve.gaps(shown());
    }

    private Interval shown() {
        return request().overrides().shown().filter(typed -> typed.min() > 0).orElse(curve.range());
    }

    private List<Remark> unnamedLoudest() {
        return curve.loudest().refusal().stream()
                .filter(refusal -> !curve.resonances().areOverdamped())
                .map(refusal -> Remark.leftOut(Note.LOUDEST_MODE_NOT_KNOWN.of(refusal)))
                .toList();
    }
}
