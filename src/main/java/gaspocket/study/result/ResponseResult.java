package gaspocket.study.result;

import gaspocket.numerics.Interval;
import gaspocket.physics.Response;
import gaspocket.study.sampling.Answer;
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

    @Override
    public List<Remark> remarks() {
        return remarks(Optional.empty());
    }

    /** For a chart that may show other ω than the curve's own. */
    public List<Remark> remarks(Optional<Interval> shown) {
        List<Remark> unmarked = curve.resonances().remarks();
        return Remark.joined(
                Remark.inPlaceOfFigure(driven, request().session()),
                Remark.warnings(driven.value()
                        .map(response -> response.warnings(request().get(Settings.SOUND_PRESSURE)))
                        .orElse(List.of())),
                curve.gaps(shown).remarksAgainstDrive(request().pocket()),
                unmarked.isEmpty() ? unnamedLoudest() : unmarked,
                drive.remarks(),
                drive.offChart(shown.orElse(curve.range()), curve.resonances()));
    }

    private List<Remark> unnamedLoudest() {
        return curve.loudest().refusal().stream()
                .filter(refusal -> !curve.resonances().areOverdamped())
                .map(refusal -> Remark.leftOut("The loudest mode is not known", refusal))
                .toList();
    }
}
