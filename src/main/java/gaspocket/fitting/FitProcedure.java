package gaspocket.fitting;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.NotConvergedException;
import gaspocket.errors.Reason;
import gaspocket.errors.Refusal;
import gaspocket.errors.UserFacingException;
import gaspocket.numerics.fit.Objective.Effort;
import gaspocket.numerics.fit.Residuals;
import gaspocket.numerics.fit.RunMean;
import gaspocket.numerics.fit.Sample;
import gaspocket.numerics.fit.Trial;
import gaspocket.numerics.fit.ValleySearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;

/** The steps of a fit: check it, leave out the outliers, average, search, and try the terms of the bench and the other signals. */
public final class FitProcedure {
    /** A longer measurement is averaged in runs of neighbours. */
    private static final int MAX_POINTS = 500;

    /** The most times that the outliers are picked from a fit's residuals and the fit is repeated without them. */
    private static final int MOST_ROUNDS = 3;

    /** The most pits that are solved anew for each set of terms that is tried as a remedy. */
    private static final int MOST_REMEDY_STEPS = 1500;

    private final FitRequest fit;
    private final FitObjective whole;
    private boolean outOfSteps;
    private final BiConsumer<List<Sample>, List<Double>> watcher;

    /** {@code watcher} is shown the points and their residuals at the best place so far, now and then. */
    public FitProcedure(FitRequest fit, FittedPit start, BiConsumer<List<Sample>, List<Double>> watcher) {
        fit.requirePossible(start);
        this.fit = fit;
        this.watcher = watcher;
        whole = new FitObjective(fit, start);
        // Refuse at once what the model cannot solve at any value, such as a bulge in the modified model.
        // The user then gets that reason, and not just a search that found nothing.
        whole.pitAt(whole.start()).requireSolvable(fit.isSweep());
    }

    /**
     * Does the fit. Interrupting the thread cancels it.
     *
     * @param progress is shown a poor sweep's fit before a remedy is sought, and again as the share of that search grows
     */
    public FitOutcome outcome(ObjDoubleConsumer<FitOutcome> progress) {
        FitSolution own = search(whole, watcher).orElseThrow(() -> noValley(without(whole, new BitSet())));
        FitRemarks remarks = new FitRemarks(own);
        Optional<FitRemedy> remedy = Optional.empty();
        if (own.isPoor() && whole.hasGain()) {
            FitOutcome verdict = FitOutcome.of(own, remedy, remarks.beforeRemedy());
            remedy = remedy(own, share -> progress.accept(verdict, share));
        }
        boolean doubted = !fit.varied().isEmpty() && (fit.signalAssumed() || own.isPoor());
        return FitOutcome.of(own, remedy, remarks.all(remedy, outOfSteps, doubted ? otherSignals(own) : Map.of()));
    }

    /** A set of terms whose fit uses up its steps is no remedy. */
    private Optional<FitRemedy> remedy(FitSolution poor, DoubleConsumer progress) {
        List<Set<BenchTerm>> tried = new ArrayList<>();
        progress.accept(0);
        return FitRemedy.find(poor, terms -> {
            whole.allowSteps(MOST_REMEDY_STEPS);
            try {
                return solveWith(poor, terms);
            } catch (PitMotions.OutOfSteps stopped) {
                outOfSteps = true;
                return Optional.empty();
            } finally {
                whole.allowSteps(Long.MAX_VALUE);
                tried.add(terms);
                progress.accept(tried.size() / (FitRemedy.MOST_ATTEMPTS + 1.0));
            }
        });
    }

    /** Empty if the points are too few for the terms, or a rough survey with them leaves no hope, or the model has no answer. */
    private Optional<FitSolution> solveWith(FitSolution poor, Set<BenchTerm> terms) {
        FitRequest wider = fit.freeing(terms);
        if (!wider.hasEnoughPoints()) {
            return Optional.empty();
        }
        FitObjective surveyed = poor.objective.with(wider);
        boolean hopeful = new ValleySearch(surveyed, trial -> {})
                .survey(surveyed.start()).stream().anyMatch(valley -> FitRemedy.mayMend(poor, valley));
        return hopeful ? search(whole.with(wider), (points, residuals) -> {}) : Optional.empty();
    }

