package gaspocket.study.result;

import gaspocket.errors.Reason;
import gaspocket.numerics.Interval;
import gaspocket.physics.Pocket;
import gaspocket.physics.Streaming;
import gaspocket.rules.Feature;
import gaspocket.rules.Input;
import gaspocket.solver.streaming.StreamingPattern;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.Gaps;
import gaspocket.study.sampling.Tracers;
import gaspocket.study.session.Cap;
import gaspocket.study.session.Pits;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the Streaming view shows: the flow over the pocket, and the jet of each pit against the frequency.
 *
 * @param curves for each pit of {@code motion}
 * @param lines likewise
 * @param gaps why the lines have no value in places
 */
public record StreamingResult(
        ResponseResult motion, List<JetCurve> curves, List<JetLine> lines, List<Remark> gaps, Answer<Driven> driven)
        implements Solved {
    /** The streaming at the session's drive. */
    public record Driven(Streaming streaming, Streaming.Vortex vortex, Tracers tracers) {}

    /** The picture, with as much of the curves as is known. What has no streaming at any frequency is refused. */
    public static StreamingResult solve(SolveRequest request) {
        Drive drive = Drive.of(request);
        DrivenPit own = DrivenPit.allOf(drive.tuned()).get(new Pits(request.session()).place());
        Answer<Driven> driven = Answer.of(() -> {
            Streaming streaming = own.streaming(drive.omega());
            Tracers tracers = request.recent()
                    .tracers
                    .get(
                            keyOf(request, drive.omega()),
                            key -> new Tracers(StreamingPattern.of(key), Cap.of(request.pocket())));
            return new Driven(streaming, streaming.vortex(), tracers);
        });

        if (driven.refusal().isPresent()) {
            // The slowest drive on the chart is the easiest to resolve. If it is refused too, there is no curve, and
            // the frequency is not the cause.
            Answer.of(() -> own.streaming(JetCurve.rangeOf(request.session()).min()))
                    .require();
        }
        JetCurve.refine(request);
        return of(ResponseResult.solve(drive, true), driven);
    }

    private static StreamingResult of(ResponseResult motion, Answer<Driven> driven) {
        Pocket pocket = motion.request().pocket();
        List<JetCurve> curves =
                motion.pits().stream().map(pit -> JetCurve.known(pit.request())).toList();
        Gaps gaps = new Gaps();
        List<JetLine> lines = IntStream.range(0, curves.size())
                .mapToObj(i -> JetLine.of(motion.pits().get(i), curves.get(i), pocket, gaps))
                .toList();
        return new StreamingResult(
                motion,
                curves,
                lines,
                Remark.ofGaps(gaps, omega -> Drive.place(omega, pocket), Optional.empty()),
                driven);
    }

    static StreamingPattern.Key keyOf(SolveRequest request, double omega) {
        return request.session().streamingKey(Feature.ofModel(request.get(Settings.MODEL)), omega);
    }

    @Override
    public SolveRequest request() {
        return motion.request();
    }

    public Resonances resonances() {
        return motion.curve().resonances();
    }

    @Override
    public boolean isComplete() {
        return curves.stream().allMatch(curve -> curve.samples().isComplete());
    }

    /** At how many frequencies a jet has been solved. */
    public int solvedCount() {
        return curves.stream()
                .mapToInt(curve -> curve.samples().samples().size())
                .sum();
    }

    /** This result with one curve filled in by one more step. The pocket's comes first. Only one geometry stays factored, so they do not take turns. */
    public StreamingResult refined() {
        Stream.concat(Stream.of(motion.own()), motion.pins().stream())
                .map(PitResponse::request)
                .filter(pit -> !JetCurve.known(pit).samples().isComplete())
                .findFirst()
                .ifPresent(JetCurve::refine);
        return of(motion, driven);
    }

    /** A pit's signed jet at the drive, in m/s; NaN if it is not known. The pocket's is solved, and a pin's is read from its curve once that is complete. */
    public double jetAtDrive(PitResponse pit) {
        JetCurve curve = curves.get(motion.pits().indexOf(pit));
        Answer<Double> jet = pit.isPin()
                ? pit.driven()
                        .map(response -> curve.samples().isComplete()
                                ? curve.at(response.omega(), JetCurve.swing(response))
                                : Double.NaN)
                : driven.map(at -> at.streaming.jet());
        return pit.speedScale() * jet.value().orElse(Double.NaN);
    }

    /** By the speed of each jet. */
    public Optional<Ranking> ranking() {
        return Ranking.of(motion.pits(), pit -> Math.abs(jetAtDrive(pit)));
    }

    /** The ω that its chart covers. */
    public Interval range() {
        return ResponseCurve.Span.ofAll(IntStream.range(0, curves.size())
                .mapToObj(i -> {
                    PitResponse pit = motion.pits().get(i);
                    return new ResponseCurve.Span(
                                    curves.get(i).range(), pit.curve().span().resonant())
                            .times(pit.omegaIn(request().pocket()));
                })
                .toList());
    }

    /** The m/s for a unit of speed, at the session's sound pressure. */
    public double speedScale() {
        return motion.own().speedScale();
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

    @Override
    public List<Remark> remarks() {
        return Remark.joined(
                Remark.warnings(driven.value()
                        .map(at -> Reason.behind(at.streaming.warnings(request().get(Settings.SOUND_PRESSURE))))
                        .orElse(List.of())),
                motion.drive().remarks());
    }

    @Override
    public List<Remark> remarksOnCharts() {
        return Remark.joined(
                motion.leftOut(), gaps, resonances().remarks(), motion.drive().offChart(range()));
    }
}
