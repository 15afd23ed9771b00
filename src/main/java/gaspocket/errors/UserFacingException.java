package gaspocket.errors;

import org.jspecify.annotations.Nullable;

/**
 * A failure whose message is one sentence, fit to show a user as it is. It is an {@link IllegalArgumentException}
 * because the public API promises that type.
 */
public abstract sealed class UserFacingException extends IllegalArgumentException
        permits InvalidInputException, IoFailureException, NotConvergedException {
    private static final long serialVersionUID = 1;

    UserFacingException(String sentence, @Nullable Throwable cause) {
        super(sentence, cause);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
