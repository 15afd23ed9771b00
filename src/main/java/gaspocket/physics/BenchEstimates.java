package gaspocket.physics;

import gaspocket.numerics.fit.StandardErrors;
import gaspocket.units.Numbers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathUtils;

/** The values and standard errors of the terms that a fit freed, and the remarks on them. */
final class BenchEstimates {
    /** A term that widens an input's error by more than this can hardly be told apart from it. */
    private static final double MOST_WIDENING = 5;

    private final FitSolution solution;
    private final Bench bench;
    private final StandardErrors errors;

    /** Of a sweep's fit. */
    BenchEstimates(FitSolution solution) {
        this.solution = solution;
        bench = solution.objective.bench;
        errors = Objects.requireNonNull(solution.errors);
    }

    FitResult.Estimate of(InstrumentTerm term) {
        return switch (term) {
            case FLOOR -> floor();
            case CROSSTALK ->
                FitSolution.estimate(crosstalkShare(solution.place()), 1, solution.wholeError(this::crosstalkShare));
            case SLOPE ->
                solution.ifDecided(
                        bench.indices(term).get(0), bench.slope(solution.place()), solution.wholeError(bench::slope));
        };
    }

    /** In degrees. Crosstalk that is not told from none has no phase. */
    FitResult.Estimate crosstalkPhase() {
        double own = bench.crosstalk(solution.place()).getArgument();
        ToDoubleFunction<double[]> angle =
                place -> MathUtils.normalizeAngle(bench.crosstalk(place).getArgument(), own);

        return errors.of(angle) < FitSolution.UNDECIDED
                        && 2 * errors.of(this::crosstalkShare) < crosstalkShare(solution.place())
                ? new FitResult.Estimate(Math.toDegrees(own), Math.toDegrees(solution.wholeError(angle)))
                : FitSolution.NO_ESTIMATE;
    }

    /** It is n² whose error is normal. Two errors of n reach as far as two of n² do, on the side where that is farther. */
    private FitResult.Estimate floor() {
        ToDoubleFunction<double[]> share = place -> bench.floorSquared(place) / Math.pow(peak(place), 2);
        double square = Math.max(0, share.applyAsDouble(solution.place()));
        double reach = 2 * solution.wholeError(share);
        double value = Math.sqrt(square);
        double above = Math.sqrt(square + reach) - value;
        double below = value - Math.copySign(Math.sqrt(Math.abs(square - reach)), square - reach);
        return FitSolution.estimate(value, 1, Math.max(above, below) / 2);
    }

    private double peak(double[] place) {
        return solution.objective.signal(place, solution.best.effort()).peakOverMean();
    }

    private double crosstalkShare(double[] place) {
        return bench.crosstalk(place).abs() / peak(place);
    }

    /** A term with its value, for a sentence: "a noise floor of 20 % of the peak". */
    String describe(InstrumentTerm term) {
        double value = of(term).value();
        String name = (term == InstrumentTerm.CROSSTALK ? "" : "a ") + term.label();
        return Double.isNaN(value)
                ? name
                : term == InstrumentTerm.SLOPE
                        ? name + " of power " + Numbers.format(value, 2)
                        : name + " of " + Numbers.format(100 * value, 2) + " % of the peak";
    }

    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        IntStream.range(0, solution.fit.coordinates.size())
                .forEach(i -> ofInput(i).ifPresent(remarks::add));
        List<InstrumentTerm> undecided = solution.fit.terms.stream()
                .filter(term -> Double.isNaN(of(term).value()))
                .toList();
        if (!undecided.isEmpty()) {
            remarks.add("This sweep does not decide " + names(undecided, " or ") + ", so no value is given for "
                    + (undecided.size() == 1 ? "it." : "them."));
        }
        ofMirror().ifPresent(remarks::add);
        return remarks;
    }

    private Optional<String> ofMirror() {
        if (!solution.fit.terms.contains(InstrumentTerm.CROSSTALK)
                || Double.isNaN(crosstalkPhase().value())) {
            return Optional.empty();
        }
        Complex own = bench.crosstalk(solution.place());
        return solution.rivals().stream()
                .map(rival -> rival.place().toArray())
                .filter(place -> Math.abs(bench.crosstalk(place).divide(own).getArgument()) > FitSolution.UNDECIDED)
                .findFirst()
                .map(place -> "Crosstalk of " + Numbers.format(100 * crosstalkShare(place), 2) + " % at "
                        + Math.round(Math.toDegrees(bench.crosstalk(place).getArgument()))
                        + "° fits about as well, so the errors are widened to hold it.");
    }

    /** Whether an input has no value only because terms are free. */
    boolean hides(int input) {
        return !(solution.error(input) < FitSolution.UNDECIDED)
                && errorHolding(solution.fit.terms, input) < FitSolution.UNDECIDED;
    }

    private Optional<String> ofInput(int input) {
        double error = solution.error(input);
        boolean hidden = hides(input);
        double widening = error / errorHolding(solution.fit.terms, input);
        if (!hidden && !(error < FitSolution.UNDECIDED && widening > MOST_WIDENING)) {
            return Optional.empty();
        }
        // The one term whose holding would help most, if it would do most of what holding them all does.
        List<InstrumentTerm> blamed = solution.fit.terms.stream()
                .min(Comparator.comparingDouble(term -> errorHolding(Set.of(term), input)))
                .filter(term -> errorHolding(Set.of(term), input)
                        < Math.min(FitSolution.UNDECIDED, error / Math.sqrt(Math.min(widening, 100))))
                .map(List::of)
                .orElse(List.copyOf(solution.fit.terms));
        return Optional.of("The " + solution.fit.coordinates.get(input).noun() + (hidden ? " cannot" : " can hardly")
                + " be told apart from " + names(blamed, " and ") + " by this sweep, so "
                + (hidden
                        ? "no value is given for it"
                        : "its error is " + Numbers.format(error / errorHolding(blamed, input), 2) + " times as wide")
                + "; sweep a wider range, or free less.");
    }

    private double errorHolding(Collection<InstrumentTerm> terms, int input) {
        return errors.holding(
                terms.stream().flatMap(term -> bench.indices(term).stream()).collect(Collectors.toSet()), input);
    }

    private static String names(List<InstrumentTerm> terms, String joint) {
        return terms.stream().map(term -> "the " + term.label()).collect(Collectors.joining(joint));
    }
}
