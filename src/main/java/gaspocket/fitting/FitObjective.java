package gaspocket.fitting;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.NotConvergedException;
import gaspocket.numerics.BoundedCache;
import gaspocket.numerics.Interval;
import gaspocket.numerics.fit.Objective;
import gaspocket.numerics.fit.RunMean;
import gaspocket.numerics.fit.Sample;
import gaspocket.numerics.fit.SharedNoise;
import gaspocket.rules.CavityOverlap;
import gaspocket.rules.Input;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;

/** The residuals of some points against a model, at each place of a fit's search. */
final class FitObjective implements Objective {
    private static final int ROUGH_TERMS = 16;
    private static final int SCANNED_POINTS = 36;

    /** At so many frequencies the rough model is compared with the converged one. */
    private static final int PROBES = 5;

    /** The rough model has failed if it misses by more than this at most of them. */
    private static final double MOST_ROUGH_MISS = 0.05;

    final FitRequest fit;
    final List<Sample> points;
    final Bench bench;
    private final FittedPit start;
    private final PitMotions motions;
    private final BoundedCache<List<?>, PitSignal> lastSignal = new BoundedCache<>(1);
    private final List<Interval> bounds;

    /** The error of each point's logarithm; all 0 if they are unknown. */
    private final double[] errors;

    private final Selection all;
    private final Selection scanned;

    /** The points that an effort takes. */
    private static final class Selection {
        final List<Sample> points;
        final List<Double> hertz;
        final double[] weights;

        Selection(List<Sample> from, double[] errors, int stride) {
            int[] indices =
                    IntStream.iterate(0, i -> i < from.size(), i -> i + stride).toArray();
            points = IntStream.of(indices).mapToObj(from::get).toList();
            hertz = points.stream().map(Sample::x).toList();
            weights = IntStream.of(indices)
                    .mapToDouble(i -> errors[i] > 0 ? 1 / errors[i] : 1)
                    .toArray();
        }
    }

    FitObjective(FitRequest fit, FittedPit start) {
        this(fit, fit.points(), start, new PitMotions());
    }

    private FitObjective(FitRequest fit, List<Sample> points, FittedPit start, PitMotions motions) {
        this.fit = fit;
        this.points = points;

        this.start = start;
        this.motions = motions;
        bench = new Bench(fit);
        bounds = Stream.concat(
                        fit.varied().stream().map(input -> new FitCoordinate(input).bounds(start)),
                        bench.bounds().stream())
                .toList();
        errors = relativeErrors(points);
        all = new Selection(points, errors, 1);
        scanned = new Selection(points, errors, scanStride());
    }

    private int scanStride() {
        return Math.max(1, points.size() / SCANNED_POINTS);
    }

    static double[] relativeErrors(List<Sample> points) {
        return RunMean.completed(
                points.stream().mapToDouble(point -> point.error() / point.y()).toArray());
    }

    FitObjective with(List<Sample> otherPoints) {
        return new FitObjective(fit, otherPoints, start, motions);
    }

    /** The same points, in a fit with another signal or other terms. */
    FitObjective with(FitRequest other) {
        return new FitObjective(other, points, start, motions);
    }

    /** The inputs as they are set, and a bench that adds nothing. */
    double[] start() {
        double[] inputs = fit.varied().stream()
                .mapToDouble(input -> new FitCoordinate(input).coordinate(start.get(input.independent())))
                .toArray();
        return clamped(Arrays.copyOf(inputs, bounds.size()));
    }

    @Override
    public List<Interval> bounds() {
        return bounds;
    }

    @Override
    public boolean hasErrors() {
        return errors[0] > 0;
    }

    @Override
    public boolean hasGain() {
        return fit.isSweep();
    }

    @Override
    public int cheapCoordinates() {
        return Bench.size(fit.terms());
    }

    @Override
    public List<double[]> restarts(double[] place) {
        return fit.terms().isEmpty()
                ? List.of()
                : bench.restarts(place, signal(place, Effort.SCAN).peakOverMean());
    }

