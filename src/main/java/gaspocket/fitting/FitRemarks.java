package gaspocket.fitting;

import gaspocket.errors.FitFinding;
import gaspocket.errors.Reason;
import gaspocket.errors.UserFacingException;
import gaspocket.numerics.fit.ReferenceCurve;
import gaspocket.numerics.fit.Sample;
import gaspocket.numerics.fit.StandardErrors;
import gaspocket.numerics.fit.Trial;
import gaspocket.rules.CavityOverlap;
import gaspocket.units.EnumNames;
import gaspocket.units.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the reasons to doubt a finished fit. */
final class FitRemarks {

    /** The share of a peak's height that averaging may take off without a remark. */
    private static final double MOST_SMOOTHING = 0.005;

    private static final int MOST_NAMED = 5;

    private final FitSolution solution;
    private final FitRequest fit;
    private final FitObjective objective;
    private final Trial best;
    private final @Nullable StandardErrors errors;

    FitRemarks(FitSolution solution) {
        this.solution = solution;
        fit = solution.fit;
        objective = solution.objective;
        best = solution.best;
        errors = solution.errors;
    }

    private double error(int index) {
        return solution.error(index);
    }

    /** The remarks on a poor fit while its remedy is still sought. The verdict is first. */
    List<Reason> beforeRemedy() {
        return Stream.concat(solution.fault.map(FitFinding.POOR::of).stream(), onValues().stream())
                .toList();
    }

    /** Every remark. That of a poor fit is first, with its advice. {@code outOfSteps} says that some remedy was not tried to its end. */
    List<Reason> all(Optional<FitRemedy> remedy, boolean outOfSteps, Map<RecordedSignal, Trial> otherSignals) {
        List<Reason> remarks = new ArrayList<>();
        solution.fault
                .map(FitFinding.POOR::of)
                .ifPresent(verdict ->
                        remarks.add(remedy.map(found -> FitFinding.POOR_BUT_MENDED.of(verdict, found.finding()))
                                .orElse(FitFinding.POOR_AND_NOT_MENDED.of(verdict, FitFinding.CHECK.of(suspects())))));
        if (outOfSteps && remedy.isEmpty()) {
            remarks.add(FitFinding.REMEDY_SEARCH_STOPPED.of());
        }
        double least =
                otherSignals.values().stream().mapToDouble(Trial::cost).min().orElse(0);
        otherSignals.forEach((signal, other) -> ofSignal(signal, other)
                .filter(remark -> other.cost() < 2 * least && explains(signal, other, remedy))
                .ifPresent(remarks::add));
        remarks.addAll(onValues());
        return List.copyOf(remarks);
    }

    private List<Reason> onValues() {
        List<Sample> outliers = solution.outliers;
        List<Reason> remarks = new ArrayList<>();
        ReferenceCurve.leftOut(fit.outside()).ifPresent(remarks::add);
        ofOutliers(outliers).ifPresent(remarks::add);
        ofAveraging(fit.points().size() - outliers.size()).ifPresent(remarks::add);
        if (errors != null) {
            ofUndecided(errors).ifPresent(remarks::add);
            if (!fit.terms().isEmpty()) {
                remarks.addAll(new BenchEstimates(solution).remarks());
            }
            if (objective.hasGain() && !(solution.gainError() < FitSolution.UNDECIDED)) {
                remarks.add(FitFinding.NOT_DECIDED.of("gain", "it"));
            }
            indices()
                    .filter(this::isOnLimit)
                    .forEach(i -> remarks.add(FitFinding.ON_A_LIMIT.of(noun(i), solution.value(best, i))));
            solution.valleys.stream()
                    .filter(other -> other.cost() - best.cost() < margin() && differs(other))
                    .findFirst()
                    .ifPresent(other -> remarks.add(FitFinding.SECOND_VALLEY.of(solution.values(other))));
            ofNoise(errors).ifPresent(remarks::add);
        }
        ofLoudestMode().ifPresent(remarks::add);
        ofOverlap().ifPresent(remarks::add);
        return remarks;
    }

    private IntStream indices() {
        return IntStream.range(0, fit.varied().size());
    }

    private String noun(int index) {
        return fit.coordinate(index).noun();
    }

    private String suspects() {
        return objective.hasGain()
                ? "the units, the signal, the inputs that are held, and whether the drive is even or needs a reference"
                : "the units, the mode and the inputs that are held";
    }

    /**
     * Whether another signal is worth mentioning. It always is if the fit is not poor. If a remedy mends a poor fit,
     * the remedy must not fit significantly better than the other signal. With no remedy, the other signal's fit must
     * not be poor, unless the signal was only assumed.
     */
    private boolean explains(RecordedSignal signal, Trial other, Optional<FitRemedy> remedy) {
        if (!solution.isPoor()) {
            return true;
        }
        return remedy.map(found -> !found.outdoes(other))
                .orElseGet(() -> fit.signalAssumed()
                        || FitFault.of(objective.with(fit.withSignal(signal)), other, new StandardErrors(other))
                                .isEmpty());
    }

    private boolean isOnLimit(int index) {
        return Double.isFinite(error(index))
                && (best.moved(index, 0.01).isEmpty()
                        || best.moved(index, -0.01).isEmpty());
    }

