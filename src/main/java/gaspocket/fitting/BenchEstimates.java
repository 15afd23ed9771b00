package gaspocket.fitting;

import gaspocket.errors.FitFinding;
import gaspocket.errors.Reason;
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

    FittedValue of(BenchTerm term) {
        return switch (term) {
            case FLOOR -> floor();
            case CROSSTALK ->
                FitSolution.estimate(crosstalkShare(solution.place()), 1, solution.wholeError(this::crosstalkShare));
            case SLOPE ->
                solution.ifDecided(
                        bench.indices(term).get(0), bench.slope(solution.place()), solution.wholeError(bench::slope));
        };
    }

    /**
     * The phase of the crosstalk, in degrees. It is undecided if its error is too wide, or if the crosstalk is within
     * two standard errors of zero.
     */
    FittedValue crosstalkPhase() {
        double own = bench.crosstalk(solution.place()).getArgument();
        ToDoubleFunction<double[]> angle =
                place -> MathUtils.normalizeAngle(bench.crosstalk(place).getArgument(), own);

        return errors.of(angle) < FitSolution.UNDECIDED
                        && 2 * errors.of(this::crosstalkShare) < crosstalkShare(solution.place())
                ? new FittedValue(Math.toDegrees(own), Math.toDegrees(solution.wholeError(angle)))
                : FittedValue.UNDECIDED;
    }

    /**
     * The fit finds n², the square of the floor, and that has a symmetric error. The square root turns the range n² ± 2 errors into a lopsided
     * range around n. The error of n is given as half of its longer side, so that n ± 2 errors covers all of it.
     */
    private FittedValue floor() {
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

    /** A term with its value, if it has one. */
    Reason describe(BenchTerm term) {
        double value = of(term).value();
        Reason size = term == BenchTerm.SLOPE
                ? FitFinding.POWER_OF_FREQUENCY.of(Numbers.amount(value, 2))
                : FitFinding.SHARE_OF_PEAK.of(Numbers.amount(100 * value, 2));
        FitFinding name = switch (term) {
            case FLOOR -> FitFinding.NOISE_FLOOR;
            case CROSSTALK -> FitFinding.CROSSTALK;
            case SLOPE -> FitFinding.SLOPING_GAIN;
        };
        return name.of(Double.isNaN(value) ? "" : size);
    }

    List<Reason> remarks() {
        List<Reason> remarks = new ArrayList<>();
        IntStream.range(0, solution.fit.varied().size()).forEach(i -> ofInput(i).ifPresent(remarks::add));
        List<BenchTerm> undecided = solution.fit.terms().stream()
                .filter(term -> Double.isNaN(of(term).value()))
                .toList();
        if (!undecided.isEmpty()) {
            remarks.add(FitFinding.NOT_DECIDED.of(names(undecided, " or the "), undecided.size() == 1 ? "it" : "them"));
        }
        ofMirror().ifPresent(remarks::add);
        return remarks;
    }

    private Optional<Reason> ofMirror() {
        if (!solution.fit.terms().contains(BenchTerm.CROSSTALK)
                || Double.isNaN(crosstalkPhase().value())) {
            return Optional.empty();
        }
        Complex own = bench.crosstalk(solution.place());
        return solution.rivals().stream()
                .map(rival -> rival.place().toArray())
                .filter(place -> Math.abs(bench.crosstalk(place).divide(own).getArgument()) > FitSolution.UNDECIDED)
                .findFirst()
                .map(place -> FitFinding.MIRRORED_CROSSTALK.of(
                        Numbers.amount(100 * crosstalkShare(place), 2),
                        Math.round(Math.toDegrees(bench.crosstalk(place).getArgument()))));
    }

    /** Whether the points leave an input undecided, but would decide it if the bench's terms were held fixed. */
    boolean hides(int input) {
        return !(solution.error(input) < FitSolution.UNDECIDED)
                && errorHolding(solution.fit.terms(), input) < FitSolution.UNDECIDED;
    }

    private Optional<Reason> ofInput(int input) {
        double error = solution.error(input);
        boolean hidden = hides(input);
        double widening = error / errorHolding(solution.fit.terms(), input);
        if (!hidden && !(error < FitSolution.UNDECIDED && widening > MOST_WIDENING)) {
            return Optional.empty();
        }
        // One term is blamed alone if holding it would undo most of the widening. Otherwise all of them are.
        List<BenchTerm> blamed = solution.fit.terms().stream()
                .min(Comparator.comparingDouble(term -> errorHolding(Set.of(term), input)))
                .filter(term -> errorHolding(Set.of(term), input)
                        < Math.min(FitSolution.UNDECIDED, error / Math.sqrt(Math.min(widening, 100))))
                .map(List::of)
                .orElse(List.copyOf(solution.fit.terms()));
        String noun = solution.fit.coordinate(input).noun();
        return Optional.of(
                hidden
                        ? FitFinding.INPUT_HIDDEN_BY_BENCH.of(noun, names(blamed, " and the "))
                        : FitFinding.INPUT_BLURRED_BY_BENCH.of(
                                noun,
                                names(blamed, " and the "),
                                Numbers.amount(error / errorHolding(blamed, input), 2)));
    }

    private double errorHolding(Collection<BenchTerm> terms, int input) {
        return errors.holding(
                terms.stream().flatMap(term -> bench.indices(term).stream()).collect(Collectors.toSet()), input);
    }

    private static String names(List<BenchTerm> terms, String joint) {
        return terms.stream().map(BenchTerm::label).collect(Collectors.joining(joint));
    }
}
