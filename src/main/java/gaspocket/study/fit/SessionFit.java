package gaspocket.study.fit;

import gaspocket.errors.Control;
import gaspocket.errors.Refusal;
import gaspocket.numerics.Interval;
import gaspocket.numerics.fit.ReferenceCurve;
import gaspocket.physics.Fit;
import gaspocket.physics.FitResult;
import gaspocket.physics.InstrumentTerm;
import gaspocket.physics.MeasuredPoint;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.rules.Input;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.ApiInputs;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Quantity;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;

/**
 * A fit of a session's measurement.
 *
 * @param session the starting session with the fitted values
 */
public record SessionFit(Session session, List<Input> varied, FitResult result) {
    private static final String UNDECIDED = "not decided by these points";
    /**
     * Fits the points whose x is within a range. With nothing varied, only a sweep's gain and the terms of its bench are fitted.
     *
     * @param inArray whether the model is the mean over the session's array
     * @param progress is shown a poor sweep's fit while its remedy is sought, with the share of that search that is done
     */
    public static SessionFit of(
            SolveRequest request,
            boolean inArray,
            List<Input> varied,
            Interval range,
            Consumer<FitCurve> watcher,
            ObjDoubleConsumer<SessionFit> progress) {
        Measurement measured = request.get(Settings.MEASUREMENT);

        Fit fit = measured.against()
                .map(input -> Fit.ofFrequencies(
                        measured.pointsWithin(range), ApiInputs.parameter(input), request.get(Settings.MODE)))
                .orElseGet(() -> ofSweep(measured, range)
                        .withInstrument(terms(request.session()).toArray(InstrumentTerm[]::new)))
                .holding(request.heldInFit().stream().map(ApiInputs::parameter).toArray(Parameter[]::new));
        for (Input variable : varied) {
            fit = ApiInputs.varying(fit, variable);
        }
        FitResult result = (measured.signalAssumed() ? fit.withSignalAssumed() : fit)
                .solve(
                        inArray ? request.arraySolver() : request.solver(),
                        request.pocket(),
                        (fitted, residuals) -> watcher.accept(new FitCurve(fitted, residuals, List.of())),
                        (verdict, share) -> progress.accept(of(request, varied, verdict), share));
        return of(request, varied, result);
    }

    /** A reference that was interpolated is handed to the fit, which must know of its noise. */
    private static Fit ofSweep(Measurement measured, Interval range) {
        List<MeasuredPoint> undivided = measured.undivided().points();
        return measured.division()
                .map(by -> by.reference().points())
                .filter(reference -> !ReferenceCurve.arePaired(undivided, reference, MeasuredPoint::x))
                .map(reference -> Fit.ofSweep(
                                measured.undivided().pointsWithin(range).stream()
                                        .filter(point -> measured.range().holdsButForRounding(point.x()))
                                        .toList(),
                                measured.signal())
                        .dividedBy(reference))
                .orElseGet(() -> Fit.ofSweep(measured.pointsWithin(range), measured.signal()));
    }

    private static SessionFit of(SolveRequest request, List<Input> varied, FitResult result) {
        // With heat conduction on, the fitted pocket has κ = 1. Put back the κ that the user chose.
        Pocket pocket = request.get(Settings.THERMAL)
                ? result.pocket()
                        .with(Parameter.KAPPA, request.get(Settings.POCKET).get(Parameter.KAPPA))
                : result.pocket();
        Session fitted = request.session().with(Settings.POCKET, pocket);
        return new SessionFit(
                result.array().map(array -> fitted.with(Settings.ARRAY, array)).orElse(fitted),
                Input.offeredFor(Input.Use.FIT).stream()
                        .filter(varied::contains)
                        .toList(),
                result);
    }

    /** The session's measurement beside the session's own model. A range that holds no point stands for all of them. */
    public static SessionFit asSet(SolveRequest request, boolean inArray, Optional<Interval> range) {
        Measurement measured = request.get(Settings.MEASUREMENT);
        if (measured.points().isEmpty()) {
            throw Refusal.FIT_NEEDS_MEASUREMENT.exception(Control.MEASUREMENT);
        }
        Interval used =
                range.filter(asked -> !measured.pointsWithin(asked).isEmpty()).orElse(measured.range());
        return of(request, inArray, List.of(), used, curve -> {}, (verdict, share) -> {});
    }

    private static List<InstrumentTerm> terms(Session session) {
        return Stream.of(InstrumentTerm.values())
                .filter(term -> session.get(Settings.MEASUREMENT).isSweep()
                        && session.get(Settings.INSTRUMENT).contains(term))
                .toList();
    }

