package gaspocket.physics;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.NotCombinableException;
import gaspocket.errors.NotConvergedException;
import gaspocket.errors.OutOfRangeException;
import gaspocket.numerics.fit.Objective.Effort;
import gaspocket.numerics.fit.Residuals;
import gaspocket.numerics.fit.RunMean;
import gaspocket.numerics.fit.Trial;
import gaspocket.numerics.fit.ValleySearch;
import gaspocket.rules.Feature;
import gaspocket.solver.Limits;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;

/** The steps of a fit: check it, leave out the outliers, average, search, and try the terms of the bench and the other signals. */
final class FitProcedure {
    /** A longer measurement is averaged in runs of neighbours. */
    private static final int MAX_POINTS = 500;

    /** How many times the outliers are judged again, by a fit that lacks the last ones. */
    private static final int MOST_ROUNDS = 3;

    private final Fit fit;
    private final FitObjective whole;
    private final BiConsumer<List<MeasuredPoint>, List<Double>> watcher;

    FitProcedure(Fit fit, Solver solver, Pocket start, BiConsumer<List<MeasuredPoint>, List<Double>> watcher) {
        check(fit, solver);
        this.fit = fit;
        this.watcher = watcher;
        whole = new FitObjective(fit, solver, solver.effective(start));
        // What the model refuses at every value, such as a bulge in the modified model, is refused in its own words.
        double[] place = whole.start();
        if (whole.hasGain()) {
            Response unused = solver.withoutArray().response(whole.pocketAt(place), 0);
        } else {
            Mode unused = solver.withoutArray().mode(whole.pocketAt(place), 0);
        }
    }

    private static void check(Fit fit, Solver solver) {
        solver.features()
                .with(Feature.CHOSEN_KAPPA, fit.coordinates.contains(FitCoordinate.of(Parameter.KAPPA)))
                .require();
        int count = fit.coordinates.size();

        if (count > Limits.MAX_FITTED) {
            throw new OutOfRangeException("A fit varies one, two or three inputs, not " + count + ".");
        } else if (fit.coordinates.contains(FitCoordinate.PITCH)
                && solver.array().isEmpty()) {
            throw new NotCombinableException("The pitch can be fitted only within an array.");

        } else if (fit.coordinates.containsAll(
                List.of(FitCoordinate.of(Parameter.DEPTH), FitCoordinate.of(Parameter.VOLUME)))) {
            throw new NotCombinableException(
                    "The depth and the volume are one input, so only one of them can be fitted.");
        } else if (fit.model instanceof FitModel.Frequencies model
                && fit.coordinates.stream().anyMatch(each -> each.sharesInputWith(model.against()))) {
            throw new NotCombinableException("The points go against the "
                    + FitCoordinate.of(model.against()).noun() + ", so that cannot be fitted too.");
        }
        if (distinctPoints(fit) < neededPoints(fit)) {
            throw new InvalidInputException("This fit needs at least " + neededPoints(fit)
                    + (fit.model instanceof FitModel.Sweep ? " frequencies" : " different points")
                    + ", and the range holds " + distinctPoints(fit) + ".");
        }
    }

    private static long distinctPoints(Fit fit) {
        return fit.points.stream().map(MeasuredPoint::x).distinct().count();
    }

    private static int neededPoints(Fit fit) {
        int unknowns = fit.coordinates.size() + Bench.size(fit.terms);
        return unknowns == 0 ? 1 : unknowns + (fit.model instanceof FitModel.Sweep ? 3 : 1);
    }

    FitResult result() {
        FitSolution own = search(whole, watcher).orElseThrow(() -> noValley(without(whole, new BitSet())));
        Optional<FitRemedy> remedy =
                own.isPoor() && whole.hasGain() ? FitRemedy.find(own, this::solveWith) : Optional.empty();
        boolean doubted = !fit.coordinates.isEmpty() && (fit.signalAssumed || own.isPoor());
        return new FitResult(own, remedy, new FitRemarks(own).all(remedy, doubted ? otherSignals(own) : Map.of()));
    }