    /**
     * The difference in cost within which two fits count as about equally good: nine times the noise's variance, or a
     * tenth of the best cost if that is more.
     */
    private double margin() {
        return Math.max(errors == null ? 0 : 9 * Math.pow(errors.noise(), 2), 0.1 * best.cost());
    }

    /** Whether another place lies outside the errors of the best. */
    private boolean differs(Trial other) {
        return indices()
                .anyMatch(i -> error(i) < FitSolution.UNDECIDED
                        && Math.abs(other.place().getEntry(i) - best.place().getEntry(i))
                                > Math.max(0.05, 3 * error(i)));
    }

    private Optional<Reason> ofSignal(RecordedSignal signal, Trial other) {
        double gain = best.cost() - other.cost();
        boolean better = gain > margin() && other.cost() < 0.8 * best.cost();
        return better || (gain > -margin() && fit.signalAssumed() && differs(other))
                ? Optional.of(FitFinding.OTHER_SIGNAL_FITS.of(
                        EnumNames.of(signal),
                        better ? "better" : "about as well",
                        FitSolution.scatter(other),
                        solution.values(other)))
                : Optional.empty();
    }

    private Optional<Reason> ofOutliers(List<Sample> outliers) {
        List<Object> places = new ArrayList<>();
        outliers.stream()
                .limit(MOST_NAMED)
                .forEach(point -> places.add(fit.model().place(point.x())));
        if (outliers.size() > MOST_NAMED) {
            places.add("more");
        }
        return outliers.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        FitFinding.OUTLIERS.of(outliers.size(), outliers.size() == 1 ? "outlier" : "outliers", places));
    }

    /**
     * A remark if averaging runs of neighbouring points has flattened a peak. The height that is lost is estimated as a
     * 24th of the model's second difference, which is how far the mean over a run lies from the value at its middle.
     */
    private Optional<Reason> ofAveraging(int kept) {
        List<Sample> points = objective.points;
        double[] model = IntStream.range(0, points.size())
                .mapToDouble(i -> Math.log(points.get(i).y()) - best.logRatios().getEntry(i))
                .toArray();
        // A peak within the first run has no point before it, so it is detected by a steep fall to the second point.
        boolean coarse = kept > points.size()
                && IntStream.range(0, model.length - 1)
                        .anyMatch(i -> model[i] > model[i + 1]
                                && (i == 0
                                        ? model[0] - model[1] > 0.5
                                        : model[i] > model[i - 1]
                                                && (2 * model[i] - model[i - 1] - model[i + 1]) / 24 > MOST_SMOOTHING));
        return coarse ? Optional.of(FitFinding.AVERAGED_COARSELY.of(kept, points.size())) : Optional.empty();
    }

    private Optional<Reason> ofUndecided(StandardErrors found) {
        // Skip an input that is undecided only because bench terms are free: BenchEstimates remarks on that.
        IntPredicate loose = i -> !(error(i) < FitSolution.UNDECIDED)
                && (fit.terms().isEmpty() || !new BenchEstimates(solution).hides(i));
        boolean anyLoose = indices().anyMatch(loose);
        List<String> nouns = indices()
                .filter(i -> loose.test(i) || (anyLoose && found.isInWeakestDirection(i)))
                .mapToObj(this::noun)
                .toList();
        FitFinding finding = nouns.size() == 1 ? FitFinding.INPUT_HARDLY_MATTERS : FitFinding.INPUTS_NOT_TOLD_APART;
        return nouns.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        finding.of(objective.hasGain() ? "sweep" : "measurement", String.join(" and the ", nouns)));
    }

    private Optional<Reason> ofNoise(StandardErrors found) {
        if (fit.varied().isEmpty() || solution.isPoor()) {
            return Optional.empty();
        } else if (objective.hasErrors() && found.scatter() > 2) {
            return Optional.of(FitFinding.SCATTER_BEYOND_ERRORS.of(Numbers.amount(found.scatter(), 2)));
        }
        return !objective.hasErrors() && found.freedom() < 3
                ? Optional.of(FitFinding.FEW_POINTS.of())
                : Optional.empty();
    }

    private Optional<Reason> ofOverlap() {
        FittedPit fitted = objective.pitAt(solution.place());
        return objective
                .endPoints()
                .flatMap(point ->
                        CavityOverlap.warning(
                                objective.pitOf(point, fitted),
                                fitted.arraySize().orElse(1))
                                .stream())
                .findFirst();
    }

    /** A resonance that is measured under sound is the loudest mode's, which in a large pit is not mode 0. */
    private Optional<Reason> ofLoudestMode() {
        if (!(fit.model() instanceof FitModel.Frequencies model)) {
            return Optional.empty();
        }
        FittedPit fitted = objective.pitAt(solution.place());
        try {
            return objective
                    .endPoints()
                    .flatMap(point -> objective.pitOf(point, fitted).loudestMode().stream()
                            .filter(loudest -> loudest != model.mode())
                            .mapToObj(loudest -> FitFinding.ANOTHER_MODE_IS_LOUDER.of(
                                    model.place(point.x()), loudest, model.mode())))
                    .findFirst();
        } catch (UserFacingException refusal) {
            return Optional.of(FitFinding.LOUDEST_MODE_NOT_KNOWN.of(Reason.behind(refusal)));
        }
    }
}
