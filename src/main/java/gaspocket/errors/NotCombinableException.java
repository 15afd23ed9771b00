package gaspocket.errors;

import org.jspecify.annotations.Nullable;

/** Two features were asked for together, and each works only without the other. */
public final class NotCombinableException extends InvalidInputException {
    private static final long serialVersionUID = 1;

    public NotCombinableException(String sentence) {
        super(sentence);
    }

    NotCombinableException(Reason reason, @Nullable Throwable cause) {
        super(reason, cause);
    }
}
