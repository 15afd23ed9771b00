package gaspocket.errors;

import org.jspecify.annotations.Nullable;

/**
 * A failure whose message is one sentence, fit to show a user as it is. It is an {@link IllegalArgumentException}
 * because the public API promises that type.
 */
public abstract sealed class UserFacingException extends IllegalArgumentException
        permits InvalidInputException, IoFailureException, NotConvergedException {
    private static final long serialVersionUID = 1;

    /** Null if the exception was made from a sentence, or has been serialised. The message then stands for it. */
    private final transient @Nullable Reason reason;

    UserFacingException(String sentence, @Nullable Throwable cause) {
        super(sentence, cause);
        reason = null;
    }

    UserFacingException(Reason reason, @Nullable Throwable cause) {
        super(Phrasing.forApi(reason), cause);
        this.reason = reason;
    }

    Reason reason() {
        return reason == null ? Reason.words(getMessage(), Failure.of(this)) : reason;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
