package gaspocket.physics;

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

/** Decides whether a fit is poor. */
final class FitFault {
    /** Below this scatter, a pattern may be the solver's own. */
    private static final double LEAST_SCATTER = 2e-3;

    /** Frequencies are seldom measured worse than this, so a larger scatter is the model's. */
    private static final double MOST_FREQUENCY_SCATTER = 0.05;

    /** The residuals have the shape of a term if it takes this share of their squares, and noise would do that less often than {@link #CHANCE}. */
    private static final double LEAST_SHARE = 0.4;

    private static final double CHANCE = 0.003;

    private FitFault() {}

    /** How the model fails to describe the points, as a clause; empty if it does describe them. */
    static Optional<String> of(FitObjective objective, Trial best, @Nullable StandardErrors errors) {
        double scatter = Residuals.rootMeanSquare(best.residuals().toArray());
        int freedom = Math.max(1, errors == null ? objective.points.size() : errors.freedom());
        double excess = Math.sqrt(best.cost() / freedom);
        String misses = "the model misses the points by " + FitSolution.scatter(best);
        if (scatter > LEAST_SCATTER && followAPattern(objective, best, errors)) {
            return Optional.of(misses + ", and the residuals follow a pattern");
        } else if (objective.hasErrors() && !objective.hasGain()) {
            // Chance exceeds this once in 100 fits.
            return best.cost() > new ChiSquaredDistribution(null, freedom).inverseCumulativeProbability(0.99)
                            && excess > 2
                    ? Optional.of(misses + ", which is " + Numbers.format(excess, 2) + " times their errors")
                    : Optional.empty();
        }
        double[] weights = objective.weights(best.effort());
        double weighted = Math.sqrt(best.cost() / StatUtils.sumSq(weights));
        double spread = Math.sqrt(StatUtils.populationVariance(objective.points.stream()
                .mapToDouble(point -> Math.log(point.y()))
                .toArray()));
        boolean poor = objective.hasGain()
                ? weighted > 0.7 || (weighted > 0.05 && weighted > 0.8 * spread)
                : scatter > MOST_FREQUENCY_SCATTER;
        return poor ? Optional.of(misses) : Optional.empty();
    }

    /** A few points show a pattern that is known beforehand far sooner than they show any pattern at all. */
    private static boolean followAPattern(FitObjective objective, Trial best, @Nullable StandardErrors errors) {
        return Significance.followAPattern(best.weightedResiduals(), errors == null ? List.of() : errors.directions())
                || (errors != null
                        && objective.hasGain()
                        && Stream.of(InstrumentTerm.values())
                                .filter(term -> !objective.fit.terms.contains(term))
                                .anyMatch(term -> haveShapeOf(term, objective, best, errors)));
    }

    private static boolean haveShapeOf(InstrumentTerm term, FitObjective objective, Trial best, StandardErrors errors) {
        int unknowns = Bench.size(List.of(term));
        if (errors.freedom() <= unknowns) {
            return false;
        }
        FitObjective wider = objective.with(objective.fit.withInstrument(term));
        double[] place = wider.bench.placeFrom(objective.bench, best.place().toArray());
        StandardErrors freed =
                new StandardErrors(new Trial(wider, best.effort(), new ArrayRealVector(place), best.logRatios()));
        double before = best.cost() - errors.removableCost();
        double after = best.cost() - freed.removableCost();
        return after < (1 - LEAST_SHARE) * before
                && Significance.chanceOfFall(before, after, unknowns, freed.freedom()) < CHANCE;
    }
}
