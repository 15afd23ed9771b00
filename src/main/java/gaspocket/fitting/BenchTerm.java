package gaspocket.fitting;

/** A term that a bench may add to a sweep. The API names these as InstrumentTerm, which has the formula. */
public enum BenchTerm {
    FLOOR("noise floor"),
    CROSSTALK("crosstalk"),
    SLOPE("sloping gain");

    private final String label;

    BenchTerm(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
