package gaspocket.errors;

import org.jspecify.annotations.Nullable;

/**
 * The user has to change the request. A subclass says why a well-formed request has no answer; this class itself is thrown for
 * text or a file that cannot be read.
 */
public sealed class InvalidInputException extends UserFacingException
        permits OutOfRangeException, NotCombinableException, NoSuchModeException {
    private static final long serialVersionUID = 1;

    public InvalidInputException(String sentence) {
        super(sentence, null);
    }

    public InvalidInputException(String sentence, Throwable cause) {
        super(sentence, cause);
    }

    InvalidInputException(Reason reason, @Nullable Throwable cause) {
        super(reason, cause);
    }

    /** Returns {@code value} if it lies from {@code min} to {@code max}, and throws {@link OutOfRangeException} otherwise. */
    public static int requireWithin(String name, int value, int min, int max) {
        if (value < min || value > max) {
            throw Refusal.VALUE_OUT_OF_RANGE.exception(name, min, max, value);
        }
        return value;
    }
}
