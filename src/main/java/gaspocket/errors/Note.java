package gaspocket.errors;

/** Every remark on what a result, a chart or a file leaves out. */
public enum Note implements ReasonKind {
    // A gap: what is missing, where, and why. The next seven rows say where.
    GAP("{0} {1}: {2}"),
    AT("at {0}"),
    BETWEEN("between {0} and {1}"),
    IN_STRETCHES("in {0} stretches between {1} and {2}"),
    FOR_CURVES("{0} for {1}"),
    FOR_MANY_CURVES("for {0} curves, in stretches between {1} and {2}"),

    HATCHED_AS_AT("where the map is hatched, as at {0}"),
    COUNT_AND_FIRST("({0} in all, the first at {1})"),

    OUTSIDE_SOLVED_RANGE("Values are missing outside the range that was solved, {0} to {1}"),
    CURVES_LEFT_OUT("Curves are left out ({0}): {1}"),
    NO_MODE_MARKED("No free mode is marked: {0}"),
    SOME_MODES_NOT_MARKED("Some free modes are not marked: {0}"),
    LOUDEST_MODE_NOT_KNOWN("The loudest mode is not known: {0}"),
    LOUDEST_MODE_MAY_BE_ANOTHER("The loudest mode may be another, and is not known: {0}"),
    PRESSURE_LEFT_EMPTY("The pressure is left empty: {0}"),
    GRID_HAS_OVERDAMPED_MODES("Some modes of the grid are overdamped"),
    GRID_MOVES_NO_GAS("With m > 0, light crests and dark troughs cancel: the gas keeps its volume, so P has no effect"),
    UNDAMPED("Nothing damps this pocket, so Q is infinite"),
    DRIVE_DOES_NOT_FOLLOW("The drive is at {0}, and does not follow {1}: {2}"),

    /** The last two values are the dimensionless ω at the ends of the chart. */
    DRIVE_OFF_CHART("The drive, {0}, lies {1} the chart"),

    // Several pits under one sound. The first value is a pit's name.
    PIT_HAS_NO_ANSWER("“{0}” has no answer at this drive: {1}"),
    PIT_DIFFERS("“{0}” has another {1}"),

    // How a sealed pocket ends, where that is no refusal.
    COMES_TO_REST("This pocket comes to rest at a bulge of {0}, and is nearly there after {1}"),
    CURVES_END("The curves end at {0}: {1}"),
    AFTER_DISSOLVING("After {0} of dissolving, {1}"),
    STAYS_AT_REST("This pocket is at rest, and keeps its bulge of {0}"),

    // A loss that is switched off, and what it would change.
    HEAT("Heat conduction"),
    RADIATION("Radiated sound"),
    LOSSES_MATTER("{0} {1} left out, and would {2}"),
    LOSSES_NOT_TRIED("{0} {1} left out, and could not be tried: {2}"),
    CHANGE_OF_FREQUENCY("{0} mode {1}'s frequency from {2} to {3}"),
    CHANGE_OF_QUALITY("{0} mode {1}'s Q from {2} to {3}"),
    CHANGE_UNDER_SOUND("{0} the {1} at {2} {3}"),
    LOSSES_BIAS_FIT("{0}. That biases the fitted values"),

    // A user's own words, labels and zooms.
    UNKNOWN_COMMAND("The command {0}{1} is not known, so it is shown as typed"),
    FORMULA_LACKS_BRACE("The formula {0}{1} lacks a brace or an argument, so it is shown as typed"),
    COMMAND_OUTSIDE_FORMULA("The command {0}{1} is not between two dollar signs, so it is shown as typed"),
    SIGN_HAS_NO_FONT("No font on this computer can draw {0}{1}, {2}"),
    NO_ROOM_FOR_LABEL("There is no room for the label {0}; shorten it, or choose a larger size"),
    LABELS_ALIKE("Two labels now read {0}"),
    ZOOM_LEFT_OUT("The zoom of {0} is left out, because {1}"),
    MORE_WARNINGS("There are {0} more warnings in the scenes"),

    // Another reason, with what it is about or what to do about it.
    IN_SCENE("Scene {0}: {1}"),
    IN_ENTRY("{0} {1}: {2}"),
    CANNOT_OPEN("Cannot open {0}: {1}"),
    CANNOT_WRITE("Cannot write {0}: {1}"),
    CANNOT_READ_INPUT("Cannot read standard input: {0}"),
    CANNOT_WRITE_OUTPUT("Cannot write the output: {0}"),
    PREFERENCES_NOT_READ("Some preferences could not be read: {0}{1}"),
    WITH_REMEDIES("{0}; try {1}"),
    UNEXPECTED("Something unexpected went wrong ({0}); {1} has the details");

    private final String statement;

    Note(String statement) {
        this.statement = statement;
    }

    @Override
    public String statement() {
        return statement;
    }
}
