package gaspocket.errors;

import static gaspocket.errors.Failure.INVALID_INPUT;
import static gaspocket.errors.Failure.NOT_COMBINABLE;
import static gaspocket.errors.Failure.NOT_CONVERGED;
import static gaspocket.errors.Failure.NO_SUCH_MODE;
import static gaspocket.errors.Failure.OUT_OF_RANGE;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * Every reason for which a well-formed request has no answer, apart from two features that do not combine. Each row has the type of its exception,
 * its statement, and any advice that the API's message adds. Those messages are part of the API.
 */
public enum Refusal implements ReasonKind {
    // A value past its limits.
    VALUE_OUT_OF_RANGE(OUT_OF_RANGE, "{0} must be from {1} to {2}, not {3}"),
    VALUE_BELOW_ZERO(OUT_OF_RANGE, "{0} must be zero or more, not {1}"),
    VALUE_NOT_ABOVE_ZERO(OUT_OF_RANGE, "{0} must be above zero, not {1}"),
    DERIVED_VALUE_TOO_HIGH(OUT_OF_RANGE, "That makes {0} = {1}, and the most allowed is {2}"),
    NECK_RATIO_OUT_OF_RANGE(OUT_OF_RANGE, "A neck must be 0, or from 0.01 to 100 radii long, not {0}"),
    NECK_OUT_OF_RANGE(OUT_OF_RANGE, "A neck must be 0, or from 0.01 to 100 radii long, which is {0} to {1}, not {2}"),
    PITCH_OUT_OF_RANGE(OUT_OF_RANGE, "The pitch must be above zero and at most 10000 m, not {0}"),
    INPUTS_SET_THE_SAME(NOT_COMBINABLE, "The inputs {0} and {1} set the same thing, so only one of them can be chosen"),
    VOLUME_OUT_OF_RANGE(OUT_OF_RANGE, "At this radius the volume must be from {0} to {1}, not {2}"),
    OH_TOO_HIGH(OUT_OF_RANGE, "Oh must be at most {0} for the {1} of {2}, not {3}"),

    // A pocket or an array that cannot exist.
    GAS_PRESSURE_NOT_ABOVE_ZERO(
            OUT_OF_RANGE,
            "That leaves the gas at a pressure of {0}, and it must be above zero",
            "raise the pressure or the bulge"),
    GAS_TOO_STIFF(
            OUT_OF_RANGE,
            "That makes the gas's stiffness {0}, and the most allowed is 100000",
            "lower the pressure or λ"),
    SPHERE_TOO_NARROW(
            OUT_OF_RANGE, "A sphere of {0} is narrower than its mouth; it needs at least {1}, which is λ = 0.75"),
    BULGE_TOO_LARGE_FOR_NECK(OUT_OF_RANGE, "With a neck the bulge must be from −60° to 60°, not {0}"),
    CAP_REACHES_BOTTOM(
            OUT_OF_RANGE,
            "A bulge of {0} reaches the bottom of this pit",
            "raise the bulge, or lower λ to deepen the pit"),
    PITCH_TOO_SMALL(OUT_OF_RANGE, "The pitch must be at least 2.2 radii, which is {0}, not {1}"),
    PITCH_WITHIN_CAVITIES(OUT_OF_RANGE, "The cavities overlap at any pitch under {0}"),

    // Unequal pits in one wall.
    ROW_MOUTHS_TOUCH(
            OUT_OF_RANGE,
            "The pitch must be at least 1.1 times the sum of two neighbours' radii, which is {0}, not {1}"),
    ROW_CAVITIES_TOUCH(
            OUT_OF_RANGE, "The pitch must be at least {0}, or two neighbours' cavities overlap, and it is {1}"),
    PINS_CANNOT_SHARE_WALL(
            NOT_COMBINABLE,
            "Pits in one wall need the liquid, the pressure and the model of the pocket under the sliders, but {0}"),
    FIGURE_NEEDS_WALL(INVALID_INPUT, "The figure row needs other pits in one wall; use {0}"),
    ROW_NEEDS_ONE_LIQUID(NOT_COMBINABLE, "Pits in one wall must have the same liquid and the same pressure"),

