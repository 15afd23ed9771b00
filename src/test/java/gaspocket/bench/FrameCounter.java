package gaspocket.bench;

import com.sun.javafx.perf.PerformanceTracker;
import gaspocket.figure.paint.Figure;
import gaspocket.study.session.Session;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;

/**
 * Counts the frames in which one panel shows a newer session than in the frame before. A shape that only swings on is not counted,
 * nor is a curve that fills in.
 */
final class FrameCounter {
    private final BenchmarkWindow window;
    private final int panel;

    // These belong to the FX thread.
    private final IdentityHashMap<Session, Edit> editOfSession = new IdentityHashMap<>();
    private final IdentityHashMap<Figure, Edit> editOfFigure = new IdentityHashMap<>();
    private long edits;
    private long lastShown;

    private final Queue<Edit> awaitingRender = new ConcurrentLinkedQueue<>();
    private final Queue<Frame> frames = new ConcurrentLinkedQueue<>();

    /** A change of the session, numbered in order, and when the move that caused it was sent. */
    private record Edit(long number, long movedAt) {}

    private record Frame(Edit edit, long renderedAt) {}

    /**
     * What was counted over some time.
     *
     * @param longestWait between two frames, in ms
     * @param lag from a move of the mouse to the frame that shows it, in ms, at the 95th percentile
     */
    record Count(double perSecond, double longestWait, double lag) {}

    /** For the FX thread. */
    FrameCounter(BenchmarkWindow window, int panel) {
        this.window = window;
        this.panel = panel;
        window.editor.watch(
                Function.identity(), session -> editOfSession.put(session, new Edit(++edits, window.lastMove)));
        window.tabHost.addOutcomeListener(this::noteOutcome);
        window.scene.addPostLayoutPulseListener(this::notePulse);
        PerformanceTracker.getSceneTracker(window.scene).setOnRenderedFrameTask(this::noteRendered);
    }

    private void noteOutcome() {
        Edit edit = editOfSession.get(window.tabHost.solved().get());
        if (edit != null && panel < window.tabHost.current().views().size()) {
            editOfFigure.put(window.view(panel).latest(), edit);
        }
    }

    private void notePulse() {
        Edit edit = editOfFigure.isEmpty()
                ? null
                : editOfFigure.get(window.view(panel).shown().get());
        if (edit != null && edit.number > lastShown) {
            lastShown = edit.number;
            awaitingRender.add(edit);
            editOfSession.values().removeIf(each -> each.number < lastShown);
            editOfFigure.values().removeIf(each -> each.number < lastShown);
        }
    }

    private void noteRendered() {
        Edit edit = awaitingRender.poll();
        if (edit != null) {
            frames.add(new Frame(edit, System.nanoTime()));
        }
    }

    /** Counts from a time, in nanoseconds, until now. */
    Count since(long start) {
        long end = System.nanoTime();
        List<Frame> counted =
                frames.stream().filter(frame -> frame.renderedAt > start).toList();
        long longest = 0;
        long last = start;
        for (Frame frame : counted) {
            longest = Math.max(longest, frame.renderedAt - last);
            last = frame.renderedAt;
        }
        long[] lags = counted.stream()
                .mapToLong(frame -> frame.renderedAt - frame.edit.movedAt)
                .sorted()
                .toArray();
        return new Count(
                counted.size() * 1e9 / (end - start),
                Math.max(longest, end - last) / 1e6,
                lags.length == 0 ? Double.NaN : lags[lags.length * 95 / 100] / 1e6);
    }
}
