package gaspocket.app;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;

/**
 * Opens the window, drags a slider and closes it. An installer's cache is trained on this. A tour of every tab would slow the launch,
 * because the JVM loads every class of the cache at once.
 */
public final class TrainingTour {
    private static final double TICK_MILLIS = 1000.0 / 60;

    private final MainWindow window;
    private final List<Runnable> ticks = new ArrayList<>();

    private TrainingTour(MainWindow window) {
        this.window = window;
    }

    /** Returns when the window has been closed. */
    public static void run() {
        WindowLauncher.start(Optional.empty(), Optional.empty(), window -> new TrainingTour(window).play());
    }

    private void play() {
        command("go-0", 20);
        drag("oh", 300);
        command("quit", 5);
        Iterator<Runnable> next = ticks.iterator();
        Timeline timeline = new Timeline(
                new KeyFrame(Duration.millis(TICK_MILLIS), event -> next.next().run()));
        timeline.setCycleCount(ticks.size());
        timeline.play();
    }

    /** Runs a command, and then waits for some ticks. */
    private void command(String id, int wait) {
        ticks.add(() -> window.commands().get(id).action().run());
        ticks.addAll(Collections.nCopies(wait, () -> {}));
    }

    private void drag(String slider, int count) {
        ticks.add(() -> sliderNamed(slider).fireEvent(primaryButton(MouseEvent.MOUSE_ENTERED, Point2D.ZERO)));
        ticks.add(() -> fire(slider, MouseEvent.MOUSE_PRESSED, 0));
        IntStream.range(0, count)
                .forEach(tick -> ticks.add(
                        () -> fire(slider, MouseEvent.MOUSE_DRAGGED, 90 * Math.sin(4 * Math.PI * tick / count))));
        ticks.add(() -> fire(slider, MouseEvent.MOUSE_RELEASED, 0));
    }

    private void fire(String slider, EventType<MouseEvent> type, double offset) {
        Node track = sliderNamed(slider);
        track.lookup(".thumb").fireEvent(primaryButton(type, track.localToScene(110 + offset, 5)));
    }

    private Node sliderNamed(String name) {
        return window.tabHost().getScene().lookup("#" + name + "-slider");
    }

    /** An event at a point of the scene, with the primary button down. */
    static MouseEvent primaryButton(EventType<MouseEvent> type, Point2D at) {
        return new MouseEvent(
                type,
                at.getX(),
                at.getY(),
                at.getX(),
                at.getY(),
                MouseButton.PRIMARY,
                1,
                false,
                false,
                false,
                false,
                true,
                false,
                false,
                false,
                false,
                false,
                null);
    }
}
