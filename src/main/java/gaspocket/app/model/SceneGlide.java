package gaspocket.app.model;

import gaspocket.study.lecture.Glide;
import gaspocket.study.session.Session;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;

/** Moves the sliders to another session in half a second, as one step of the history. Any other change stops it where it is. */
public final class SceneGlide {
    private static final double SECONDS = 0.5;

    private final SessionEditor editor;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private Glide glide;
    private Session last;
    private Runnable onArrival = () -> {};
    private double share;

    public SceneGlide(SessionEditor editor) {
        this.editor = editor;
        last = editor.session();
        glide = new Glide(last, last);
    }

    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    public void start(Session target, Runnable arrived) {
        last = editor.session();
        glide = new Glide(last, target);
        onArrival = arrived;
        share = 0;
        running.set(true);
        // Where no number differs there is nothing to watch.
        step(glide.at(0).equals(Optional.of(target)) ? SECONDS : 0);
    }

    /** Advances by {@code dt} seconds of wall-clock time. */
    public void step(double dt) {
        if (!running.get()) {
            return;
        }
        if (!editor.session().equals(last)) {
            stop();
            return;
        }
        share = Math.min(1, share + dt / SECONDS);
        editor.setDragging(true);
        glide.at(share * share * (3 - 2 * share)).ifPresent(next -> editor.edit(session -> next));
        last = editor.session();
        if (share == 1) {
            stop();
            onArrival.run();
        }
    }

    /** Jumps to the end, so that nothing records a state that is half way. */
    public void finish() {
        step(SECONDS);
    }

    private void stop() {
        running.set(false);
        editor.setDragging(false);
    }
}
