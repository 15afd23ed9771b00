package gaspocket.errors;

import org.jspecify.annotations.Nullable;

/** A value lies outside the range in which the pocket can exist, or the model holds. */
public final class OutOfRangeException extends InvalidInputException {
    private static final long serialVersionUID = 1;

    public OutOfRangeException(String sentence) {
        super(sentence);
    }

    OutOfRangeException(Reason reason, @Nullable Throwable cause) {
        super(reason, cause);
    }
}
