package gaspocket.errors;

import org.jspecify.annotations.Nullable;

/** The mode that was asked for is not there: it does not ring, or the series has too few terms to hold it. */
public final class NoSuchModeException extends InvalidInputException {
    private static final long serialVersionUID = 1;

    public NoSuchModeException(String sentence) {
        super(sentence);
    }

    NoSuchModeException(Reason reason, @Nullable Throwable cause) {
        super(reason, cause);
    }
}
