package gaspocket.app.model;

import gaspocket.study.Input;
import gaspocket.study.Settings;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;

/** Plays the P slider from end to end by itself, as one step of the history. Any other change of P stops it. */
public final class Sweep {
    private static final double SECONDS = 20;

    private final Explorer explorer;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private double position;
    private double lastP;

    public Sweep(Explorer explorer) {
        this.explorer = explorer;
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

    /** Advances by {@code dt} seconds of the viewer's time. */
    public void step(double dt) {
        if (running.get() && Input.P.in(explorer.session().pocket()) != lastP) {
            stop();
        } else if (running.get()) {
            position += dt * explorer.get(Settings.SPEED) / SECONDS;
            move();
        }
    }

    private void move() {
        explorer.setDragging(true);
        explorer.set(Input.P, Travel.of(Input.P).value(position));
        lastP = Input.P.in(explorer.session().pocket());
        if (position >= 1) {
            stop();
        }
    }

    private void stop() {
        running.set(false);
        explorer.setDragging(false);
    }
}
