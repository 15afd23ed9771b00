package gaspocket.bench;

import gaspocket.app.MainWindow;
import gaspocket.app.control.FigureView;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.app.startup.JavaFxSetup;
import gaspocket.app.tab.TabHost;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Rect;
import gaspocket.study.session.Session;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TitledPane;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;

/** The real window, whose sliders are dragged with real pointer events, 60 a second. */
final class BenchmarkWindow {
    /** Stands for the meniscus where the name of a slider is asked for. */
    static final String MENISCUS = "meniscus";

    private static final long TICK_NANOS = 1_000_000_000 / 60;

    final Scene scene;
    final TabHost tabHost;
    final SessionEditor editor;
    final Robot robot = new Robot();

    /** When the latest move of the pointer was issued, in nanoseconds. It belongs to the FX thread. */
    long lastMove;

    private BenchmarkWindow() {
        Stage stage = new Stage();
        WindowContext context = WindowContext.of(Session.INITIAL);
        tabHost = new MainWindow(stage, context).tabHost();
        scene = stage.getScene();
        editor = context.editor();
        stage.setX(0);
        stage.setY(0);
        stage.setWidth(1400);
        stage.setHeight(900);
        stage.show();
    }

    static BenchmarkWindow open() {
        System.setProperty("java.awt.headless", "true");
        // Unless the scale is given, JavaFX's robot asks GTK for it at every move, and leaks the object that answers.
        System.setProperty("glass.gtk.uiScale", "1");
        JavaFxSetup.prepare();
        Platform.startup(() -> {});
        return onFx(BenchmarkWindow::new);
    }

    static <T> T onFx(Supplier<T> job) {
        return CompletableFuture.supplyAsync(job, Platform::runLater).join();
    }

    FigureView first() {
        return tabHost.current().views().get(0);
    }

    void load(Session session) throws InterruptedException {
        onFx(() -> {
            editor.edit(current -> session);
            return true;
        });
        Thread.sleep(700);
    }

    void openMeniscusSection() {
        onFx(() -> {
            ((TitledPane) scene.lookup("#meniscus")).setExpanded(true);
            return true;
        });
    }

    /** Drags back and forth over the whole travel, two pixels at a time, and returns the seconds that it took. */
    double drag(Session session, String id, int seconds, Runnable onPress) throws InterruptedException {
        load(session);
        Bounds track = onFx(() -> bounds(id, ".track"));
        double x = onFx(() -> {
            Bounds thumb = bounds(id, ".thumb");
            robot.mouseMove(thumb.getCenterX(), thumb.getCenterY());
            robot.mousePress(MouseButton.PRIMARY);
            onPress.run();
            return thumb.getCenterX();
        });
        long start = System.nanoTime();
        int step = 2;
        for (int tick = 1; tick <= 60 * seconds; tick++) {
            LockSupport.parkNanos(start + tick * TICK_NANOS - System.nanoTime());
            step = x + step > track.getMaxX() || x + step < track.getMinX() ? -step : step;
            x += step;
            double to = x;
            long issued = System.nanoTime();
            Platform.runLater(() -> {
                lastMove = issued;
                robot.mouseMove(to, track.getCenterY());
            });
        }
        return onFx(() -> {
            robot.mouseRelease(MouseButton.PRIMARY);
            return (System.nanoTime() - start) / 1e9;
        });
    }

    Bounds bounds(String slider, String part) {
        if (slider.equals(MENISCUS)) {
            Rect mouth = first().hotspots().stream()
                    .filter(Hotspot.Mouth.class::isInstance)
                    .findFirst()
                    .orElseThrow()
                    .box();
            double unit = first().toCanvas(1);
            return first().localToScreen(new BoundingBox(
                    mouth.x() / unit + 40, mouth.centreY() / unit + 40, mouth.width() / unit - 80, 1));
        }
        Node node = scene.lookup("#" + slider + "-slider").lookup(part);
        return node.localToScreen(node.getBoundsInLocal());
    }
}
