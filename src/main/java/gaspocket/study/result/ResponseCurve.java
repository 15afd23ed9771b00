package gaspocket.study.result;

import gaspocket.numerics.Interval;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.physics.Response;
import gaspocket.rules.Input;
import gaspocket.study.result.ResponseSamples.Reading;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.DrivenMotion;
import gaspocket.study.sampling.Gaps;
import gaspocket.study.session.Cap;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** The driven response of one pit over a range of frequencies, with its resonances. It does not depend on the drive, and an ω is the pit's own. */
public final class ResponseCurve {
    /** No chart of a response goes beyond these ω. */
    static final Interval WIDEST = new Interval(0.002, 500);

    /** The ω at which a chart can end. There are few, so that the axis seldom changes during a drag. */
    private static final List<Double> ENDS = List.of(50.0, 200.0, WIDEST.max());

    /** A bulge or a neck is not resolved as far as the last end. */
    private static final double END_OF_SHAPED_PIT = ENDS.get(1);

    /** A chart ends this many times above its main resonance, where it can. */
    private static final double HEADROOM = 1.4;

    /** How many even points a chart adds to the samples, when it shows another range than theirs. */
    private static final int POINTS_OF_OTHER_RANGE = 80;

    private final ResponseSamples samples;
    private final int index;

    /** This pit's ω over that of the samples. */
    private final double ratio;

    private final boolean exact;
    private final Alone alone;
    private final Interval range;
    private final double[] omegas;

    /** What is known of a pit with no neighbours. */
    private record Alone(Response atRest, Resonances resonances, Answer<Mode> loudest, Span span) {
        static Alone of(SolveRequest request) {
            // What is refused at rest is refused at every frequency.
            Response atRest = request.solver().response(request.pocket(), 0);
            Resonances resonances = Resonances.of(request);
            Answer<Mode> loudest = resonances.loudest();
            // The gas alone resonates near ω² = 1.25 P.
            double resonant = Math.max(
                    loudest.value().map(Mode::omega).orElse(0.0),
                    Math.sqrt(1.25 * request.pocket().gasStiffness()));
            Interval range = request.widenedToSweep(new Interval(start(request), end(request, resonant)));
            return new Alone(atRest, resonances, loudest, new Span(range, resonant));
        }
    }

    /** The frequencies that a pit's chart covers, and that of its main resonance. */
    public record Span(Interval range, double resonant) {
        public Span times(double factor) {
            return new Span(new Interval(factor * range.min(), factor * range.max()), factor * resonant);
        }

        /** The range of a chart of several pits: what all of theirs have in common, widened as far as one of them goes to take in every resonance. */
        public static Interval ofAll(List<Span> spans) {
            DoubleSummaryStatistics starts =
                    spans.stream().mapToDouble(span -> span.range.min()).summaryStatistics();
            DoubleSummaryStatistics ends =
                    spans.stream().mapToDouble(span -> span.range.max()).summaryStatistics();
            DoubleSummaryStatistics resonances =
                    spans.stream().mapToDouble(Span::resonant).summaryStatistics();
            return new Interval(
                    Numbers.clamp(resonances.getMin() / 4, starts.getMin(), starts.getMax()),
                    Numbers.clamp(2 * resonances.getMax(), ends.getMin(), ends.getMax()));
        }
    }

    private ResponseCurve(ResponseSamples samples, CoupledPits coupled, int index, Alone alone) {
        this.samples = samples;
        this.index = index;
        this.alone = alone;
        ratio = coupled.omegaRatio(index);
        exact = coupled.pits().get(index).exact();
        omegas = samples.omegas().map(omega -> ratio * omega).toArray();
        range = new Interval(omegas[0], omegas[omegas.length - 1]);
        if (Arrays.stream(omegas).allMatch(omega -> at(omega).volume().value().isEmpty())) {
            // With no curve to draw, the first sample says why.
            at(omegas[0]).volume().require();
        }
    }

    /** The curve of each of some pits. A chart of the jet needs their swing, in place of their depinning pressure. */
    static List<ResponseCurve> of(CoupledPits coupled, boolean forJet) {
        List<Alone> pits = coupled.pits().stream().map(Alone::of).toList();
        Interval range = Span.ofAll(IntStream.range(0, pits.size())
                .mapToObj(pit -> pits.get(pit).span.times(1 / coupled.omegaRatio(pit)))
                .toList());
        ResponseSamples samples = new ResponseSamples(
                coupled, pits.stream().map(Alone::resonances).toList(), range, forJet);
        return IntStream.range(0, pits.size())
                .mapToObj(pit -> new ResponseCurve(samples, coupled, pit, pits.get(pit)))
                .toList();
    }

