package gaspocket.study.session;

import gaspocket.errors.InvalidInputException;
import gaspocket.numerics.fit.ReferenceCurve;
import gaspocket.numerics.fit.Sample;
import gaspocket.physics.MeasuredPoint;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The numbers of one measurement, by rising x. Of too many, close neighbours are averaged.
 *
 * @param points in SI and linear
 * @param phases of a sweep that has them. They are only drawn, so fewer are kept
 */
public record MeasuredTrace(List<MeasuredPoint> points, List<MeasuredPhase> phases) {
    /** This many take about 1 MB of a session. */
    public static final int MAX_POINTS = 20_000;

    static final List<String> KEYS = List.of("x", "y", "error", "phase_x", "phase_deg");

    private static final int MAX_PHASES = 2000;
    private static final JsonCodec<List<Double>> NUMBERS = JsonCodec.listOf(JsonCodec.number(0, 1e300), MAX_POINTS);
    private static final JsonCodec<List<Double>> ANGLES = JsonCodec.listOf(JsonCodec.number(-180, 180), MAX_POINTS);

    public MeasuredTrace {
        points = PointThinning.toAtMost(
                MAX_POINTS,
                points.stream()
                        .sorted(Comparator.comparingDouble(MeasuredPoint::x))
                        .toList());
        phases = PointThinning.phases(
                MAX_PHASES,
                phases.stream()
                        .sorted(Comparator.comparingDouble(MeasuredPhase::hertz))
                        .toList());
    }

    /** Whether a sample can be drawn on logarithmic axes, and saved. */
    public static boolean canHold(Sample sample) {
        return sample.x() > 1e-200
                && sample.y() > 1e-200
                && Math.max(sample.x(), Math.max(sample.y(), sample.error())) < 1e200;
    }

    /** Of the samples that it can hold. */
    public static MeasuredTrace of(List<Sample> samples) {
        List<Sample> held = samples.stream().filter(MeasuredTrace::canHold).toList();
        return new MeasuredTrace(
                held.stream()
                        .map(sample -> new MeasuredPoint(sample.x(), sample.y(), sample.error()))
                        .toList(),
                held.stream()
                        .filter(sample -> Double.isFinite(sample.phase()))
                        .map(sample -> new MeasuredPhase(sample.x(), sample.phase()))
                        .toList());
    }

    MeasuredTrace dividedBy(MeasuredTrace reference) {
        MeasuredTrace sizes = of(ReferenceCurve.divide(sizeSamples(), reference.sizeSamples()));
        if (sizes.points.isEmpty()) {
            throw new InvalidInputException("The sweep and the reference differ too much in size to be divided.");
        }
        List<Sample> divisors = reference.phases.isEmpty() ? reference.sizeSamples() : reference.phaseSamples();
        List<Sample> covered = phaseSamples().stream()
                .filter(phase -> ReferenceCurve.range(divisors).holdsButForRounding(phase.x()))
                .toList();
        return new MeasuredTrace(sizes.points, of(ReferenceCurve.divide(covered, divisors)).phases);
    }

    private List<Sample> sizeSamples() {
        return points.stream()
                .map(point -> new Sample(point.x(), point.y(), Double.NaN, point.error()))
                .toList();
    }

    private List<Sample> phaseSamples() {
        return phases.stream()
                .map(phase -> new Sample(phase.hertz(), 1, phase.degrees(), 0))
                .toList();
    }

    void writeInto(Map<String, Object> data) {
        data.put("x", points.stream().map(MeasuredPoint::x).toList());
        data.put("y", points.stream().map(MeasuredPoint::y).toList());
        if (points.stream().anyMatch(point -> point.error() > 0)) {
            data.put("error", points.stream().map(MeasuredPoint::error).toList());
        }
        if (!phases.isEmpty()) {
            data.put("phase_x", phases.stream().map(MeasuredPhase::hertz).toList());
            data.put("phase_deg", phases.stream().map(MeasuredPhase::degrees).toList());
        }
    }

    static MeasuredTrace readIn(String entry, Map<?, ?> map) {
        List<Double> x = NUMBERS.readIn(map, "x").orElse(List.of());
        List<Double> y = NUMBERS.readIn(map, "y").orElse(List.of());
        List<Double> errors = NUMBERS.readIn(map, "error").orElse(Collections.nCopies(x.size(), 0.0));
        List<Double> phaseX = NUMBERS.readIn(map, "phase_x").orElse(List.of());
        List<Double> degrees = ANGLES.readIn(map, "phase_deg").orElse(List.of());
        if (y.size() != x.size() || errors.size() != x.size()) {
            throw new InvalidInputException(entry + " must have as many of \"y\" and \"error\" as of \"x\".");
        } else if (degrees.size() != phaseX.size()) {
            throw new InvalidInputException(entry + " must have as many of \"phase_deg\" as of \"phase_x\".");
        }
        return new MeasuredTrace(
                IntStream.range(0, x.size())
                        .filter(i -> x.get(i) > 0 && y.get(i) > 0)
                        .mapToObj(i -> new MeasuredPoint(x.get(i), y.get(i), errors.get(i)))
                        .toList(),
                IntStream.range(0, phaseX.size())
                        .filter(i -> phaseX.get(i) > 0)
                        .mapToObj(i -> new MeasuredPhase(phaseX.get(i), degrees.get(i)))
                        .toList());
    }
}
