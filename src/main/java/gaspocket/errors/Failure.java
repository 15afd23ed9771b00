package gaspocket.errors;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which exception a {@link Reason} is thrown as. */
public enum Failure {
    INVALID_INPUT(InvalidInputException.class),
    OUT_OF_RANGE(OutOfRangeException.class),
    NOT_COMBINABLE(NotCombinableException.class),
    NO_SUCH_MODE(NoSuchModeException.class),
    NOT_CONVERGED(NotConvergedException.class),
    INPUT_OR_OUTPUT(IoFailureException.class);

    private final Class<? extends UserFacingException> type;

    Failure(Class<? extends UserFacingException> type) {
        this.type = type;
    }

    static Failure of(UserFacingException exception) {
        return Stream.of(values())
                .filter(failure -> failure.type == exception.getClass())
                .findFirst()
                .orElseThrow();
    }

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
