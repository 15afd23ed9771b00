package gaspocket.physics;

import gaspocket.errors.InvalidInputException;
import gaspocket.numerics.fit.Trial;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The best fit, and how far to trust it. Read its {@link #remarks} before its values. */
public final class FitResult {
    private final Pocket pocket;
    private final Optional<PitArray> array;
    private final Map<FitCoordinate, Estimate> estimates = new LinkedHashMap<>();
    private final Estimate gain;
    private final List<MeasuredPoint> points;
    private final List<Double> residuals;
    private final List<String> remarks;
    private final boolean poor;
    private final Map<InstrumentTerm, Estimate> terms = new EnumMap<>(InstrumentTerm.class);
    private final Estimate crosstalkPhase;
    private final List<Double> pitAlone;
    private final Set<InstrumentTerm> remedy;

    /** A value in SI, and its standard error. Both are NaN if the points do not decide it. */
    public record Estimate(double value, double standardError) {}

    FitResult(FitSolution solution, Optional<FitRemedy> mending, List<String> remarks) {
        FitObjective objective = solution.objective;
        Trial best = solution.best;
        double[] place = solution.place();
        pocket = objective.pocketAt(place);
        array = objective.solverAt(place).array();
        for (int i = 0; i < solution.fit.coordinates.size(); i++) {
            FitCoordinate coordinate = solution.fit.coordinates.get(i);
            double value = coordinate.value(place[i]);
            estimates.put(coordinate, solution.ifDecided(i, value, coordinate.slope(value) * solution.wholeError(i)));
        }
        solution.fit.terms.forEach(term -> terms.put(term, new BenchEstimates(solution).of(term)));
        crosstalkPhase = terms.containsKey(InstrumentTerm.CROSSTALK)
                ? new BenchEstimates(solution).crosstalkPhase()
                : FitSolution.NO_ESTIMATE;
        double factor = Math.exp(best.logGain());
        gain = FitSolution.estimate(factor, factor, objective.hasGain() ? solution.gainError() : 0);
        points = objective.points;
        residuals = Arrays.stream(best.residuals().toArray()).boxed().toList();
        pitAlone = terms.isEmpty()
                ? List.of()
                : Arrays.stream(objective.signal(place, best.effort()).sizes())
                        .mapToObj(size -> factor * size)
                        .toList();
        this.remarks = remarks;
        poor = solution.isPoor();
        remedy =
                mending.map(found -> Collections.unmodifiableSet(found.added())).orElse(Set.of());
    }

    /** The starting pocket with the fitted values. */
    public Pocket pocket() {
        return pocket;
    }

    /** The solver's array, if it has one, with any fitted pitch. */
    public Optional<PitArray> array() {
        return array;
    }

    /** Of a parameter that was varied. A sweep's viscosity is an upper bound, since unequal pits or a lock-in's lag also widen a peak. */
    public Estimate estimate(Parameter parameter) {
        return estimate(new FitCoordinate(parameter.row));
    }

    /** Of the pitch, if it was varied. */
    public Estimate pitch() {
        return estimate(FitCoordinate.PITCH);
    }

    /** Of a term of the bench that was freed. A floor whose square came out below zero is 0. */
    public Estimate instrument(InstrumentTerm term) {
        Estimate estimate = terms.get(term);
        if (estimate == null) {
            throw new InvalidInputException("The " + term.label() + " was not freed in this fit.");
        }
        return estimate;
    }

    /** By how many degrees the crosstalk leads the sound pressure, from −180 to 180, if it was freed. */
    public Estimate crosstalkPhase() {
        Estimate unused = instrument(InstrumentTerm.CROSSTALK);
        return crosstalkPhase;
    }

    private Estimate estimate(FitCoordinate coordinate) {
        Estimate estimate = estimates.get(coordinate);
        if (estimate == null) {
            throw new InvalidInputException("The " + coordinate.noun() + " was not varied in this fit.");
        }
        return estimate;
    }

    /** The measured amplitude over the model's {@link Signal}; for frequencies, exactly 1. */
    public Estimate gain() {
        return gain;
    }

    /** The points as they were fitted: by rising x, without outliers, and averaged to 500 at most. */
    public List<MeasuredPoint> points() {
        return points;
    }

    /** ln(measured/model) at each of the {@link #points}, with the gain in the model. */
    public List<Double> residuals() {
        return residuals;
    }

    /** The pit's own part |G m| of the fitted curve at each of the {@link #points}; empty if no term of the bench was freed. */
    public List<Double> pitAlone() {
        return pitAlone;
    }

    /** The further terms of the bench that would mend a poor fit; empty if it is not poor, or if none would. */
    public Set<InstrumentTerm> remedy() {
        return remedy;
    }

    /** Whether the model fails to describe the points. The first remark then says how. */
    public boolean isPoor() {
        return poor;
    }

    /** A sentence for each reason to doubt the values; empty if there is none. */
    public List<String> remarks() {
        return remarks;
    }

    @Override
    public String toString() {
        return estimates.entrySet().stream()
                .map(entry ->
                        entry.getKey().noun() + " = " + entry.getValue().value + " ± " + entry.getValue().standardError)
                .collect(Collectors.joining(", ", "FitResult[", ", " + remarks + "]"));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FitResult that
                && pocket.equals(that.pocket)
                && estimates.equals(that.estimates)
                && terms.equals(that.terms)
                && points.equals(that.points)
                && residuals.equals(that.residuals)
                && remarks.equals(that.remarks);
    }

    @Override
    public int hashCode() {
        return Objects.hash(pocket, estimates);
    }
}
