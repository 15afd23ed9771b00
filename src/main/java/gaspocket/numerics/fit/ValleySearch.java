package gaspocket.numerics.fit;

import gaspocket.numerics.fit.Objective.Effort;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.ConvergenceException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.MultivariateJacobianFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.apache.commons.math3.util.Pair;

/**
 * Scans for the valleys of a fit, and descends each by Levenberg and Marquardt's method. The same problem gives the same answer.
 *
 * <p>The scan is on Halton's sequence, Numer. Math. 2, 84 (1960). The descent is in Moré's form, Lecture Notes in Mathematics 630, 105
 * (1978), with the gain projected out as by Golub and Pereyra, SIAM J. Numer. Anal. 10, 413 (1973).
 */
public final class ValleySearch {
    /** How many places are scanned, for one, two and three variables that are not cheap. */
    private static final List<Integer> SCANNED = List.of(60, 160, 500);

    private static final int MOST_ITERATIONS = 40;

    /**
     * How many iterations the cheap coordinates get at each scanned place. Few are needed, since the result only ranks
     * the places.
     */
    private static final int RANKING_ITERATIONS = 6;

    private static final int MOST_RESTARTS = 5;

    private static final Comparator<Trial> BY_COST = Comparator.comparingDouble(Trial::cost);

    private final Objective objective;
    private final Consumer<Trial> watcher;
    private double leastScanned = Double.POSITIVE_INFINITY;
    private long lastReport = System.nanoTime();

    /** {@code watcher} is shown the best trial so far, some ten times a second. */
    public ValleySearch(Objective objective, Consumer<Trial> watcher) {
        this.objective = objective;
        this.watcher = watcher;
    }

    /** The bottoms of the best valleys, found roughly and from some of the points. The best is first. */
    public List<Trial> survey(double[] start) {
        int scanned = start.length - objective.cheapCoordinates();
        List<Trial> valleys = distinct(scan(objective.clamped(start), scanned), scanned, 0.5, 2 + 2 * scanned).stream()
                .map(this::descend)
                .toList();
        Stream<Trial> restarted = distinct(valleys, scanned, 0.05, 2).stream().flatMap(this::restartedFrom);
        return Stream.concat(valleys.stream(), restarted).sorted(BY_COST).toList();
    }

    /** The bottoms of the best few valleys that differ from this one in the cheap coordinates. */
    private Stream<Trial> restartedFrom(Trial valley) {
        List<Trial> starts = objective.restarts(valley.place().toArray()).stream()
                .flatMap(place -> attempt(valley.effort(), objective.clamped(place)).stream())
                .map(trial -> descendCheaply(trial, MOST_ITERATIONS))
                .toList();
        return distinct(starts, objective.bounds().size(), apart(), MOST_RESTARTS).stream()
                .map(this::descend);
    }

    /** Places nearer than this are in one valley. The ridges between the valleys of cheap coordinates may be thin. */
    private double apart() {
        return objective.cheapCoordinates() == 0 ? 0.05 : 0.01;
    }

    /** The converged bottoms of the best few of some valleys, the best first; none if the model has no answer there. */
    public List<Trial> refine(List<Trial> surveyed) {
        List<Trial> rough = new ArrayList<>(descendBest(surveyed, Effort.ROUGH));
        // A thin ridge may lie between the points of a scan, so the restarts are tried once more on all points.
        rough.stream()
                .findFirst()
                .ifPresent(best -> rough.addAll(restartedFrom(best).toList()));
        Map<Boolean, List<Trial>> resolved = rough.stream()
                .collect(Collectors.partitioningBy(
                        valley -> objective.isResolvedRoughly(valley.place().toArray())));
        List<Trial> bottoms = descendBest(resolved.getOrDefault(true, List.of()), Effort.CONVERGED);
        // Where the rough model fails, it has valleys of its own, and the converged one is slow. So of such valleys,
        // only the deepest that has a converged answer is tried, and only if it is far deeper than all others.
        // It is descended if it stays the deepest.
        double rival =
                bottoms.isEmpty() ? Double.POSITIVE_INFINITY : bottoms.get(0).cost();
        Optional<Trial> unresolved = resolved.getOrDefault(false, List.of()).stream()
                .sorted(BY_COST)
                .filter(valley -> 2 * valley.cost() < rival)
                .flatMap(valley -> valley.with(Effort.CONVERGED).stream())
                .findFirst()
                .filter(valley -> valley.cost() < rival)
                .map(this::descend);
        return Stream.concat(unresolved.stream(), bottoms.stream()).toList();
    }

    private List<Trial> descendBest(List<Trial> valleys, Effort effort) {
        // The cheap coordinates may have a pair of valleys within each valley of the others.
        int most = objective.cheapCoordinates() == 0 ? 3 : 5;
        List<Trial> bottoms = new ArrayList<>();
        for (Trial valley : distinct(valleys, objective.bounds().size(), apart(), valleys.size())) {
            // A valley twice as costly as the best is no rival, unless the best has no converged answer.
            if (bottoms.isEmpty()
                    || (bottoms.size() < most
                            && valley.cost()
                                    < 2 * Collections.min(valleys, BY_COST).cost())) {
                valley.with(effort).map(this::descend).ifPresent(bottoms::add);
            }
        }
        return bottoms.stream().sorted(BY_COST).toList();
    }

