package gaspocket.errors;

/** A number among the values of a {@link Reason}: its size in SI, and how a sentence writes it. */
public record Amount(double value, String text) {
    @Override
    public String toString() {
        return text;
    }
}
