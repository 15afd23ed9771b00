package gaspocket.app.model;

import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import javafx.animation.AnimationTimer;
import org.jspecify.annotations.Nullable;

/**
 * Runs at most one task in each frame of the display, since nobody would see the work of a second. A task runs at once if it can. If
 * it has to wait, a newer one takes its place. For the FX thread only.
 */
public final class FramePacer implements Executor {
    private final BooleanSupplier ready;
    private @Nullable Runnable waiting;
    private boolean ranInThisFrame;

    /** It runs only while there is work, so that a window at rest uses no processor. */
    private final AnimationTimer frames = new AnimationTimer() {
        @Override
        public void handle(long now) {
            ranInThisFrame = false;
            if (waiting == null) {
                stop();
            }
            retry();
        }
    };

    public FramePacer() {
        this(() -> true);
    }

    /** A task also waits until {@code ready} holds. That is asked again in each frame, and by {@link #retry}. */
    public FramePacer(BooleanSupplier ready) {
        this.ready = ready;
    }

    @Override
    public void execute(Runnable task) {
        waiting = task;
        frames.start();
        retry();
    }

    /** Runs the waiting task, if there is one and it need wait no longer. */
    public void retry() {
        if (!ranInThisFrame && ready.getAsBoolean()) {
            flush();
        }
    }

    /** Runs the waiting task now, if there is one. */
    public void flush() {
        Runnable task = waiting;
        if (task != null) {
            waiting = null;
            ranInThisFrame = true;
            task.run();
        }
    }

    public boolean hasWaiting() {
        return waiting != null;
    }
}
