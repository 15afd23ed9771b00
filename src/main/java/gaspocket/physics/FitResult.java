package gaspocket.physics;

import gaspocket.errors.Reason;
import gaspocket.errors.Refusal;
import gaspocket.fitting.FitOutcome;
import gaspocket.fitting.FittedValue;
import gaspocket.rules.Input;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The best fit, and how far to trust it. Read its {@link #remarks} before its values. */
public final class FitResult {
    private final FitOutcome outcome;
    private final ModelledPit pit;
    private final List<MeasuredPoint> points;

    /** A value in SI, and its standard error. Both are NaN if the points do not decide it. */
    public record Estimate(double value, double standardError) {}

    FitResult(FitOutcome outcome) {
        this.outcome = outcome;
        pit = (ModelledPit) outcome.pit();
        points = Fit.points(outcome.points());
    }

    /** The starting pocket with the fitted values. */
    public Pocket pocket() {
        return pit.pocket();
    }

    /** The solver's array, if it has one, with any fitted pitch. */
    public Optional<PitArray> array() {
        return pit.solver().array();
    }

    /** Of a parameter that was varied. A sweep's viscosity is an upper bound, since unequal pits or a lock-in's lag also widen a peak. */
    public Estimate estimate(Parameter parameter) {
        return estimate(parameter.row);
    }

    /** Of the pitch, if it was varied. */
    public Estimate pitch() {
        return estimate(Input.PITCH);
    }

    /** Of a term of the bench that was freed. A floor whose square came out below zero is 0. */
    public Estimate instrument(InstrumentTerm term) {
        requireFreed(term);
        return estimate(Objects.requireNonNull(outcome.terms().get(term.row)));
    }

    /** By how many degrees the crosstalk leads the sound pressure, from −180 to 180, if it was freed. */
    public Estimate crosstalkPhase() {
        requireFreed(InstrumentTerm.CROSSTALK);
        return estimate(outcome.crosstalkPhase());
    }

    private void requireFreed(InstrumentTerm term) {
        if (!outcome.terms().containsKey(term.row)) {
            throw Refusal.NOT_IN_THIS_FIT.exception(term.label(), "freed");
        }
    }

    private Estimate estimate(Input input) {
        return estimate(Optional.ofNullable(outcome.inputs().get(input))
                .orElseThrow(() -> Refusal.NOT_IN_THIS_FIT.exception(input.noun(), "varied")));
    }

    private static Estimate estimate(FittedValue fitted) {
        return new Estimate(fitted.value(), fitted.standardError());
    }

    /** The measured amplitude over the model's {@link Signal}; for frequencies, exactly 1. */
    public Estimate gain() {
        return estimate(outcome.gain());
    }

    /** The points as they were fitted: by rising x, without outliers, and averaged to 500 at most. */
    public List<MeasuredPoint> points() {
        return points;
    }

    /** ln(measured/model) at each of the {@link #points}, with the gain in the model. */
    public List<Double> residuals() {
        return outcome.residuals();
    }

    /** The pit's own part |G m| of the fitted curve at each of the {@link #points}; empty if no term of the bench was freed. */
    public List<Double> pitAlone() {
        return outcome.pitAlone();
    }

    /** The further terms of the bench that would mend a poor fit; empty if it is not poor, or if none would. */
    public Set<InstrumentTerm> remedy() {
        Set<InstrumentTerm> terms = EnumSet.allOf(InstrumentTerm.class);
        terms.removeIf(term -> !outcome.remedy().contains(term.row));
        return Collections.unmodifiableSet(terms);
    }

    /** Whether the model fails to describe the points. The first remark then says how. */
    public boolean isPoor() {
        return outcome.poor();
    }

    /** A sentence for each reason to doubt the values; empty if there is none. */
    public List<String> remarks() {
        return Reason.asSentences(outcome.remarks());
    }

    @Override
    public String toString() {
        return outcome.inputs().entrySet().stream()
                .map(entry -> entry.getKey().noun() + " = " + entry.getValue().value() + " ± "
                        + entry.getValue().standardError())
                .collect(Collectors.joining(", ", "FitResult[", ", " + remarks() + "]"));
    }

    private List<?> parts() {
        return List.of(pocket(), outcome.inputs(), outcome.terms(), points, residuals(), outcome.remarks());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FitResult that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }
}
