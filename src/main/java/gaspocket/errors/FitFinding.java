package gaspocket.errors;

/** Every reason to doubt a finished fit. */
public enum FitFinding implements ReasonKind {
    POOR("The fit is poor: {0}; trust neither its values nor their errors"),

    // That verdict, with advice.
    POOR_BUT_MENDED("{0}. {1}"),
    POOR_AND_NOT_MENDED("{0}, and {1}"),
    CHECK("Check {0}"),
    REMEDY_SEARCH_STOPPED("The search for a remedy ran out of steps, so a term of the bench may still mend the fit"),

    // The ways in which a fit is poor.
    MISSES("The model misses the points by {0} % rms"),
    MISSES_IN_A_PATTERN("The model misses the points by {0} % rms, and the residuals follow a pattern"),
    MISSES_BY_MORE_THAN_ERRORS("The model misses the points by {0} % rms, which is {1} times their errors"),

    // What mends a poor fit, and the parts of that sentence.
    MENDED("{0} {1} it, to {2} % rms"),
    MENDED_WITH_VALUES("{0} {1} it, to {2} % rms, with {3}"),
    NOISE_FLOOR("A noise floor{0}"),
    CROSSTALK("Crosstalk{0}"),
    SLOPING_GAIN("A sloping gain{0}"),
    SHARE_OF_PEAK(" of {0} % of the peak"),
    POWER_OF_FREQUENCY(" of power {0}"),
    VALUE_OF_INPUT("{0} {1}"),

    OTHER_SIGNAL_FITS("As {0} the sweep fits {1}, with {2} % rms at {3}; make sure which signal it is"),
    OUTSIDE_REFERENCE("Left out {0} {1} outside the range of the reference"),
    OUTLIERS("Left out {0} gross {1}, at {2}"),
    AVERAGED_COARSELY(
            "The {0} points were averaged to {1}, which is coarse against the peak and widens it; fit a narrower range"),
    INPUT_HARDLY_MATTERS("This {0} hardly depends on the {1}, so no value is given for it"),
    INPUTS_NOT_TOLD_APART("The {1} cannot be told apart by this {0}; hold one of them"),
    INPUT_HIDDEN_BY_BENCH(
            "The {0} cannot be told apart from the {1} by this sweep, so no value is given for it; sweep a wider range, or free less"),
    INPUT_BLURRED_BY_BENCH(
            "The {0} can hardly be told apart from the {1} by this sweep, so its error is {2} times as wide; sweep a wider range, or free less"),
    NOT_DECIDED("This sweep does not decide the {0}, so no value is given for {1}"),
    MIRRORED_CROSSTALK("Crosstalk of {0} % at {1}° fits about as well, so the errors are widened to hold it"),
    ON_A_LIMIT("The {0} ended on a limit, at {1}, so the best value may lie beyond what the model can reach"),
    SECOND_VALLEY("A second valley fits about as well, at {0}; a wider range may tell them apart"),
    SCATTER_BEYOND_ERRORS(
            "The points scatter {0} times as much as their errors say, and the standard errors are widened to match"),
    FEW_POINTS("So few points say little about their own noise, so the standard errors are rough"),
    ANOTHER_MODE_IS_LOUDER("At {0} sound drives mode {1} most, and mode {2} was fitted"),
    LOUDEST_MODE_NOT_KNOWN("Which mode sound drives most is not known: {0}");

    private final String statement;

    FitFinding(String statement) {
        this.statement = statement;
    }

    @Override
    public String statement() {
        return statement;
    }
}