    /** The response of a viscous pocket falls off sooner, by a decade for each decade of Oh above 1. */
    private static double start(SolveRequest request) {
        double oh = request.get(Settings.MODEL) == FlowModel.POTENTIAL ? 0 : request.get(Input.OH);
        return oh <= 1 ? Cap.of(request.pocket()).lowestOmega() : oh <= 10 ? 10 * WIDEST.min() : WIDEST.min();
    }

    private static double end(SolveRequest request, double resonant) {
        double last = Cap.of(request.pocket()).equals(Cap.FLAT) ? WIDEST.max() : END_OF_SHAPED_PIT;
        return ENDS.stream()
                .filter(end -> end > HEADROOM * resonant && end < last)
                .findFirst()
                .orElse(last);
    }

    private Answer<Complex> at(double omega, Reading reading) {
        return samples.at(omega / ratio, index, reading);
    }

    /** The response at a dimensionless ω. */
    public DrivenMotion at(double omega) {
        return new DrivenMotion(at(omega, Reading.CENTRE), at(omega, Reading.VOLUME));
    }

    /** The size of the swing, in a curve that is for the jet. */
    Answer<Double> swingAt(double omega) {
        return at(omega, Reading.SWING).map(Complex::getReal);
    }

    /** η(0) or H for a chart; NaN where there is none. The screen gets none above the range, where one solve can take many frames. */
    public Complex drawnAt(double omega, boolean ofVolume) {
        return drawnAt(omega, ofVolume ? Reading.VOLUME : Reading.CENTRE);
    }

    /** The depinning pressure for a chart, likewise. It needs a contact angle. */
    public double depinningDrawnAt(double omega) {
        return drawnAt(omega, Reading.DEPINNING).getReal();
    }

    private Complex drawnAt(double omega, Reading reading) {
        return isDrawn(omega) ? at(omega, reading).value().orElse(Complex.NaN) : Complex.NaN;
    }

    private boolean isDrawn(double omega) {
        return exact || omega <= range.max() * (1 + 1e-14);
    }

    /**
     * How many evenly spaced points a chart over {@code shown} needs besides the samples. Its two ends are enough,
     * unless it is zoomed far in, or a file asks for a range that goes beyond the samples.
     */
    public int evenPointsOver(Interval shown) {
        boolean wider = !range.holdsButForRounding(shown.min()) || !range.holdsButForRounding(shown.max());
        return shown.max() < 4 * shown.min() || (exact && wider) ? POINTS_OF_OTHER_RANGE : 2;
    }

    /** The ω of the samples, rising. */
    public double[] omegas() {
        return omegas.clone();
    }

    /** The greatest |η(0)| of its samples; 0 if it has none. */
    public double greatestCentre() {
        return Arrays.stream(omegas)
                .map(omega -> drawnAt(omega, false).abs())
                .filter(size -> size > 0)
                .max()
                .orElse(0);
    }

    /** The ω that it covers. */
    public Interval range() {
        return range;
    }

    /** What a chart of this pit alone would cover. */
    public Span span() {
        return alone.span;
    }

    /**
     * Notes where a chart of some ω has no value. The volume is drawn only for the pocket under the sliders.
     *
     * @param pin the name of a pin; empty for that pocket
     * @param chartOmega the chart's ω for a unit of this pit's
     */
    void addTo(Gaps gaps, Interval shown, String pin, double chartOmega) {
        String suffix = pin.isEmpty() ? "" : " (" + pin + ")";
        String centre = DrivenMotion.CENTRE + suffix;
        String depinning = DrivenMotion.DEPINNING + suffix;
        for (double omega : Numbers.spacedWith(shown.min(), shown.max(), evenPointsOver(shown), true, omegas)) {
            if (isDrawn(omega)) {
                gaps.add(centre, chartOmega * omega, at(omega, Reading.CENTRE).refusal());
                if (pin.isEmpty()) {
                    gaps.add(
                            DrivenMotion.VOLUME,
                            omega,
                            at(omega, Reading.VOLUME).refusal());
                }
                if (samples.has(index, Reading.DEPINNING)) {
                    gaps.add(
                            depinning,
                            chartOmega * omega,
                            at(omega, Reading.DEPINNING).refusal());
                }
            }
        }
    }

    /** The response to a very slow sound, whose warnings hold at every frequency. */
    Response atRest() {
        return alone.atRest;
    }

    /** Those of the pit with no neighbours. */
    public Resonances resonances() {
        return alone.resonances;
    }

    /** The mode at whose frequency the volume changes most. */
    public Answer<Mode> loudest() {
        return alone.loudest;
    }

    /** Whether nothing damps the motion, so that the peaks are infinite. */
    public boolean undamped() {
        List<Mode> modes = resonances().ringing();
        return !modes.isEmpty() && modes.stream().allMatch(mode -> mode.beta() == 0);
    }
}
