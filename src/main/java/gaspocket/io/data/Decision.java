package gaspocket.io.data;

import gaspocket.errors.Reason;
import java.util.Optional;
import java.util.function.Function;

/**
 * One choice in the reading of a file.
 *
 * @param note on how it was reached; empty where the summary says enough
 * @param assumed whether neither the file nor the user stated it
 */
public record Decision<T>(T value, boolean assumed, Optional<Reason> note) {
    Decision(T value, boolean assumed, String note) {
        this(value, assumed, note.isEmpty() ? Optional.empty() : Optional.of(Reason.words(note)));
    }

    public static <T> Decision<T> known(T value) {
        return new Decision<>(value, false, "");
    }

    static <T> Decision<T> known(T value, String note) {
        return new Decision<>(value, false, note);
    }

    static <T> Decision<T> assumed(T value, String note) {
        return new Decision<>(value, true, note);
    }

    public <U> Decision<U> map(Function<T, U> change) {
        return new Decision<>(change.apply(value), assumed, note);
    }
}