    // What happens at an end of the range of bulges. The rows after these four give one of them as their cause.
    LIQUID_RUNS_IN(OUT_OF_RANGE, "The meniscus comes off its rim at {0}, and the liquid runs in"),
    GAS_SPREADS(OUT_OF_RANGE, "The meniscus comes off its rim at {0}, and the gas spreads"),
    CAP_TOUCHES_BOTTOM(OUT_OF_RANGE, "The meniscus touches the bottom at {0}"),
    BULGE_AT_LIMIT(OUT_OF_RANGE, "The bulge reaches {0}, which is the limit of the model"),
    BULGE_NOT_HELD(OUT_OF_RANGE, "This pit cannot hold a bulge of {0}: {1}"),
    SEALED_BULGE_NOT_HELD(OUT_OF_RANGE, "This pit cannot hold the bulge of {0} with which it is sealed: {1}"),
    PRESSURE_TOO_HIGH_FOR_SEAL(
            OUT_OF_RANGE, "This pocket exists up to {0}, which is {1} deeper than where it was sealed: {2}"),
    PRESSURE_TOO_LOW_FOR_SEAL(OUT_OF_RANGE, "This pocket exists down to {0}: {1}"),
    LIFE_ENDS(OUT_OF_RANGE, "This pocket lasts {0}: {1}"),

    // Contact angles, and a gas that dissolves.
    CONTACT_ANGLE_OUT_OF_RANGE(OUT_OF_RANGE, "{0} must be above 0° and below 180°, not {1}"),
    CONTACT_ANGLES_IN_WRONG_ORDER(OUT_OF_RANGE, "The receding angle must be at most the advancing angle, {0}, not {1}"),
    SATURATION_TOO_HIGH(OUT_OF_RANGE, "The saturation is a ratio of at most {0}, such as 0.8 or 80 %, not {1}"),
    TIME_NEEDS_SATURATION(INVALID_INPUT, "A pocket's life depends on how much gas the liquid holds, so it needs {0}"),
    SOLUBILITY_NOT_KNOWN(NOT_COMBINABLE, "A saturation needs water, since the model has no solubility for {0}"),
    GAS_TOO_SOLUBLE(
            NOT_COMBINABLE,
            "A saturation needs air, nitrogen, argon or helium, since {0} dissolves too fast for the model"),

    // Free modes.
    MODE_NUMBER_OUT_OF_RANGE(NO_SUCH_MODE, "The mode must be from 0 to {0}, not {1}"),
    TOO_FEW_TERMS(NO_SUCH_MODE, "Mode {0} needs at least {1} terms, not {2}"),
    MODE_OVERDAMPED(NO_SUCH_MODE, "Mode {0} is overdamped at this Oh"),
    EVERY_MODE_OVERDAMPED(NO_SUCH_MODE, "Every mode is overdamped"),
    PATTERN_OVERDAMPED(NO_SUCH_MODE, "This pattern is overdamped at this Oh"),
    MODE_NOT_CONVERGED(NOT_CONVERGED, "Mode {0} did not converge for this pocket"),
    MODE_OF_ANOTHER_MODEL(
            NOT_COMBINABLE, "A mode can be followed only within its own flow model, method and azimuthal order"),
    MODES_COINCIDE(NOT_CONVERGED, "Two modes meet at this Oh and cannot be told apart", "change Oh by a millionth"),
    ITERATION_NOT_CONVERGED(
            NOT_CONVERGED,
            "The paper's fixed-point iteration does not converge for mode {0} at P = {1} and Oh = {2}",
            "the jacobi method does"),
    PATTERN_NOT_CONVERGED(NOT_CONVERGED, "Pattern {0} of this array did not converge"),
    ARRAY_TOO_WIDE_TO_RADIATE(
            OUT_OF_RANGE,
            "The array's diagonal is {0} wavelengths of sound at mode {1}, and with radiation a free mode needs at most 1; the driven response has no such limit"),

    // A point of a curve.
    OVERDAMPED_ON_CURVE(NO_SUCH_MODE, "A mode is overdamped there"),
    UNDAMPED_ON_MAP(NO_SUCH_MODE, "Nothing damps the mode there, so its Q is infinite"),
    JUMP_TO_ANOTHER_BRANCH(NO_SUCH_MODE, "A mode jumps to another branch there"),
    JUMP_OF_RADIATING_ARRAY(
            NOT_CONVERGED,
            "The jump there is not physics; a free mode keeps its pattern, which fails as a radiating array nears a wavelength across"),
    PEAK_TOO_SHARP(OUT_OF_RANGE, "A peak or a dip there is too sharp to draw"),

