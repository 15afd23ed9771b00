package gaspocket.errors;

import org.jspecify.annotations.Nullable;

/** The request is valid, but the numerical method did not reach its tolerance. */
public final class NotConvergedException extends UserFacingException {
    private static final long serialVersionUID = 1;

    public NotConvergedException(String sentence) {
        super(sentence, null);
    }

    public NotConvergedException(String sentence, Throwable cause) {
        super(sentence, cause);
    }

    NotConvergedException(Reason reason, @Nullable Throwable cause) {
        super(reason, cause);
    }
}
