package gaspocket.app.model;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;

/**
 * Runs one job at a time in the background. A job that is still waiting when another arrives is dropped, and one that
 * has started is delivered unless it is cancelled, so results stream during a drag and the newest request is delivered last.
 */
public final class LatestJobRunner {
    private final Executor worker;
    private final Executor owner;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private Lane lane = new Lane();

    /**
     * Jobs are submitted and delivered on the thread of {@code owner}. With more than one thread, {@code worker} lets a new job pass a
     * cancelled one. It may also put off a start, and the job that then runs is the newest.
     */
    public LatestJobRunner(Executor worker, Executor owner) {
        this.worker = worker;
        this.owner = owner;
    }

    /** A single thread that does not keep the program alive. */
    public static ExecutorService thread(String name) {
        return Executors.newSingleThreadExecutor(daemons(name));
    }

    /** As many such threads as are busy at once. */
    public static ExecutorService threads(String name) {
        return Executors.newCachedThreadPool(daemons(name));
    }

    private static ThreadFactory daemons(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /**
     * Runs {@code job} in the background, and then on the owner's thread what it returns, or else {@code onFailure}
     * with an error message.
     */
    public void submit(Supplier<Runnable> job, Consumer<String> onFailure) {
        busy.set(true);
        lane.submit(new Job(job, onFailure));
    }

    /** Drops the waiting job, and interrupts the running one. Neither is delivered. */
    public void cancel() {
        lane.cancel();
        lane = new Lane();
        busy.set(false);
    }

    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    private record Job(Supplier<Runnable> work, Consumer<String> onFailure) {}

    /** The jobs between two cancellations. */
    private final class Lane {
        private @Nullable Job waiting;
        private @Nullable Thread running;
        private volatile boolean cancelled;

        /** Whether a job has been handed to the worker, and is not yet delivered. It belongs to the owner's thread. */
        private boolean started;

        void submit(Job job) {
            synchronized (this) {
                waiting = job;
            }
            startNext();
        }

        private void startNext() {
            if (!started && hasWaiting()) {
                started = true;
                worker.execute(this::runWaiting);
            }
        }

        private synchronized boolean hasWaiting() {
            return waiting != null;
        }

        synchronized void cancel() {
            cancelled = true;
            waiting = null;
            if (running != null) {
                running.interrupt();
            }
        }

        private void runWaiting() {
            Job job;
            synchronized (this) {
                job = waiting;
                waiting = null;
                running = job == null ? null : Thread.currentThread();
            }
            if (job != null) {
                Runnable outcome = outcome(job);
                synchronized (this) {
                    running = null;
                }
                owner.execute(() -> deliver(outcome));
            }
        }

        private Runnable outcome(Job job) {
            try {
                return job.work.get();
            } catch (RuntimeException | Error failure) {
                String sentence = cancelled ? "" : WindowWording.report(failure);
                return () -> job.onFailure.accept(sentence);
            }
        }

        private void deliver(Runnable outcome) {
            if (cancelled) {
                return;
            }
            try {
                outcome.run();
            } finally {
                started = false;
                startNext();
                busy.set(lane.started);
            }
        }
    }
}