    @Override
    public boolean isResolvedRoughly(double[] place) {
        if (!(fit.model() instanceof FitModel.Sweep sweep)) {
            return true;
        }
        List<Double> hertz = IntStream.range(0, PROBES)
                .mapToObj(i -> all.hertz.get(i * (points.size() - 1) / (PROBES - 1)))
                .toList();
        try {
            List<FittedPit.Motion> rough = motions.at(pitAt(place, Effort.ROUGH), hertz);
            List<FittedPit.Motion> converged = motions.at(pitAt(place), hertz);
            long misses = IntStream.range(0, PROBES)
                    .mapToObj(i -> sweep.signal()
                            .of(rough.get(i))
                            .divide(sweep.signal().of(converged.get(i))))
                    .filter(ratio -> ratio.subtract(1).abs() > MOST_ROUGH_MISS)
                    .count();
            return 2 * misses < PROBES;
        } catch (InvalidInputException | NotConvergedException noAnswer) {
            return false;
        }
    }

    @Override
    public Optional<SharedNoise> sharedNoise() {
        return fit.reference().map(reference -> reference.sharedBy(points));
    }

    /** From now on, a search that takes more than so many steps ends with {@link PitMotions.OutOfSteps}. */
    void allowSteps(long count) {
        motions.allow(count);
    }

    private Selection selection(Effort effort) {
        return effort == Effort.SCAN ? scanned : all;
    }

    @Override
    public double[] weights(Effort effort) {
        return selection(effort).weights.clone();
    }

    @Override
    public Optional<double[]> logRatios(double[] place, Effort effort) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        try {
            return Optional.of(logRatiosOrRefuse(place, effort))
                    .filter(ratios -> Arrays.stream(ratios).allMatch(Double::isFinite));
        } catch (InvalidInputException | NotConvergedException noAnswer) {
            return Optional.empty();
        }
    }

    double[] logRatiosOrRefuse(double[] place, Effort effort) {
        if (fit.varied().stream().anyMatch(input -> input.is(Input.Trait.OF_ARRAY))) {
            endPoints()
                    .map(point -> pitOf(point, pitAt(place)))
                    .forEach(pit ->
                            CavityOverlap.requireClear(pit, pit.arraySize().orElseThrow()));
        }
        double[] model = model(place, effort);
        List<Sample> selected = selection(effort).points;
        Arrays.setAll(model, i -> Math.log(selected.get(i).y() / model[i]));
        return model;
    }

    /** The model's y at the points of an effort, with a gain of 1. */
    private double[] model(double[] place, Effort effort) {
        if (fit.model() instanceof FitModel.Frequencies frequencies) {
            FittedPit pit = pitAt(place, effort);
            return selection(effort).points.stream()
                    .mapToDouble(point -> frequencies.at(pitOf(point, pit), point.x()))
                    .toArray();
        }
        PitSignal signal = signal(place, effort);
        return fit.terms().isEmpty() ? signal.sizes() : bench.detected(place, selection(effort).hertz, signal);
    }

    /** The pit's own signal at the points of a sweep. The last is kept, since most steps move only the bench. */
    PitSignal signal(double[] place, Effort effort) {
        List<?> key = List.of(effort, new ArrayRealVector(place, 0, fit.varied().size()));
        return lastSignal.get(key, missing -> {
            RecordedSignal signal = ((FitModel.Sweep) fit.model()).signal();
            return PitSignal.of(
                    motions.at(pitAt(place, effort), selection(effort).hertz).stream()
                            .map(signal::of)
                            .toList(),
                    effort == Effort.SCAN ? 1 : scanStride());
        });
    }

    private FittedPit pitAt(double[] place, Effort effort) {
        return effort == Effort.CONVERGED ? pitAt(place) : pitAt(place).withTerms(ROUGH_TERMS);
    }

    FittedPit pitAt(double[] place) {
        FittedPit pit = start;
        List<Input> free = new ArrayList<>(fit.varied());
        for (int i = 0; i < free.size(); i++) {
            pit = pit.with(free.get(i).independent(), fit.coordinate(i).value(place[i]));
        }
        if (fit.model() instanceof FitModel.Frequencies frequencies) {
            free.add(frequencies.against());
        }
        return fit.held().restore(pit, start, free);
    }

    /** The first and the last point. The pits of all others lie between theirs. */
    Stream<Sample> endPoints() {
        return Stream.of(points.get(0), points.get(points.size() - 1));
    }

    /** The pit in which a point was measured. */
    FittedPit pitOf(Sample point, FittedPit fitted) {
        return fit.model() instanceof FitModel.Frequencies frequencies
                ? fit.held().pitOfPoint(fitted, fit.varied(), frequencies.against(), point.x())
                : fitted;
    }
}