    // A bulge or a neck.
    TOO_MANY_TERMS(OUT_OF_RANGE, "A {0} takes at most {1} terms, not {2}"),
    RIPPLES_TOO_FINE(
            NOT_CONVERGED, "With a {0}, ω is resolved up to {1} only", "lower the frequency, or set the {0} to 0"),
    BOUNDARY_LAYER_TOO_THIN(
            NOT_CONVERGED,
            "With a {0}, the boundary layer at Oh = {1} is too thin to resolve",
            "use the potential model"),

    // The response to sound.
    DRIVE_AT_UNDAMPED_RESONANCE(
            OUT_OF_RANGE,
            "The drive is exactly at a resonance and nothing damps it, so the amplitude grows without bound",
            "move the frequency or choose a model with losses"),
    RESPONSE_NOT_CONVERGED(
            NOT_CONVERGED,
            "The response did not converge with up to {0} terms, as can happen at a very high frequency or on a very sharp resonance"),
    /** The API refuses this in the same words. The last two values are the real and imaginary parts of H, which has converged. */
    ONLY_VOLUME_CONVERGED(RESPONSE_NOT_CONVERGED),
    SHAPE_NOT_RESOLVED(
            NOT_CONVERGED,
            "The ripples on the meniscus are too fine to resolve, so only its volume is known, to about 2 %"),
    ARRAY_RESPONSE_NOT_CONVERGED(
            NOT_CONVERGED,
            "The array's response did not converge, because the drive lies among its patterns with too little damping"),
    RIM_TILT_NOT_CONVERGED(NOT_CONVERGED, "The tilt of the meniscus at its rim did not converge"),
    DEPINNING_NEEDS_CONTACT_ANGLE(
            INVALID_INPUT, "The depinning pressure needs an advancing or a receding contact angle"),
    LONE_PIT_HAS_NO_ROWS(INVALID_INPUT, "This is the response of a lone pit, which has no rows or columns"),

    // Streaming and the flow.
    STREAMING_DRIVE_TOO_FAST(NOT_CONVERGED, "Streaming is resolved up to ω = {0} only", "lower the frequency"),
    STREAMING_LAYER_TOO_THIN(
            NOT_CONVERGED,
            "The boundary layer is too thin to resolve for streaming, which needs Oh of at least {0} and ω/Oh of at most {1}",
            "lower the frequency, or raise the viscosity"),
    STREAMING_LAYER_TOO_THICK(
            NOT_CONVERGED,
            "The boundary layer is too thick to resolve for streaming, which needs ω/Oh of at least {0}",
            "raise the frequency"),
    STREAMING_POINT_TOO_FAR(OUT_OF_RANGE, "The streaming is given for r from 0 to 20 mouth radii, and z up to 20"),
    STREAMING_POINT_AT_RIM(
            OUT_OF_RANGE,
            "The streaming is not given within 0.1 radii of the rim, where the speed has no single limit"),
    POINT_NOT_IN_LIQUID(OUT_OF_RANGE, "The point r = {0}, z = {1} is in the gas or the solid, not in the liquid"),
    FLOW_POINT_TOO_FAR(OUT_OF_RANGE, "The flow is given for r and z from 0 to 20 mouth radii"),

    // A pluck.
    FINGER_OFF_MENISCUS(OUT_OF_RANGE, "The finger must be from 0, the centre, to 1, the rim, not {0}"),
    PLUCK_NOT_CONVERGED(
            NOT_CONVERGED, "The motion did not converge over that time", "ask for a shorter one, or add viscosity"),
    PLUCK_TOO_LONG(
            NOT_CONVERGED,
            "The motion cannot be followed for that long",
            "ask for a time below {0}, in units of √(ρa³/σ)"),
    SPECTRUM_OUT_OF_RANGE(OUT_OF_RANGE, "The spectrum is given for ω above 0 and up to 1e6, not {0}"),

