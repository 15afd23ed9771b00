package gaspocket.errors;

import org.jspecify.annotations.Nullable;

/** Which exception a {@link Reason} is thrown as. */
public enum Failure {
    INVALID_INPUT,
    OUT_OF_RANGE,
    NOT_COMBINABLE,
    NO_SUCH_MODE,
    NOT_CONVERGED,
    INPUT_OR_OUTPUT;

    /** The exception of this type for a reason. */
    public UserFacingException exception(Reason reason, @Nullable Throwable cause) {
        return switch (this) {
            case INVALID_INPUT -> new InvalidInputException(reason, cause);
            case OUT_OF_RANGE -> new OutOfRangeException(reason, cause);
            case NOT_COMBINABLE -> new NotCombinableException(reason, cause);
            case NO_SUCH_MODE -> new NoSuchModeException(reason, cause);
            case NOT_CONVERGED -> new NotConvergedException(reason, cause);
            case INPUT_OR_OUTPUT -> new IoFailureException(reason, cause);
        };
    }
}
