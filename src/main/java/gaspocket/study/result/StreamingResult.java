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
 * @param ofPins the streaming of the first pins at the drive. Each takes a step of its own, so that a drag waits only for the pocket's
 */
public record StreamingResult(
        ResponseResult motion,
        List<JetCurve> curves,
        List<JetLine> lines,
        List<Remark> gaps,
        Answer<Driven> driven,
        List<Answer<Streaming>> ofPins)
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
        return of(ResponseResult.solve(drive, true), driven, List.of());
    }

    private static StreamingResult of(ResponseResult motion, Answer<Driven> driven, List<Answer<Streaming>> ofPins) {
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
                driven,
                ofPins);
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
        return ofPins.size() == motion.pins().size()
                && curves.stream().allMatch(curve -> curve.samples().isComplete());
    }

    /** At how many frequencies a jet has been solved. */
    public int solvedCount() {
        return curves.stream()
                .mapToInt(curve -> curve.samples().samples().size())
                .sum();
    }

    /**
     * This result one step further: with one more pin solved at the drive or, once all are, with more of one curve. The pocket's curve comes
     * first. Only one geometry stays factored, so the curves do not take turns.
     */
    public StreamingResult refined() {
        if (ofPins.size() < motion.pins().size()) {
            PitResponse pin = motion.pins().get(ofPins.size());
            Answer<Streaming> next = Answer.of(
                    () -> pin.pit().streaming(Drive.omega(pin.request().session())));
            return new StreamingResult(
                    motion,
                    curves,
                    lines,
                    gaps,
                    driven,
                    Stream.concat(ofPins.stream(), Stream.of(next)).toList());
        }
        Stream.concat(Stream.of(motion.own()), motion.pins().stream())
                .map(PitResponse::request)
                .filter(pit -> !JetCurve.known(pit).samples().isComplete())
                .findFirst()
                .ifPresent(JetCurve::refine);
        return of(motion, driven, ofPins);
    }

    /** A pit's signed jet at the drive, in m/s; NaN if it is not known. Until a pin's has been solved, it is read from its curve, if that is complete. */
    public double jetAtDrive(PitResponse pit) {
        JetCurve curve = curves.get(motion.pits().indexOf(pit));
        int pin = motion.pins().indexOf(pit);
        Answer<Double> jet = pin >= ofPins.size()
                ? pit.driven()
                        .map(response -> curve.samples().isComplete()
                                ? curve.at(response.omega(), JetCurve.swing(response))
                                : Double.NaN)
                : (pit.isPin() ? ofPins.get(pin) : driven.map(Driven::streaming)).map(Streaming::jet);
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
        MergedWarnings warnings = new MergedWarnings();
        Stream.concat(Stream.of(driven.map(Driven::streaming)), ofPins.stream())
                .flatMap(answer -> answer.value().stream())
                .forEach(streaming -> warnings.add(streaming.warnings(request().get(Settings.SOUND_PRESSURE))));
        return Remark.joined(Remark.warnings(warnings.reasons()), motion.drive().remarks());
    }

    @Override
    public List<Remark> remarksOnCharts() {
        List<Remark> unanswered = IntStream.range(0, ofPins.size())
                .boxed()
                .flatMap(pin -> motion.pins().get(pin).remarkOn(ofPins.get(pin)))
                .toList();
        return Remark.joined(
                motion.leftOut(),
                unanswered,
                gaps,
                resonances().remarks(),
                motion.drive().offChart(range()));
    }
}
