package gaspocket.fitting;

import gaspocket.errors.Amount;
import gaspocket.errors.FitFinding;
import gaspocket.errors.Reason;
import gaspocket.numerics.fit.Residuals;
import gaspocket.numerics.fit.Sample;
import gaspocket.numerics.fit.StandardErrors;
import gaspocket.numerics.fit.Trial;
import gaspocket.units.Numbers;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where a search ended: its valleys, the standard errors of the best, and whether that describes the points. */
final class FitSolution {
    /** A standard error above this, in a coordinate, is a factor of 1.6 or 15°: too wide for the linear estimate to mean anything. */
    static final double UNDECIDED = 0.5;

    final FitRequest fit;
    final FitObjective objective;

    /** The bottom of each, the best first. */
    final List<Trial> valleys;

    final Trial best;
    final List<Sample> outliers;

    /** Null if there is no unknown at all. */
    final @Nullable StandardErrors errors;

    /** Why the fit is poor, if it is. */
    final Optional<Reason> fault;

    private final List<Valley> rivals;

    /**
     * A valley that is nearly as deep as the best. A place is within two standard errors of the best fit while its χ² is less than 4 above
     * that fit's. {@code room} is how much of those 4 is left at this valley's bottom.
     */
    private record Valley(Trial bottom, StandardErrors errors, double room) {}

    FitSolution(FitObjective objective, List<Trial> valleys, List<Sample> outliers) {
        this.objective = objective;
        this.valleys = valleys;
        this.outliers = outliers;
        fit = objective.fit;
        best = valleys.get(0);
        errors = fit.varied().isEmpty() && !objective.hasGain() ? null : new StandardErrors(best);
        fault = FitFault.of(objective, best, errors);
        rivals = errors == null || !fit.terms().contains(BenchTerm.CROSSTALK)
                ? List.of()
                : rivals(valleys, errors.noise());
    }

    private static List<Valley> rivals(List<Trial> valleys, double noise) {
        ToDoubleFunction<Trial> room =
                valley -> 4 - (valley.cost() - valleys.get(0).cost()) / (noise * noise);
        return valleys.stream()
                .skip(1)
                .filter(valley -> room.applyAsDouble(valley) > 0)
                .map(valley -> new Valley(valley, new StandardErrors(valley), room.applyAsDouble(valley)))
                .toList();
    }

    boolean isPoor() {
        return fault.isPresent();
    }

    double[] place() {
        return best.place().toArray();
    }

    /** The standard error of a coordinate, within the best valley. */
    double error(int index) {
        return errors == null ? Double.NaN : errors.of(index);
    }

    /** The same, with the {@link #rivals}. */
    double wholeError(int index) {
        return widened(valley -> valley.errors.of(index), trial -> trial.place().getEntry(index));
    }

    /** That of a sweep's gain, as a share of it. */
    double gainError() {
        ToDoubleFunction<Trial> share = trial -> Math.exp(trial.logGain() - best.logGain());
        return widened(
                valley -> share.applyAsDouble(valley.bottom)
                        * valley.errors.of(best.place().getDimension()),
                share);
    }

    /** That of a quantity that follows from the coordinates. */
    double wholeError(ToDoubleFunction<double[]> quantity) {
        return widened(
                valley -> valley.errors.of(quantity),
                trial -> quantity.applyAsDouble(trial.place().toArray()));
    }

    /**
     * The other valleys whose χ² is less than 4 above the best, which is two standard errors. They are sought only when
     * the crosstalk is free. Crosstalk gives pairs of valleys with nearly the same pit but different bench terms, and a
     * sweep of one peak can hardly tell them apart.
     */
    List<Trial> rivals() {
        return rivals.stream().map(Valley::bottom).toList();
    }

    /**
     * A quantity's standard error, widened until the best value ± 2 errors also covers the values that each rival
     * valley allows.
     */
    private double widened(ToDoubleFunction<Valley> error, ToDoubleFunction<Trial> quantity) {
        return rivals.stream()
                .mapToDouble(rival -> (Math.abs(quantity.applyAsDouble(rival.bottom) - quantity.applyAsDouble(best))
                                + Math.sqrt(rival.room) * error.applyAsDouble(rival))
                        / 2)
                .reduce(error.applyAsDouble(new Valley(best, Objects.requireNonNull(errors), 4)), Math::max);
    }

    /** The varied inputs at a trial, each with its name. */
    List<Reason> values(Trial trial) {
        return IntStream.range(0, fit.varied().size())
                .mapToObj(i -> FitFinding.VALUE_OF_INPUT.of(fit.coordinate(i).noun(), value(trial, i)))
                .toList();
    }

    Amount value(Trial trial, int index) {
        return fit.coordinate(index).amount(trial.place().getEntry(index));
    }

    /** The root mean square of its residuals, in per cent. */
    static Amount scatter(Trial trial) {
        return Numbers.amount(100 * Residuals.rootMeanSquare(trial.residuals().toArray()), 2);
    }

    /** No estimate if the points do not decide the coordinate at {@code index} within the best valley. */
    FittedValue ifDecided(int index, double value, double error) {
        return error(index) < UNDECIDED ? new FittedValue(value, error) : FittedValue.UNDECIDED;
    }

    static FittedValue estimate(double value, double slope, double error) {
        return error < UNDECIDED ? new FittedValue(value, slope * error) : FittedValue.UNDECIDED;
    }
}
