package gaspocket.errors;

/** The request is malformed, out of range, or has no answer in the model. The user has to change it. */
public final class InvalidInputException extends UserFacingException {
    private static final long serialVersionUID = 1;

    public InvalidInputException(String sentence) {
        super(sentence, null);
    }

    public InvalidInputException(String sentence, Throwable cause) {
        super(sentence, cause);
    }

    /** Returns {@code value} if it lies from {@code min} to {@code max}, and throws otherwise. */
    public static int requireWithin(String name, int value, int min, int max) {
        if (value < min || value > max) {
            throw new InvalidInputException(name + " must be from " + min + " to " + max + ", not " + value + ".");
        }
        return value;
    }
}
