package gaspocket.study.result;

import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.numerics.Interval;
import gaspocket.physics.Response;
import gaspocket.rules.Feature;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.DrivenMotion;
import gaspocket.study.sampling.Gaps;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.Pits;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * The response of the pocket and of each pin: a curve, and the motion at the session's drive. An ω is the pocket's.
 *
 * @param pits in the order of their row
 * @param leftOut why a pin is not among them
 */
public record ResponseResult(Drive drive, List<PitResponse> pits, List<Remark> leftOut) implements Solved {
    /** The drive is no part of it. A measured sweep widens the curves' range. */
    record Key(
            List<SolveRequest.PhysicalState> states,
            double pitch,
            Measurement measured,
            boolean exact,
            boolean forJet) {}

    /** A pocket that has no response at any frequency is refused, and so is a wall with such a pit in it. */
    public static ResponseResult solve(SolveRequest request) {
        return solve(Drive.of(request), false);
    }

    static ResponseResult solve(Drive drive, boolean forJet) {
        Pits row = new Pits(drive.tuned().session());
        List<String> names = row.names();
        List<PitResponse> pits = new ArrayList<>();
        List<Remark> leftOut = new ArrayList<>();
        List<Answer<Response>> driven = List.of();
        for (DrivenPit pit : DrivenPit.allOf(drive.tuned())) {
            String name = names.get(pit.place());
            boolean isPin = pit.place() != row.place();
            Answer<ResponseCurve> curve = Answer.of(() -> curveOf(pit, forJet));
            if (curve.refusal().isPresent() && isPin && !row.areInOneWall()) {
                leftOut.add(Remark.leftOut(
                        Note.CURVES_LEFT_OUT.of(name, curve.refusal().get())));
                continue;
            }
            if (pit.index() == 0) {
                driven = pit.coupled().responses(Drive.omega(pit.request().session()));
            }
            pits.add(new PitResponse(pit, name, isPin, curve.orThrow(), driven.get(pit.index())));
        }
        return new ResponseResult(drive, List.copyOf(pits), List.copyOf(leftOut));
    }

    private static ResponseCurve curveOf(DrivenPit pit, boolean forJet) {
        SolveRequest request = pit.request();
        if (forJet) {
            request.features().with(Feature.STREAMING).require();
        }
        Key key = new Key(
                pit.coupled().pits().stream().map(SolveRequest::physicalState).toList(),
                pit.coupled().pitch(),
                request.get(Settings.MEASUREMENT),
                request.exact(),
                forJet);
        return request.recent()
                .responseCurves
                .get(key, missing -> ResponseCurve.of(pit.coupled(), forJet))
                .get(pit.index());
    }

    @Override
    public SolveRequest request() {
        return drive.tuned();
    }

    /** The pocket under the sliders. */
    public PitResponse own() {
        return pits.stream().filter(pit -> !pit.isPin()).findFirst().orElseThrow();
    }

    public List<PitResponse> pins() {
        return pits.stream().filter(PitResponse::isPin).toList();
    }

    /** In the order in which they are drawn, so that the pocket lies on top. */
    public List<PitResponse> pinsThenOwn() {
        return Stream.concat(pins().stream(), Stream.of(own())).toList();
    }

    /** The pocket's curve. */
    public ResponseCurve curve() {
        return own().curve();
    }

    /** The pocket's motion at the drive. */
    public Answer<Response> driven() {
        return own().driven();
    }

    /** The same, as far as it has converged. */
    public DrivenMotion motion() {
        return own().motion();
    }

    public boolean isInOneWall() {
        return own().pit().coupled().pits().size() > 1;
    }

    /** By how far each centre swings. */
    public Optional<Ranking> ranking() {
        return Ranking.of(
                pits,
                pit -> pit.elevationScale()
                        * pit.motion().centre().value().orElse(Complex.NaN).abs());
    }

    /** The phrases of a caption. For a picture of every pit, they list only what the pits share. */
    public List<String> description(boolean ofEveryPit) {
        Session session = request().session();
        List<String> phrases = request()
                .description(input -> !ofEveryPit
                        || pins().stream()
                                .allMatch(
                                        pin -> session.agreesWith(pin.request().session(), input)));
        return isInOneWall()
                ? Stream.concat(
                                phrases.stream(),
                                Stream.of(pits.size() + " pits in one wall, "
                                        + Quantity.LENGTH.format(session.get(Settings.WALL_PITCH), 4) + " apart"))
                        .toList()
                : phrases;
    }

    /** The ω that its charts cover. */
    public Interval range() {
        return ResponseCurve.Span.ofAll(pits.stream()
                .map(pit -> pit.curve().span().times(pit.omegaIn(request().pocket())))
                .toList());
    }

    @Override
    public Optional<Reason> refusal() {
        return motion().centre().refusal();
    }

    @Override
    public List<Remark> remarks() {
        MergedWarnings warnings = new MergedWarnings();
        pits.forEach(pit -> warnings.add(pit.driven()
                .value()
                .map(response -> response.warnings(request().get(Settings.SOUND_PRESSURE)))
                .orElseGet(() -> pit.curve().atRest().warnings(0))));
        return Remark.joined(Remark.warnings(warnings.reasons()), drive.remarks());
    }

    @Override
    public List<Remark> remarksOnCharts() {
        List<Remark> unmarked = curve().resonances().remarks();
        // The pocket's refusal is shown already, and in a wall it is every pit's.
        List<Remark> unanswered = isInOneWall()
                ? List.of()
                : pins().stream()
                        .flatMap(pin -> pin.remarkOn(pin.motion().centre()))
                        .toList();
        return Remark.joined(
                leftOut,
                unanswered,
                Remark.ofGaps(gaps(), omega -> Drive.place(omega, request().pocket()), Optional.empty()),
                unmarked.isEmpty() ? unnamedLoudest() : unmarked,
                drive.offChart(shown()));
    }

    /** Where the charts have no value. */
    public Gaps gaps() {
        Gaps gaps = new Gaps();
        Interval shown = shown();
        for (PitResponse pit : pits) {
            double ratio = pit.omegaIn(request().pocket());
            pit.curve()
                    .addTo(
                            gaps,
                            new Interval(shown.min() / ratio, shown.max() / ratio),
                            pit.isPin() ? pit.name() : "",
                            ratio);
        }
        return gaps;
    }

    private Interval shown() {
        return request().overrides().shown().filter(typed -> typed.min() > 0).orElseGet(this::range);
    }

    private List<Remark> unnamedLoudest() {
        return curve().loudest().refusal().stream()
                .filter(refusal -> !curve().resonances().areOverdamped())
                .map(refusal -> Remark.leftOut(Note.LOUDEST_MODE_NOT_KNOWN.of(refusal)))
                .toList();
    }
}
