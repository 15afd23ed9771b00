package gaspocket.app.model;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;

/** One long job at a time, such as an export, run in the background with progress and a way to cancel it. */
public final class BackgroundJob {
    private final Executor owner;
    private final ExecutorService worker = LatestJobRunner.thread("errand");
    private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper("");
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
    private @Nullable Thread running;
    private boolean cancelled;

    /** Outcomes are delivered on the thread of {@code owner}. */
    public BackgroundJob(Executor owner) {
        this.owner = owner;
    }

    /** What is running, or empty. */
    public ReadOnlyStringProperty title() {
        return title.getReadOnlyProperty();
    }

    /** From 0 to 1, or negative until the job reports any. */
    public ReadOnlyDoubleProperty progress() {
        return progress.getReadOnlyProperty();
    }

    /**
     * Starts a job, which reports its progress and returns what to do on success. A cancelled job calls nothing back.
     */
    public void start(String name, Function<DoubleConsumer, Runnable> job, Consumer<String> onRefusal) {
        if (!title.get().isEmpty()) {
            onRefusal.accept("Another export is still running; wait for it or cancel it.");
            return;
        }
        title.set(name);
        progress.set(-1);
        synchronized (this) {
            cancelled = false;
        }
        worker.execute(() -> run(job, onRefusal));
    }

    public synchronized void cancel() {
        cancelled = true;
        if (running != null) {
            running.interrupt();
        }
    }

    private void run(Function<DoubleConsumer, Runnable> job, Consumer<String> onRefusal) {
        Runnable outcome = () -> {};
        try {
            enter(Thread.currentThread());
            outcome = job.apply(share -> owner.execute(() -> progress.set(share)));
        } catch (CancellationException stopped) {
            // The user asked for this, and the old file is untouched.
        } catch (RuntimeException | Error failure) {
            String sentence = WindowWording.report(failure);
            outcome = () -> onRefusal.accept(sentence);
        } finally {
            enter(null);
            owner.execute(() -> title.set(""));
            owner.execute(outcome);
        }
    }

    private synchronized void enter(@Nullable Thread thread) {
        running = thread;
        if (thread != null && cancelled) {
            throw new CancellationException();
        }
    }
}
