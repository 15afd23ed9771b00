package gaspocket.errors;

import org.jspecify.annotations.Nullable;

/**
 * A failure whose message is one sentence, fit to show a user as it is. It is an {@link IllegalArgumentException}
 * because the public API promises that type.
 */
public abstract sealed class UserFacingException extends IllegalArgumentException
        permits InvalidInputException, IoFailureException, NotConvergedException {
    private static final long serialVersionUID = 1;

    /** It is lost if the exception is serialised, and the message then stands for it. */
    private final transient @Nullable Reason reason;

    UserFacingException(String sentence, Failure failure, @Nullable Throwable cause) {
        super(sentence, cause);
        reason = Reason.words(String.valueOf(sentence), failure);
    }

    UserFacingException(Reason reason, @Nullable Throwable cause) {
        super(Phrasing.forApi(reason), cause);
        this.reason = reason;
    }

    Reason reason() {
        return reason == null ? Reason.words(getMessage()) : reason;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