    /** The terms of the bench that were freed. */
    public List<InstrumentTerm> terms() {
        return terms(session);
    }

    /** Those and the ones that would mend a poor fit; empty if there is no remedy. */
    public List<InstrumentTerm> mendingTerms() {
        return result.remedy().isEmpty()
                ? List.of()
                : Stream.concat(terms().stream(), result.remedy().stream())
                        .sorted()
                        .toList();
    }

    public FitResult.Estimate estimate(Input variable) {
        return ApiInputs.estimate(result, variable);
    }

    public FitCurve curve() {
        return new FitCurve(result.points(), result.residuals(), result.pitAlone());
    }

    /** Whether every varied input has a value. */
    public boolean isDecided() {
        return varied.stream()
                .noneMatch(variable -> Double.isNaN(estimate(variable).value()));
    }

    /** What was fitted: "velocity", "displacement (assumed)" or "the frequency of mode 0". */
    public String subject() {
        Measurement measured = session.get(Settings.MEASUREMENT);
        return measured.isSweep() ? measured.signalName() : "the frequency of mode " + session.get(Settings.MODE);
    }

    /** A line for each value, and then the {@link #circumstances}. */
    public List<String> summary() {
        Stream<String> inputs = varied.stream()
                .map(variable -> variable.label() + ": " + format(estimate(variable), variable.shownUnit()));
        Stream<String> bench = terms().stream()
                .map(term -> Character.toUpperCase(term.label().charAt(0))
                        + term.label().substring(1) + ": " + describe(term));
        return Stream.of(inputs, bench, circumstances().stream())
                .flatMap(lines -> lines)
                .toList();
    }

    /** What the values are of: a line for the signal, any reference and the residuals, and the limits on what the errors and a viscosity mean. */
    public List<String> circumstances() {
        Measurement measured = session.get(Settings.MEASUREMENT);
        List<String> lines = new ArrayList<>(List.of("Signal: " + subject()));
        measured.division()
                .ifPresent(by -> lines.add("Divided by: " + by.name()
                        + (measured.outsideReference() == 0
                                ? ""
                                : ", which misses " + measured.outsideReference() + " of the points")));
        if (varied.contains(Input.RADIUS) && varied.stream().noneMatch(Input.LAMBDA::setsTheSameAs)) {
            lines.add("Cavity: " + (session.isSphere() ? Input.VOLUME : Input.DEPTH).equation(session) + ", "
                    + Input.LAMBDA.equation(session));
        }
        if (session.isSealed()) {
            lines.add("Gas: sealed at " + Input.SEALED_AT.format(session)
                    + (varied.contains(Input.BULGE) ? ", with the bulge that is fitted" : ""));
        }
        lines.add("Residuals: " + curve().summary());
        if (!varied.isEmpty()) {
            lines.add("The errors take every other input as exact.");
        }
        if (measured.isSweep()
                && varied.contains(Input.VISCOSITY)
                && !Double.isNaN(estimate(Input.VISCOSITY).value())) {
            lines.add(
                    "If the flow model is right, the viscosity is an upper bound, since unequal pits or a lock-in's lag also widen a peak, undetected.");
        }
        return lines;
    }

    /** The value of a term that was freed: "19.8 ± 0.4 % of the peak". */
    public String describe(InstrumentTerm term) {
        FitResult.Estimate estimate = result.instrument(term);
        FitResult.Estimate phase = term == InstrumentTerm.CROSSTALK ? result.crosstalkPhase() : null;
        if (Double.isNaN(estimate.value())) {
            return UNDECIDED;
        }
        return term == InstrumentTerm.SLOPE
                ? "power " + format(estimate.value(), estimate.standardError())
                : format(100 * estimate.value(), 100 * estimate.standardError()) + " % of the peak"
                        + (phase == null || Double.isNaN(phase.value())
                                ? ""
                                : ", at " + format(phase.value(), phase.standardError()) + "°");
    }

    private static String format(FitResult.Estimate estimate, Quantity.Unit unit) {
        return Double.isNaN(estimate.value())
                ? UNDECIDED
                : unit.after(format(unit.count(estimate.value()), unit.count(estimate.standardError())));
    }

    /** To the second digit of the error: "20.021 ± 0.031". */
    private static String format(double value, double standardError) {
        BigDecimal error = BigDecimal.valueOf(Math.max(standardError, 1e-6 * Math.abs(value)))
                .round(new MathContext(2));
        return BigDecimal.valueOf(value)
                        .setScale(error.scale(), RoundingMode.HALF_EVEN)
                        .toPlainString() + " ± " + error.toPlainString();
    }
}
