package gaspocket.fitting;

import gaspocket.errors.FitFinding;
import gaspocket.errors.Reason;
import gaspocket.numerics.fit.Residuals;
import gaspocket.numerics.fit.Significance;
import gaspocket.numerics.fit.Trial;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The terms of the bench that mend a poor fit.
 *
 * @param added those that the poor fit lacks
 * @param mended the fit with them free
 */
record FitRemedy(Set<BenchTerm> added, FitSolution mended) {
    /** A right model may miss by this much more than the noise while it is solved roughly, and at few points. */
    private static final double ROUGH_MISS = 0.05;

    /** How many sets of terms there are to try. */
    static final int MOST_ATTEMPTS = 7;

    /** Any new unknown lowers the cost a little. The fall counts only if pure noise would give it less often than this. */
    private static final double CHANCE = 0.01;

    /** Of two remedies, the one with an unknown more is preferred only if its χ² is lower by this much. Noise does that once in 100 fits. */
    private static final double PRICE = 7;

    /**
     * Tries each term alone. If none mends the fit, it tries all of them together, and then each pair.
     *
     * @param solver fits again, with some more terms free
     */
    static Optional<FitRemedy> find(FitSolution poor, Function<Set<BenchTerm>, Optional<FitSolution>> solver) {
        Function<Set<BenchTerm>, Optional<FitRemedy>> attempt = terms ->
                solver.apply(terms).map(solved -> new FitRemedy(terms, solved)).filter(remedy -> remedy.mends(poor));
        List<BenchTerm> held = Stream.of(BenchTerm.values())
                .filter(term -> !poor.fit.terms().contains(term))
                .toList();
        Optional<FitRemedy> single =
                best(poor, held.stream().flatMap(term -> attempt.apply(EnumSet.of(term)).stream()));
        if (single.isPresent() || held.size() < 2) {
            return single;
        }
        // A pair cannot mend what all the terms together do not, so the pairs are tried only if those succeed.
        return attempt.apply(EnumSet.copyOf(held))
                .flatMap(all -> best(
                        poor,
                        Stream.concat(
                                Stream.of(all),
                                held.stream()
                                        .filter(term -> held.size() > 2)
                                        .flatMap(term ->
                                                attempt.apply(EnumSet.complementOf(EnumSet.of(term))).stream()))));
    }

    /** Whether a valley that was found roughly is worth refining: most points must lie about as near to it as their noise allows. */
    static boolean mayMend(FitSolution poor, Trial valley) {
        double[] residuals = poor.best.residuals().toArray();
        double usualMiss =
                StatUtils.percentile(valley.residuals().map(Math::abs).toArray(), 50);
        return usualMiss < 2 * Residuals.noise(residuals, 0, residuals.length) + ROUGH_MISS;
    }

    private static Optional<FitRemedy> best(FitSolution poor, Stream<FitRemedy> remedies) {
        return remedies.filter(remedy -> remedy.added.stream().allMatch(remedy::needs))
                .min(Comparator.comparingDouble(remedy -> remedy.score(poor.objective.points.size())));
    }

    /**
     * Lower is better. With noise of unknown size, χ² is the number of points times the logarithm of their mean square, and each added unknown
     * costs its price. Remedies may leave out different outliers, so all are scored with the same {@code count} of points.
     */
    private double score(int count) {
        return count * Math.log(mended.best.cost() / mended.objective.points.size()) + PRICE * Bench.size(added);
    }

    private boolean mends(FitSolution poor) {
        // The two fits may have left out different outliers, so both costs are taken at this one's points.
        double before = Trial.at(mended.objective.with(poor.fit), poor.best.effort(), poor.place())
                .map(Trial::cost)
                .orElse(Double.POSITIVE_INFINITY);
        return !mended.isPoor() && outdoes(before);
    }

    /** Whether a term came out as something: a floor is above zero, and the curve is plainly worse without the term. */
    private boolean needs(BenchTerm term) {
        Bench bench = mended.objective.bench;
        double[] place = mended.place();
        if (term == BenchTerm.FLOOR && bench.floorSquared(place) <= 0) {
            return false;
        }
        bench.indices(term).forEach(index -> place[index] = 0);
        return Trial.at(mended.objective, mended.best.effort(), place)
                .map(without -> outdoes(without.cost())
                        && Residuals.rootMeanSquare(without.residuals()
                                        .subtract(mended.best.residuals())
                                        .toArray())
                                > FitFault.LEAST_SCATTER)
                .orElse(true);
    }

    /** Whether it fits better, by more than chance, than another trial that lacks the added terms. */
    boolean outdoes(Trial other) {
        return outdoes(other.cost()
                * mended.objective.points.size()
                / other.logRatios().getDimension());
    }

    private boolean outdoes(double cost) {
        return Significance.chanceOfFall(
                        cost,
                        mended.best.cost(),
                        Bench.size(added),
                        Objects.requireNonNull(mended.errors).independentFreedom())
                < CHANCE;
    }

    /** The terms that mend the fit, how well it then fits, and the inputs that it then decides. */
    Reason finding() {
        List<Reason> terms =
                added.stream().map(new BenchEstimates(mended)::describe).toList();
        List<Reason> all = mended.values(mended.best);
        List<Reason> decided = IntStream.range(0, all.size())
                .filter(i -> mended.error(i) < FitSolution.UNDECIDED)
                .mapToObj(all::get)
                .toList();
        return (decided.isEmpty() ? FitFinding.MENDED : FitFinding.MENDED_WITH_VALUES)
                .of(terms, added.size() == 1 ? "mends" : "mend", FitSolution.scatter(mended.best), decided);
    }
}
