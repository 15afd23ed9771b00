package gaspocket.study.sampling;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.NotConvergedException;
import gaspocket.errors.Reason;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The result of a solve, or the refusal that it met. Whoever leaves a gap for a refusal passes its reason on, through {@link Gaps} or
 * a remark.
 */
public record Answer<T>(Optional<T> value, Optional<Reason> refusal) {
    /** Every sample of a curve passes through here, so this is also where interrupting the thread cancels the work. */
    public static <T> Answer<T> of(Supplier<T> solve) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        try {
            return new Answer<>(Optional.of(solve.get()), Optional.empty());
        } catch (InvalidInputException | NotConvergedException refusal) {
            return refused(Reason.behind(refusal));
        }
    }

    public static <T> Answer<T> refused(Reason refusal) {
        return new Answer<>(Optional.empty(), Optional.of(refusal));
    }

    /** The next step, which may be refused in its turn. */
    public <U> Answer<U> map(Function<T, U> next) {
        return value.map(known -> of(() -> next.apply(known))).orElseGet(() -> refused(refusal.orElseThrow()));
    }

    /** The value, or else the refusal is thrown. */
    public T orThrow() {
        return value.orElseThrow(() -> refusal.orElseThrow().exception());
    }

    /** Throws the refusal, if there is one. */
    public void require() {
        if (refusal.isPresent()) {
            throw refusal.get().exception();
        }
    }
}
