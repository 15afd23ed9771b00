package gaspocket.app.model;

import gaspocket.study.session.PocketInput;
import gaspocket.study.session.Settings;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;

/** Plays the P slider from end to end by itself, as one step of the history. Any other change of P stops it. */
public final class SliderSweep {
    private static final double SECONDS = 20;

    private final SessionEditor editor;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private double position;
    private double lastP;

    public SliderSweep(SessionEditor editor) {
        this.editor = editor;
    }

    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    public void toggle() {
        if (running.get()) {
            stop();
        } else {
            position = 0;
            running.set(true);
            move();
        }
    }

    /** Advances by {@code dt} seconds of wall-clock time. */
    public void step(double dt) {
        if (running.get() && PocketInput.P.valueIn(editor.session().pocket()) != lastP) {
            stop();
        } else if (running.get()) {
            position += dt * editor.get(Settings.SPEED) / SECONDS;
            move();
        }
    }

    private void move() {
        editor.setDragging(true);
        editor.set(PocketInput.P, SliderRange.of(PocketInput.P).value(position));
        lastP = PocketInput.P.valueIn(editor.session().pocket());
        if (position >= 1) {
            stop();
        }
    }

    private void stop() {
        running.set(false);
        editor.setDragging(false);
    }
}
