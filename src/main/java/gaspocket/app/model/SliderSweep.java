package gaspocket.app.model;

import gaspocket.errors.InvalidInputException;
import gaspocket.figure.paint.AxisRange;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;

/** Plays the slider of the {@link SweptValue} from end to end by itself, as one step of the history. Any other change of it stops it. */
public final class SliderSweep {
    private static final double SECONDS = 20;

    /** The share of the range by which a sweep moves on from a value that is refused. */
    private static final double SKIP = 0.002;

    private final SessionEditor editor;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper undisturbed = new ReadOnlyBooleanWrapper();
    private final Supplier<Map<String, AxisRange>> zooms;
    private BooleanSupplier mayStart = () -> true;
    private boolean moving;
    private boolean started;
    private double position;
    private double lastValue;

    /** {@code zooms} gives the zoomed axes, since a sweep stays in view. */
    public SliderSweep(SessionEditor editor, Supplier<Map<String, AxisRange>> zooms) {
        this.editor = editor;
        this.zooms = zooms;
        editor.watch(session -> new LectureScene("", session).state(), state -> {
            if (!moving) {
                undisturbed.set(false);
            }
        });
    }

    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    /** Whether a scene's own sweep is running or has run to its end, and nothing else has changed what is on show. */
    public ReadOnlyBooleanProperty undisturbed() {
        return undisturbed.getReadOnlyProperty();
    }

    public void toggle() {
        if (running.get()) {
            stop();
        } else {
            start(false, () -> true);
        }
    }

    /**
     * Starts the sweep that belongs to the scene on show, once that scene is {@code painted}. A sweep holds the axes still,
     * and before then it would hold those of some moment of the glide.
     */
    public void startForScene(BooleanSupplier painted) {
        start(true, painted);
    }

    private void start(boolean forScene, BooleanSupplier ready) {
        position = 0;
        started = false;
        mayStart = ready;
        lastValue = SweptValue.in(editor.session());
        undisturbed.set(forScene);
        running.set(true);
        step(0);
    }

    /** Advances by {@code dt} seconds of wall-clock time. */
    public void step(double dt) {
        if (running.get() && SweptValue.in(editor.session()) != lastValue) {
            stop();
        } else if (running.get() && (started || mayStart.getAsBoolean())) {
            position += started ? dt * editor.get(Settings.SPEED) / SECONDS : 0;
            move();
        }
    }

    private void move() {
        editor.setDragging(true);
        moving = true;
        try {
            // A stretch in which there is no such pocket is skipped.
            while (!tryMove() && position < 1) {
                position += SKIP;
            }
        } finally {
            moving = false;
        }
        lastValue = SweptValue.in(editor.session());
        if (position >= 1) {
            stop();
        }
    }

    private boolean tryMove() {
        try {
            editor.edit(session -> moved(session, position, !started, zooms.get()));
            started = true;
            return true;
        } catch (InvalidInputException pastALimit) {
            return false;
        }
    }

    /** A sweep draws its trace afresh. */
    private static Session moved(Session session, double position, boolean first, Map<String, AxisRange> zooms) {
        Session moved = SweptValue.moved(session, position, zooms);
        return first ? moved.withTraceRestarted() : moved;
    }

    /** A session at the point where its sweep starts, as far as that pocket exists. */
    public static Session atStart(Session session, Map<String, AxisRange> zooms) {
        return Answer.of(() -> moved(session, 0, true, zooms).checked()).value().orElse(session);
    }

    public void stop() {
        if (position < 1) {
            undisturbed.set(false);
        }
        running.set(false);
        editor.setDragging(false);
    }
}
