package gaspocket.errors;

/** Something that a sentence can tell the user to use. The window and the command line each have their own name for it. */
public enum Control {
    TABLE("the choice of table"),
    ROWS("the choice of rows"),
    X_COLUMN("the choice of x"),
    Y_COLUMN("the choice of y"),
    X_UNIT("the unit of x"),
    Y_UNIT("the unit of y"),
    Y_SCALE("the scale of y"),
    CENTRE("the choice of centre"),
    /** It says whether a table is a sweep, or frequencies against an input. */
    KIND_OF_TABLE("the kind of table"),
    REFERENCE_TABLE("the choice of the reference's table"),
    REFERENCE_COLUMN("the choice of the reference's column"),
    REFERENCE_CENTRE("the choice of the reference's centre"),
    /** It divides a sweep by a column of its own table. */
    DIVISION("the choice of reference"),
    MEASUREMENT("the choice of measurement"),
    SATURATION("a saturation"),
    /** It puts other pits in one wall with the pocket. */
    WALL("pins with a pitch"),
    ERROR_LOG("the error log");

    private final String plainName;

    Control(String plainName) {
        this.plainName = plainName;
    }

    /** Its name for a reader who has neither the window nor the command line. */
    String plainName() {
        return plainName;
    }
}
