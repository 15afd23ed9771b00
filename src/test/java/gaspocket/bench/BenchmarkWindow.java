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
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TitledPane;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;

/** The real window at 1920 × 1080. Its sliders are dragged from outside by xdotool, which moves the mouse 125 times a second. */
final class BenchmarkWindow {
    /** In place of the name of a slider, it stands for the cursor of the first chart. */
    static final String CURSOR = "cursor";

    private static final long TICK_NANOS = 1_000_000_000 / 125;

    /** The pixels of one move. It is no whole number, so that the mouse meets other values on its way back. */
    private static final double STRIDE = 1.7;

    final Scene scene;
    final TabHost tabHost;
    final SessionEditor editor;
    private final PrintWriter mouse = startXdotool();

    /** When the mouse was last sent to each x of the screen, in nanoseconds. */
    private final Map<Long, Long> sentAt = new ConcurrentHashMap<>();

    /** When the latest move that has reached the window was sent. It belongs to the FX thread. */
    long lastMove;

    private BenchmarkWindow() {
        Stage stage = new Stage();
        WindowContext context = WindowContext.of(Session.INITIAL);
        tabHost = new MainWindow(stage, context).tabHost();
        scene = stage.getScene();
        editor = context.editor();
        stage.setX(0);
        stage.setY(0);
        stage.setWidth(1920);
        stage.setHeight(1080);
        scene.addEventFilter(
                MouseEvent.MOUSE_DRAGGED,
                event -> lastMove = sentAt.getOrDefault(Math.round(event.getScreenX()), lastMove));
        stage.show();
    }

    private static PrintWriter startXdotool() {
        try {
            return new PrintWriter(
                    new ProcessBuilder("xdotool", "-").start().getOutputStream(), true, StandardCharsets.UTF_8);
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    static BenchmarkWindow open() {
        System.setProperty("java.awt.headless", "true");
        JavaFxSetup.prepare();
        Platform.startup(() -> {});
        return onFx(BenchmarkWindow::new);
    }

    static <T> T onFx(Supplier<T> job) {
        return CompletableFuture.supplyAsync(job, Platform::runLater).join();
    }

    FigureView view(int panel) {
        return tabHost.current().views().get(panel);
    }

    /** Shows a session, and waits as long as a hand takes to reach a slider. */
    void load(Session session) throws InterruptedException {
        onFx(() -> {
            editor.edit(current -> session);
            return true;
        });
        Thread.sleep(1000);
    }

    /** Waits until the session has been solved to the end and painted. */
    void awaitRest() throws InterruptedException {
        do {
            Thread.sleep(4);
        } while (onFx(() -> tabHost.busy().get()
                || !Objects.equals(view(0).latest(), view(0).shown().get())));
    }

    void openMeniscusSection() {
        onFx(() -> {
            ((TitledPane) scene.lookup("#meniscus")).setExpanded(true);
            return true;
        });
    }

    /** Drags back and forth over the whole travel. */
    void drag(String slider, int seconds) {
        Bounds track = onFx(() -> bounds(slider, ".track"));
        double x = onFx(() -> bounds(slider, ".thumb")).getCenterX();
        moveTo(x, track.getCenterY());
        mouse.println("mousedown 1");
        long start = System.nanoTime();
        double step = STRIDE;
        for (long due = start; due < start + seconds * 1_000_000_000L; due += TICK_NANOS) {
            LockSupport.parkNanos(due - System.nanoTime());
            step = x + step > track.getMaxX() || x + step < track.getMinX() ? -step : step;
            x += step;
            moveTo(x, track.getCenterY());
        }
        mouse.println("mouseup 1");
    }

    private void moveTo(double x, double y) {
        sentAt.put(Math.round(x), System.nanoTime());
        mouse.println("mousemove " + Math.round(x) + " " + Math.round(y));
    }

    private Bounds bounds(String slider, String part) {
        if (slider.equals(CURSOR)) {
            FigureView view = view(0);
            Rect area = view.hotspots().stream()
                    .filter(Hotspot.Graph.class::isInstance)
                    .findFirst()
                    .orElseThrow()
                    .box();
            double scale = 1 / view.toCanvas(1);
            return view.localToScreen(
                    new BoundingBox(scale * area.x(), scale * area.y(), scale * area.width(), scale * area.height()));
        }
        Node node = scene.lookup("#" + slider + "-slider").lookup(part);
        return node.localToScreen(node.getBoundsInLocal());
    }
}