    /** Empty if the points are too few for the terms, or the model then has no answer. */
    private Optional<FitSolution> solveWith(Set<InstrumentTerm> terms) {
        Fit wider = fit.withInstrument(terms.toArray(InstrumentTerm[]::new));
        return distinctPoints(wider) < neededPoints(wider)
                ? Optional.empty()
                : search(whole.with(wider), (points, residuals) -> {});
    }

    /** Empty if the model has no answer at any place that was tried. */
    private static Optional<FitSolution> search(
            FitObjective whole, BiConsumer<List<MeasuredPoint>, List<Double>> watcher) {
        Fit fit = whole.fit;
        // Many points lie so close that an outlier shows against its neighbours. Fewer need the model's curve between
        // them.
        boolean dense = fit.points.size() > MAX_POINTS;
        double[] errors = FitObjective.relativeErrors(fit.points);
        BitSet outliers = dense
                ? Residuals.outliers(
                        fit.points.stream()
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
                        outliers.stream().mapToObj(fit.points::get).toList()));
    }

    private static FitObjective without(FitObjective whole, BitSet outliers) {
        Fit fit = whole.fit;
        List<MeasuredPoint> kept = IntStream.range(0, fit.points.size())
                .filter(i -> !outliers.get(i))
                .mapToObj(fit.points::get)
                .toList();
        return whole.with(averaged(kept));
    }

    /** At most {@link #MAX_POINTS}, each the geometric mean of a run of neighbours, weighted by any errors. */
    private static List<MeasuredPoint> averaged(List<MeasuredPoint> points) {
        int run = (points.size() + MAX_POINTS - 1) / MAX_POINTS;
        if (run == 1) {
            return points;
        }
        double[] xs = points.stream().mapToDouble(point -> Math.log(point.x())).toArray();
        double[] ys = points.stream().mapToDouble(point -> Math.log(point.y())).toArray();
        double[] errors = FitObjective.relativeErrors(points);
        return IntStream.iterate(0, from -> from < points.size(), from -> from + run)
                .mapToObj(from -> RunMean.of(xs, ys, errors, from, Math.min(points.size(), from + run)))
                .map(mean -> new MeasuredPoint(mean.x(), mean.y(), mean.error()))
                .toList();
    }

    private static List<Trial> valleys(FitObjective objective, BiConsumer<List<MeasuredPoint>, List<Double>> watcher) {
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
    private static NotConvergedException noValley(FitObjective objective) {
        String opening = "The model has no converged answer at these points";
        try {
            double[] unused = objective.logRatiosOrRefuse(objective.start(), Effort.CONVERGED);
            return new NotConvergedException(opening + ".");
        } catch (InvalidInputException | NotConvergedException refusal) {
            return new NotConvergedException(opening + ": " + ErrorPhrases.clause(refusal.getMessage()) + ".", refusal);
        }
    }

    /** The best fit of each other signal that comes near this one's. */
    private Map<Signal, Trial> otherSignals(FitSolution own) {
        FitObjective objective = own.objective;
        Map<Signal, Trial> others = new EnumMap<>(Signal.class);
        double ownCost = own.best.with(Effort.SCAN).map(Trial::cost).orElse(Double.POSITIVE_INFINITY);
        for (Signal signal : Signal.values()) {
            if (fit.model instanceof FitModel.Sweep sweep && differ(sweep.signal(), signal)) {
                ValleySearch search = new ValleySearch(objective.with(fit.withSignal(signal)), trial -> {});
                List<Trial> near = search.survey(objective.start()).stream()
                        .filter(valley -> valley.cost() < 2 * ownCost)
                        .toList();
                search.refine(near).stream().findFirst().ifPresent(found -> others.put(signal, found));
            }
        }
        return others;
    }

    /** A free slope takes up any power of ω. */
    private boolean differ(Signal one, Signal other) {
        return fit.terms.contains(InstrumentTerm.SLOPE) ? one.isOfVolume() != other.isOfVolume() : one != other;
    }
}
