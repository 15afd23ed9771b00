package gaspocket.errors;

import java.util.List;

/** A row of a table of reasons, such as {@link Refusal}. */
public interface ReasonKind {
    /** The sentence without its full stop. {0} stands for the first value, {1} for the second, and so on. */
    String statement();

    /**
     * What the message of the API's exception adds after a semicolon; empty if nothing. It is general advice that has not been tried, so the
     * window and the commands leave it out, and offer remedies.
     */
    default String apiAdvice() {
        return "";
    }

    default Failure failure() {
        return Failure.INVALID_INPUT;
    }

    default Reason of(Object... values) {
        return new Reason(this, List.of(values));
    }

    /** The exception to throw for this kind, with some values. */
    default UserFacingException exception(Object... values) {
        return of(values).exception();
    }
}
