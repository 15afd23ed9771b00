package gaspocket.study.result;

import gaspocket.errors.Reason;
import gaspocket.physics.Streaming;
import gaspocket.rules.Feature;
import gaspocket.rules.Input;
import gaspocket.solver.streaming.StreamingPattern;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.Tracers;
import gaspocket.study.session.Cap;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Optional;

/** What the Streaming view shows. */
public record StreamingResult(Drive drive, JetCurve curve, Resonances resonances, Answer<Driven> driven)
        implements Solved {
    /** The streaming at the session's drive. */
    public record Driven(Streaming streaming, Streaming.Vortex vortex, Tracers tracers) {}

    /** The picture, with as much of the curve as is known. What has no streaming at any frequency is refused. */
    public static StreamingResult solve(SolveRequest request) {
        Drive drive = Drive.of(request);
        Answer<Driven> driven = Answer.of(() -> {
            Streaming streaming = request.solver().streaming(request.pocket(), drive.omega());
            Tracers tracers = request.recent()
                    .tracers
                    .get(
                            keyOf(request, drive.omega()),
                            key -> new Tracers(StreamingPattern.of(key), Cap.of(request.pocket())));
            return new Driven(streaming, streaming.vortex(), tracers);
        });
        JetCurve curve = JetCurve.of(request);
        if (driven.refusal().isPresent()) {
            // The slowest drive on the chart is the easiest to resolve. If it is refused too, there is no curve, and
            // the frequency is not the cause.
            Answer.of(() -> request.solver()
                            .streaming(request.pocket(), curve.range().min()))
                    .require();
        }
        return new StreamingResult(drive, curve, Resonances.of(request), driven);
    }

    static StreamingPattern.Key keyOf(SolveRequest request, double omega) {
        return request.session().streamingKey(Feature.ofModel(request.get(Settings.MODEL)), omega);
    }

    @Override
    public SolveRequest request() {
        return drive.tuned();
    }

    @Override
    public boolean isComplete() {
        return curve.samples().isComplete();
    }

    /** This result with its curve filled in by one more step. */
    public StreamingResult refined() {
        return new StreamingResult(drive, JetCurve.of(request()), resonances, driven);
    }

    /** The m/s for a unit of speed, at the session's sound pressure. */
    public double speedScale() {
        return request().session().speedScale(request().get(Settings.SOUND_PRESSURE));
    }

    /** The real seconds that the tracers' loop stands for. */
    public double secondsPerLoop(Driven at) {
        return at.tracers.loopTime()
                * Math.abs(at.tracers.jet() / at.streaming.jet())
                * request().get(Input.RADIUS)
                / speedScale();
    }

    @Override
    public Optional<Reason> refusal() {
        return driven.refusal();
    }

    /** Those on the picture. {@link JetLine} has the chart's. */
    @Override
    public List<Remark> remarks() {
        return Remark.joined(
                Remark.warnings(driven.value()
                        .map(at -> Reason.behind(at.streaming.warnings(request().get(Settings.SOUND_PRESSURE))))
                        .orElse(List.of())),
                drive.remarks());
    }
}