    /** Half of the places cover the bounds. The rest are within 2 of the start, a factor of about seven, where the answer usually is. */
    private List<Trial> scan(double[] start, int scanned) {
        List<double[]> places = new ArrayList<>(List.of(start));
        if (scanned > 0) {
            HaltonSequenceGenerator shares = new HaltonSequenceGenerator(scanned);
            for (int n = 0; n < SCANNED.get(scanned - 1) / 2; n++) {
                double[] share = shares.nextVector();
                places.add(placeNear(start, 2, share));
                places.add(placeNear(start, Double.POSITIVE_INFINITY, share));
            }
        }
        return places.stream()
                .flatMap(place -> attempt(Effort.SCAN, place).stream())
                .map(trial -> descendCheaply(trial, RANKING_ITERATIONS))
                .toList();
    }

    /**
     * A place in the box that lies both within the bounds and within {@code reach} of the start. Each share, from 0 to
     * 1, says how far along one side of that box it is.
     */
    private double[] placeNear(double[] start, double reach, double[] shares) {
        double[] place = start.clone();
        for (int i = 0; i < shares.length; i++) {
            double min = Math.max(objective.bounds().get(i).min(), start[i] - reach);
            double max = Math.min(objective.bounds().get(i).max(), start[i] + reach);
            place[i] = min + shares[i] * (max - min);
        }
        return place;
    }

    private Optional<Trial> attempt(Effort effort, double[] place) {
        Optional<Trial> trial = Trial.at(objective, effort, place);
        if (trial.isPresent() && (effort != Effort.SCAN || trial.get().cost() < leastScanned)) {
            leastScanned = Math.min(leastScanned, trial.get().cost());
            if (System.nanoTime() - lastReport > 100_000_000) {
                trial.flatMap(found -> effort == Effort.SCAN ? found.with(Effort.ROUGH) : trial)
                        .ifPresent(watcher);
                lastReport = System.nanoTime();
            }
        }
        return trial;
    }

    /** The best few trials that lie apart from each other in their first so many coordinates, the best first. */
    private static List<Trial> distinct(List<Trial> trials, int coordinates, double apart, int most) {
        List<Trial> kept = new ArrayList<>();
        for (Trial trial : trials.stream().sorted(BY_COST).toList()) {
            if (kept.size() < most
                    && kept.stream()
                            .allMatch(other -> other.place()
                                            .subtract(trial.place())
                                            .getSubVector(0, coordinates)
                                            .getLInfNorm()
                                    > apart)) {
                kept.add(trial);
            }
        }
        return kept;
    }

    private Trial descendCheaply(Trial start, int iterations) {
        if (objective.cheapCoordinates() == 0) {
            return start;
        }
        CheapObjective cheap = new CheapObjective(objective, start.place().toArray());
        return cheap.widened(new ValleySearch(cheap, trial -> {}).descend(cheap.narrowed(start), 2, iterations));
    }

    private Trial descend(Trial start) {
        return descend(start, 0.1, MOST_ITERATIONS);
    }

    /** The first step is at most {@code firstStepBound} times the size of the start, each scaled by the slopes. */
    private Trial descend(Trial start, double firstStepBound, int iterations) {
        Deque<Trial> improving = new ArrayDeque<>(List.of(start));
        int count = start.logRatios().getDimension();
        MultivariateJacobianFunction model = place -> {
            Optional<Trial> trial =
                    place.equals(start.place()) ? Optional.of(start) : attempt(start.effort(), place.toArray());
            // A step that is no better is turned down, so its derivatives are not needed.
            double cost = trial.map(Trial::cost).orElse(Double.POSITIVE_INFINITY);
            double least = improving.getLast().cost();
            boolean best = trial.isPresent() && cost <= least;
            trial.filter(each -> cost < least).ifPresent(improving::add);
            return Pair.create(
                    trial.map(each -> each.weightedResiduals().mapMultiply(-1))
                            .orElse(start.weights().mapMultiply(1e3)),
                    best ? jacobian(trial.get()) : new Array2DRowRealMatrix(count, place.getDimension()));
        };
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(firstStepBound)
                    .withCostRelativeTolerance(start.effort() == Effort.SCAN ? 1e-3 : 1e-5)
                    .withParameterRelativeTolerance(1e-8)
                    .optimize(new LeastSquaresBuilder()
                            .model(model)
                            .start(start.place())
                            .target(new double[count])
                            .parameterValidator(place -> new ArrayRealVector(objective.clamped(place.toArray())))
                            .checker((iteration, before, after) -> iteration >= iterations)
                            .maxIterations(Integer.MAX_VALUE)
                            .maxEvaluations(Integer.MAX_VALUE)
                            .build());
        } catch (ConvergenceException atRounding) {
            // No step can improve on the best trial in doubles.
        }
        return improving.getLast();
    }

    /** With the gain taken out. A variable that presses against its bound is held there. */
    private RealMatrix jacobian(Trial trial) {
        RealMatrix slopes = trial.slopes(false);
        for (int i = 0; i < slopes.getColumnDimension(); i++) {
            RealVector column = slopes.getColumnVector(i);
            column = column.mapSubtract(trial.offset(column)).ebeMultiply(trial.weights());
            double downhill = column.dotProduct(trial.weightedResiduals());
            boolean held = trial.place().getEntry(i)
                    == (downhill > 0
                            ? objective.bounds().get(i).max()
                            : objective.bounds().get(i).min());
            slopes.setColumnVector(i, held ? column.mapMultiply(0) : column);
        }
        return slopes;
    }
}