    /** Empty if the model has no answer at any place that was tried. */
    private static Optional<FitSolution> search(FitObjective whole, BiConsumer<List<Sample>, List<Double>> watcher) {
        FitRequest fit = whole.fit;
        // In a dense measurement, an outlier stands out from its neighbours, so it is found before fitting.
        // With fewer points the curve itself changes between neighbours, so outliers are found in a fit's residuals.
        boolean dense = fit.points().size() > MAX_POINTS;
        double[] errors = FitObjective.relativeErrors(fit.points());
        BitSet outliers = dense
                ? Residuals.outliers(
                        fit.points().stream()
                                .mapToDouble(point -> Math.log(point.y()))
                                .toArray(),
                        errors)
                : new BitSet();
        FitObjective objective = without(whole, outliers);
        List<Trial> valleys = valleys(objective, watcher);
        for (int round = 0; !dense && round < MOST_ROUNDS && !valleys.isEmpty(); round++) {
            BitSet found = Trial.at(
                            whole, Effort.CONVERGED, valleys.get(0).place().toArray())
                    .map(all -> Residuals.outliers(all.logRatios().toArray(), errors))
                    .orElse(outliers);
            if (found.equals(outliers)) {
                break;
            }
            outliers = found;
            objective = without(whole, outliers);
            valleys = valleys(objective, watcher);
        }
        return valleys.isEmpty()
                ? Optional.empty()
                : Optional.of(new FitSolution(
                        objective,
                        valleys,
                        outliers.stream().mapToObj(fit.points()::get).toList()));
    }

    private static FitObjective without(FitObjective whole, BitSet outliers) {
        FitRequest fit = whole.fit;
        List<Sample> kept = IntStream.range(0, fit.points().size())
                .filter(i -> !outliers.get(i))
                .mapToObj(fit.points()::get)
                .toList();
        return whole.with(averaged(kept));
    }

    /** At most {@link #MAX_POINTS}, each the geometric mean of a run of neighbours, weighted by any errors. */
    private static List<Sample> averaged(List<Sample> points) {
        int run = (points.size() + MAX_POINTS - 1) / MAX_POINTS;
        if (run == 1) {
            return points;
        }
        double[] xs = points.stream().mapToDouble(point -> Math.log(point.x())).toArray();
        double[] ys = points.stream().mapToDouble(point -> Math.log(point.y())).toArray();
        double[] errors = FitObjective.relativeErrors(points);
        return IntStream.iterate(0, from -> from < points.size(), from -> from + run)
                .mapToObj(from -> RunMean.of(xs, ys, errors, from, Math.min(points.size(), from + run)))
                .map(mean -> new Sample(mean.x(), mean.y(), Double.NaN, mean.error()))
                .toList();
    }

    private static List<Trial> valleys(FitObjective objective, BiConsumer<List<Sample>, List<Double>> watcher) {
        if (objective.bounds().isEmpty()) {
            double[] ratios = objective.logRatiosOrRefuse(new double[0], Effort.CONVERGED);
            return List.of(new Trial(objective, Effort.CONVERGED, new ArrayRealVector(), new ArrayRealVector(ratios)));
        }
        ValleySearch search = new ValleySearch(
                objective,
                trial -> watcher.accept(
                        objective.points,
                        Arrays.stream(trial.residuals().toArray()).boxed().toList()));
        return search.refine(search.survey(objective.start()));
    }

    /** Why a search found no place with an answer: the refusal at its start, if there is one. */
    private static UserFacingException noValley(FitObjective objective) {
        try {
            objective.logRatiosOrRefuse(objective.start(), Effort.CONVERGED);
            return Refusal.FIT_HAS_NO_ANSWER.exception();
        } catch (InvalidInputException | NotConvergedException refusal) {
            return Refusal.FIT_HAS_NO_ANSWER_BECAUSE.of(Reason.behind(refusal)).exceptionCausedBy(refusal);
        }
    }

    /**
     * Fits the sweep as each of the other signals, and refines the deepest valley of each. A signal is left out unless its
     * rough survey reaches less than twice the cost of {@code own} or, if that is poor, plainly less than its cost.
     */
    private Map<RecordedSignal, Trial> otherSignals(FitSolution own) {
        FitObjective objective = own.objective;
        Map<RecordedSignal, Trial> others = new EnumMap<>(RecordedSignal.class);
        double ownCost = own.best.with(Effort.SCAN).map(Trial::cost).orElse(Double.POSITIVE_INFINITY);
        for (RecordedSignal signal : RecordedSignal.values()) {
            if (fit.model() instanceof FitModel.Sweep sweep && differ(sweep.signal(), signal)) {
                ValleySearch search = new ValleySearch(objective.with(fit.withSignal(signal)), trial -> {});
                List<Trial> near = search.survey(objective.start()).stream()
                        .limit(1)
                        .filter(valley -> valley.cost() < (own.isPoor() ? 0.9 : 2) * ownCost)
                        .toList();
                search.refine(near).stream().findFirst().ifPresent(found -> others.put(signal, found));
            }
        }
        return others;
    }

    /** Whether a fit can tell two signals apart. With the slope free, it cannot if they differ only by a power of ω. */
    private boolean differ(RecordedSignal one, RecordedSignal other) {
        return fit.terms().contains(BenchTerm.SLOPE) ? one.isOfVolume() != other.isOfVolume() : one != other;
    }
}