    // A design. The first says what cannot be reached, and one of the next six says why.
    TARGET_OUT_OF_REACH(OUT_OF_RANGE, "{0} cannot reach {1} by varying the {2}: {3}"),
    FREQUENCY_STAYS(OUT_OF_RANGE, "it stays at {0}"),
    FREQUENCY_STAYS_WITHOUT_GAS(OUT_OF_RANGE, "it moves no gas, so it stays at {0}"),
    FREQUENCY_JUMPS(
            OUT_OF_RANGE,
            "at {2} it jumps to another branch, from {3} to {4}, and otherwise it reaches from {0} to {1}"),
    FREQUENCY_LEVELS_OFF(OUT_OF_RANGE, "that is above its plateau, and it reaches from {0} to {1}"),
    FREQUENCY_RANGE(OUT_OF_RANGE, "it reaches from {0} to {1}"),
    FREQUENCY_RANGE_UNTIL_REFUSED(OUT_OF_RANGE, "it reaches from {0} to {1}, and then {2}"),
    TARGET_MODE_OVERDAMPED(
            NO_SUCH_MODE, "{0} cannot reach {1} by varying the {2}: it is overdamped wherever it can be solved"),
    DESIGN_CANNOT_VARY(NOT_COMBINABLE, "A design can vary the {0}, not {1}"),
    DESIGN_NEEDS_ARRAY(NOT_COMBINABLE, "A pitch can be designed for an array only"),

    // A fit.
    POINT_NOT_ABOVE_ZERO(
            OUT_OF_RANGE,
            "A measured point needs x and y above zero and an error of zero or more, not {0}, {1} and {2}"),
    FIT_CANNOT_VARY(NOT_COMBINABLE, "{0} cannot be fitted; a fit varies the {1}"),
    FIT_CANNOT_GO_AGAINST(NOT_COMBINABLE, "Frequencies are fitted against the {0}"),
    FIT_VARIES_TOO_MANY(OUT_OF_RANGE, "A fit varies one, two or three inputs, not {0}"),
    FIT_NEEDS_ARRAY(NOT_COMBINABLE, "The {0} can be fitted only within an array"),
    FIT_VARIES_ONE_INPUT_TWICE(NOT_COMBINABLE, "The {0} and the {1} are one input, so only one of them can be fitted"),
    FIT_VARIES_ABSCISSA(NOT_COMBINABLE, "The points go against the {0}, so that cannot be fitted too"),
    FIT_NEEDS_SWEEP(NOT_COMBINABLE, "Only a sweep {0}, and these points are frequencies against an input"),
    FIT_NEEDS_MORE_POINTS(INVALID_INPUT, "This fit needs at least {0} {1}, and the range holds {2}"),
    FIT_NEEDS_MEASUREMENT(INVALID_INPUT, "The figure fit needs a sweep, or measured frequencies; give a file with {0}"),
    FITTED_MODE_OVERDAMPED(NOT_CONVERGED, "Mode {0} is overdamped at {1}"),
    FIT_HAS_NO_ANSWER(NOT_CONVERGED, "The model has no converged answer at these points"),
    FIT_HAS_NO_ANSWER_BECAUSE(NOT_CONVERGED, "The model has no converged answer at these points: {0}"),
    NOT_IN_THIS_FIT(INVALID_INPUT, "The {0} was not {1} in this fit");

    private final Failure failure;
    private final String statement;
    private final String apiAdvice;

    Refusal(Refusal inSameWords) {
        this(inSameWords.failure, inSameWords.statement, inSameWords.apiAdvice);
    }

    Refusal(Failure failure, String statement) {
        this(failure, statement, "");
    }

    Refusal(Failure failure, String statement, String apiAdvice) {
        this.failure = failure;
        this.statement = statement;
        this.apiAdvice = apiAdvice;
    }

    @Override
    public Failure failure() {
        return failure;
    }

    @Override
    public String statement() {
        return statement;
    }

    @Override
    public String apiAdvice() {
        return apiAdvice;
    }

    /** The H that a refusal of the response holds, if that converged although the shape did not. */
    public static Optional<Complex> convergedVolume(Reason refusal) {
        return refusal.is(ONLY_VOLUME_CONVERGED)
                ? Optional.of(new Complex(refusal.number(1), refusal.number(2)))
                : Optional.empty();
    }
}
