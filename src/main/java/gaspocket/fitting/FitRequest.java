package gaspocket.fitting;

import gaspocket.errors.Refusal;
import gaspocket.numerics.fit.ReferenceCurve;
import gaspocket.numerics.fit.ReferenceNoise;
import gaspocket.numerics.fit.Sample;
import gaspocket.rules.Feature;
import gaspocket.rules.HeldInputs;
import gaspocket.rules.Input;
import gaspocket.solver.Limits;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Measured points, and what is to be fitted to them.
 *
 * @param points by rising x
 * @param varied in the order in which they are set
 * @param held derived inputs that keep their starting values
 * @param outside how many points were left out because they lay outside the range of a reference
 * @param reference the noise of the last reference that was interpolated to divide the points
 */
public record FitRequest(
        List<Sample> points,
        FitModel model,
        boolean signalAssumed,
        List<Input> varied,
        HeldInputs held,
        Set<BenchTerm> terms,
        int outside,
        Optional<ReferenceNoise> reference) {
    private static final List<Input> OFFERED = Input.offeredFor(Input.Use.FIT);

    /** With nothing varied yet. */
    public static FitRequest of(List<Sample> points, FitModel model) {
        return new FitRequest(
                sorted(points), model, false, List.of(), new HeldInputs(List.of()), Set.of(), 0, Optional.empty());
    }

    private static List<Sample> sorted(List<Sample> points) {
        return points.stream().sorted(Comparator.comparingDouble(Sample::x)).toList();
    }

    public FitRequest withSignalAssumed() {
        return new FitRequest(points, model, true, varied, held, terms, outside, reference);
    }

    FitRequest withSignal(RecordedSignal signal) {
        return new FitRequest(
                points, new FitModel.Sweep(signal), signalAssumed, varied, held, terms, outside, reference);
    }

    /** With these terms free too. */
    public FitRequest freeing(Collection<BenchTerm> more) {
        Set<BenchTerm> all = EnumSet.noneOf(BenchTerm.class);
        all.addAll(terms);
        all.addAll(more);
        if (!all.isEmpty()) {
            requireSweep("has terms of the bench");
        }
        return new FitRequest(
                points, model, signalAssumed, varied, held, Collections.unmodifiableSet(all), outside, reference);
    }

    public FitRequest dividedBy(List<Sample> divisors) {
        requireSweep("can be divided by a reference");
        List<Sample> rising = sorted(divisors);
        List<Sample> divided = ReferenceCurve.divide(points, rising);
        Optional<ReferenceNoise> noise = ReferenceNoise.of(points, rising).or(() -> reference);
        return new FitRequest(
                divided, model, signalAssumed, varied, held, terms, outside + points.size() - divided.size(), noise);
    }

    private void requireSweep(String what) {
        if (!isSweep()) {
            throw Refusal.FIT_NEEDS_SWEEP.exception(what);
        }
    }

    /** With these inputs varied too. */
    public FitRequest varying(List<Input> more) {
        for (Input input : more) {
            if (!OFFERED.contains(input)) {
                throw Refusal.FIT_CANNOT_VARY.exception(input.label(), Input.either(OFFERED));
            }
        }
        List<Input> all = OFFERED.stream()
                .filter(input -> varied.contains(input) || more.contains(input))
                .toList();
        return new FitRequest(points, model, signalAssumed, all, held, terms, outside, reference);
    }

    public FitRequest holding(List<Input> inputs) {
        return new FitRequest(points, model, signalAssumed, varied, new HeldInputs(inputs), terms, outside, reference);
    }

    boolean isSweep() {
        return model instanceof FitModel.Sweep;
    }

    /** The coordinate in which the varied input at an index is searched. */
    FitCoordinate coordinate(int index) {
        return new FitCoordinate(varied.get(index));
    }

    /** Refuses a fit that cannot be done with a pit, whatever its values are. */
    void requirePossible(FittedPit pit) {
        pit.features()
                .with(Feature.CHOSEN_KAPPA, varied.contains(Input.KAPPA))
                .with(Feature.DISSOLVING, !Input.TIME.isAbsentFrom(pit))
                .require();
        if (varied.size() > Limits.MAX_FITTED) {
            throw Refusal.FIT_VARIES_TOO_MANY.exception(varied.size());
        }
        for (Input input : varied) {
            Input first =
                    varied.stream().filter(input::setsTheSameAs).findFirst().orElseThrow();
            if (input.is(Input.Trait.OF_ARRAY) && pit.arraySize().isEmpty()) {
                throw Refusal.FIT_NEEDS_ARRAY.exception(input.noun());
            } else if (first != input) {
                throw Refusal.FIT_VARIES_ONE_INPUT_TWICE.exception(first.noun(), input.noun());
            }
        }
        if (model instanceof FitModel.Frequencies frequencies
                && varied.stream().anyMatch(frequencies.against()::setsTheSameAs)) {
            throw Refusal.FIT_VARIES_ABSCISSA.exception(frequencies.against().noun());
        } else if (!hasEnoughPoints()) {
            throw Refusal.FIT_NEEDS_MORE_POINTS.exception(
                    neededPoints(), isSweep() ? "frequencies" : "different points", distinctPoints());
        }
    }

    boolean hasEnoughPoints() {
        return distinctPoints() >= neededPoints();
    }

    private long distinctPoints() {
        return points.stream().map(Sample::x).distinct().count();
    }

    private int neededPoints() {
        int unknowns = varied.size() + Bench.size(terms);
        return unknowns == 0 ? 1 : unknowns + (isSweep() ? 3 : 1);
    }
}
