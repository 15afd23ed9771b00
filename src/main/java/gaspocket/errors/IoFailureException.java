package gaspocket.errors;

import org.jspecify.annotations.Nullable;

/** The system could not read or write a file, or open a device such as the display. */
public final class IoFailureException extends UserFacingException {
    private static final long serialVersionUID = 1;

    public IoFailureException(String sentence) {
        super(sentence, null);
    }

    public IoFailureException(String sentence, Throwable cause) {
        super(sentence, cause);
    }

    IoFailureException(Reason reason, @Nullable Throwable cause) {
        super(reason, cause);
    }
}
