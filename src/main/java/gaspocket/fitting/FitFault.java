package gaspocket.fitting;

import gaspocket.errors.FitFinding;
import gaspocket.errors.Reason;
import gaspocket.numerics.fit.Residuals;
import gaspocket.numerics.fit.Significance;
import gaspocket.numerics.fit.StandardErrors;
import gaspocket.numerics.fit.Trial;
import gaspocket.units.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Decides whether a fit is poor: whether the model fails to describe the points. */
final class FitFault {
    /** Residuals smaller than this are within the solver's own accuracy, so a pattern in them says nothing about the model. */
    static final double LEAST_SCATTER = 2e-3;

    /** Frequencies are seldom measured worse than to 5 %. If they scatter more about the model, the model is at fault. */
    private static final double MOST_FREQUENCY_SCATTER = 0.05;

    /** A sweep is poorly fitted if its logarithms miss by more than this, which is a factor of two. */
    private static final double MOST_AMPLITUDE_SCATTER = 0.7;

    /** The residuals look like a term of the bench if freeing that term would remove at least this share of their sum of squares. */
    private static final double LEAST_SHARE = 0.4;

    /** That fall counts only if pure noise would give it less often than this. */
    private static final double CHANCE = 0.003;

    private FitFault() {}

    /** How the model fails; empty if it describes the points. {@code errors} is null if the fit has no unknown. */
    static Optional<Reason> of(FitObjective objective, Trial best, @Nullable StandardErrors errors) {
        double scatter = Residuals.rootMeanSquare(best.residuals().toArray());
        if (scatter > LEAST_SCATTER && followAPattern(objective, best, errors)) {
            return Optional.of(FitFinding.MISSES_IN_A_PATTERN.of(FitSolution.scatter(best)));
        } else if (objective.hasErrors() && !objective.hasGain()) {
            return beyondErrors(best, Math.max(1, errors == null ? objective.points.size() : errors.freedom()));
        }
        boolean poor = objective.hasGain() ? missesSweep(objective, best) : scatter > MOST_FREQUENCY_SCATTER;
        return poor ? Optional.of(FitFinding.MISSES.of(FitSolution.scatter(best))) : Optional.empty();
    }

    /** Frequencies with error bars are poorly fitted if they miss by over twice those, and chance would do so less than once in 100 fits. */
    private static Optional<Reason> beyondErrors(Trial best, int freedom) {
        double excess = Math.sqrt(best.cost() / freedom);
        return excess > 2 && best.cost() > new ChiSquaredDistribution(null, freedom).inverseCumulativeProbability(0.99)
                ? Optional.of(
                        FitFinding.MISSES_BY_MORE_THAN_ERRORS.of(FitSolution.scatter(best), Numbers.amount(excess, 2)))
                : Optional.empty();
    }

    /** A noisy sweep may scatter widely about a right model. So a smaller miss counts only if a level line would do nearly as well. */
    private static boolean missesSweep(FitObjective objective, Trial best) {
        double miss = Math.sqrt(best.cost() / StatUtils.sumSq(objective.weights(best.effort())));
        double missOfLevelLine = Math.sqrt(StatUtils.populationVariance(objective.points.stream()
                .mapToDouble(point -> Math.log(point.y()))
                .toArray()));
        return miss > MOST_AMPLITUDE_SCATTER || (miss > 0.05 && miss > 0.8 * missOfLevelLine);
    }

    /**
     * There are two tests. The first looks for any pattern, and needs many points. The second looks for the shape of each term of the bench that
     * was not freed, and works with few.
     */
    private static boolean followAPattern(FitObjective objective, Trial best, @Nullable StandardErrors errors) {
        return Significance.followAPattern(
                        best.weightedResiduals(),
                        errors == null ? List.of() : errors.directions(),
                        errors == null ? 0 : errors.mostSharedCorrelation())
                || (errors != null
                        && objective.hasGain()
                        && Stream.of(BenchTerm.values())
                                .filter(term -> !objective.fit.terms().contains(term))
                                .anyMatch(term -> haveShapeOf(term, objective, best, errors)));
    }

    /** It does not fit again. It takes the model as linear about the best place, and compares the least costs without and with the term. */
    private static boolean haveShapeOf(BenchTerm term, FitObjective objective, Trial best, StandardErrors errors) {
        int unknowns = Bench.size(List.of(term));
        if (errors.freedom() <= unknowns) {
            return false;
        }
        FitObjective wider = objective.with(objective.fit.freeing(List.of(term)));
        double[] place = wider.bench.placeFrom(objective.bench, best.place().toArray());
        StandardErrors freed =
                new StandardErrors(new Trial(wider, best.effort(), new ArrayRealVector(place), best.logRatios()));
        double before = best.cost() - errors.removableCost();
        double after = best.cost() - freed.removableCost();
        return after < (1 - LEAST_SHARE) * before
                && Significance.chanceOfFall(before, after, unknowns, freed.independentFreedom()) < CHANCE;
    }
}
