package gaspocket.physics;

import gaspocket.numerics.fit.Significance;
import gaspocket.numerics.fit.Trial;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The terms of the bench that mend a poor fit.
 *
 * @param added those that the poor fit lacks
 * @param mended the fit with them free
 */
record FitRemedy(Set<InstrumentTerm> added, FitSolution mended) {
    /** A term mends nothing if noise would lower the cost as much more often than this. */
    private static final double CHANCE = 0.01;

    /** The χ² that one more unknown must gain to be preferred, which noise gives about once in 100 times. */
    private static final double PRICE = 7;

    /** Tries each term alone and, if none will do, several together. {@code solver} fits with some more terms free. */
    static Optional<FitRemedy> find(FitSolution poor, Function<Set<InstrumentTerm>, Optional<FitSolution>> solver) {
        Function<Set<InstrumentTerm>, Optional<FitRemedy>> attempt = terms ->
                solver.apply(terms).map(solved -> new FitRemedy(terms, solved)).filter(remedy -> remedy.mends(poor));
        List<InstrumentTerm> held = Stream.of(InstrumentTerm.values())
                .filter(term -> !poor.fit.terms.contains(term))
                .toList();
        Optional<FitRemedy> single =
                best(poor, held.stream().flatMap(term -> attempt.apply(EnumSet.of(term)).stream()));
        if (single.isPresent() || held.size() < 2) {
            return single;
        }
        // If all of them together fail, so does each pair.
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

    private static Optional<FitRemedy> best(FitSolution poor, Stream<FitRemedy> remedies) {
        return remedies.min(Comparator.comparingDouble(remedy -> remedy.score(poor.objective.points.size())));
    }

    /** −2 ln of the likelihood, but for a constant, with the price of the unknowns. {@code count} is the same for all, whatever outliers each left out. */
    private double score(int count) {
        return count * Math.log(mended.best.cost() / mended.objective.points.size()) + PRICE * Bench.size(added);
    }

    private boolean mends(FitSolution poor) {
        // The two may have left out different outliers, so the poor fit is judged at this one's points.
        double before = Trial.at(mended.objective.with(poor.fit), poor.best.effort(), poor.place())
                .map(Trial::cost)
                .orElse(Double.POSITIVE_INFINITY);
        boolean negativeFloor =
                added.equals(Set.of(InstrumentTerm.FLOOR)) && mended.objective.bench.floorSquared(mended.place()) <= 0;
        return !mended.isPoor() && !negativeFloor && outdoes(before);
    }

    /** Whether it fits better than a trial without the added terms does, by more than chance. */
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
                        Objects.requireNonNull(mended.errors).freedom())
                < CHANCE;
    }

    /** "A noise floor of 20 % of the peak mends it, to 2.1 % rms, with depth 25 µm." */
    String sentence() {
        BenchEstimates estimates = new BenchEstimates(mended);
        String terms = added.stream().map(estimates::describe).collect(Collectors.joining(" and "));
        String values = IntStream.range(0, mended.fit.coordinates.size())
                .filter(i -> mended.error(i) < FitSolution.UNDECIDED)
                .mapToObj(i -> mended.fit.coordinates.get(i).noun() + " " + mended.value(mended.best, i))
                .collect(Collectors.joining(" and "));
        return Character.toUpperCase(terms.charAt(0)) + terms.substring(1) + (added.size() == 1 ? " mends" : " mend")
                + " it, to " + FitSolution.scatter(mended.best) + (values.isEmpty() ? "" : ", with " + values) + ".";
    }
}
