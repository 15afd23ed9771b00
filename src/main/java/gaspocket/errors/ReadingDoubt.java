package gaspocket.errors;

/**
 * Every doubt about how to read a file of measurements, which the user must or may settle. In most rows, the last value
 * is the control that settles it.
 */
public enum ReadingDoubt implements ReasonKind {
    NO_SUCH_TABLE("The file has {0}, so {2} cannot be {1}"),
    ANOTHER_TABLE("The file has {0}; {1}; choose another with {2}"),
    NO_ROW_LEFT("No row of numbers is left to read; take some with {0}"),
    NO_SUCH_COLUMN("{2} must be {0}, by name or number, not {1}"),
    NO_LIKELY_COLUMN("No column reads as {0}; if one is, name it with {1}"),
    SEVERAL_LIKELY_COLUMNS("The {0} could be {1}; choose one with {2}"),
    AMPLITUDE_OR_SIZE("{0} could be an amplitude, a radius or a depth; say which with {1}"),
    UNKNOWN_UNIT("{0} is in {1}, which is not known as a unit of {2}; if it is one, give it with {3}"),
    UNKNOWN_FACTOR("{0} has a factor, {1}, that was not understood; give the unit of its numbers with {2}"),
    SEVERAL_LIKELY_UNITS("The unit of {0} could be {1}; choose one with {2}"),
    SEVERAL_LIKELY_SCALES("The lines above the table leave open whether {0} is {1}; choose one with {2}"),
    NOTHING_ABOVE_ZERO("No value in {0} is above zero; if they are in dB, say so with {1}"),
    NO_CENTRE(
            "{0} reads as offsets from a centre frequency, which was not found in the file's preamble; give the centre, or 0 if there is none, with {1}"),
    SEVERAL_LIKELY_CENTRES(
            "{0} reads as offsets from a centre frequency, which could be {1}; give the centre, or 0 if there is none, with {2}"),
    DOUBTFUL_NAME("{0}. {1}"),
    UNEVEN_DRIVE(
            "{0} varies along the sweep. If it is the drive, and the amplitude does not allow for it, divide by column {1} with {2}"),

    // Another reason, met in a reference sweep.
    OF_REFERENCE("Reference: {0}"),
    REFERENCE_UNUSABLE("The reference cannot be used: {0}");

    private final String statement;

    ReadingDoubt(String statement) {
        this.statement = statement;
    }

    @Override
    public String statement() {
        return statement;
    }
}
