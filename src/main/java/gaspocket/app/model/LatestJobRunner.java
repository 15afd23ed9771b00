package gaspocket.app.model;

import gaspocket.io.ErrorLog;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;

/**
 * Runs one job at a time in the background. A job that is still waiting when another arrives is dropped, and one that
 * has started is always delivered, so results stream during a drag and the newest request is delivered last.
 */
public final class LatestJobRunner {
    private final Executor worker;
    private final Executor owner;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final AtomicReference<@Nullable Supplier<Runnable>> waiting = new AtomicReference<>();
    private int unfinished;

    /** Jobs are submitted and delivered on the thread of {@code owner}; {@code worker} must have a single thread. */
    public LatestJobRunner(Executor worker, Executor owner) {
        this.worker = worker;
        this.owner = owner;
    }

    /** A single thread that does not keep the program alive. */
    public static ExecutorService thread(String name) {
        return Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    /**
     * Runs {@code job} in the background, and then on the owner's thread what it returns, or else {@code onFailure}
     * with an error message.
     */
    public void submit(Supplier<Runnable> job, Consumer<String> onFailure) {
        if (waiting.getAndSet(() -> outcome(job, onFailure)) == null) {
            unfinished++;
            busy.set(true);
            worker.execute(this::runWaiting);
        }
    }

    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    private static Runnable outcome(Supplier<Runnable> job, Consumer<String> onFailure) {
        try {
            return job.get();
        } catch (RuntimeException | Error failure) {
            String sentence = ErrorLog.report(failure);
            return () -> onFailure.accept(sentence);
        }
    }

    private void runWaiting() {
        try {
            owner.execute(Objects.requireNonNull(waiting.getAndSet(null)).get());
        } finally {
            owner.execute(() -> busy.set(--unfinished > 0));
        }
    }
}
