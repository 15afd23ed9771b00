package gaspocket.bench;

import com.sun.javafx.perf.PerformanceTracker;
import gaspocket.app.MainWindow;
import gaspocket.app.control.FigureView;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.app.startup.DragWarmUp;
import gaspocket.app.startup.HeapTrimmer;
import gaspocket.app.startup.JavaFxSetup;
import gaspocket.app.tab.PluckHandler;
import gaspocket.app.tab.TabHost;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Rect;
import gaspocket.physics.FlowModel;
import gaspocket.physics.PitArray;
import gaspocket.study.fit.ExampleSweep;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.PocketInput;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TitledPane;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;

/**
 * Opens the real window and drags its sliders with real pointer events, 60 a second. A frame counts when it has been
 * rendered with new pixels of the moving view. Latency runs from a pointer move to the rendered frame that first shows it
 * or a later one.
 */
public final class DragBenchmark {
    private static final long TICK_NANOS = 1_000_000_000 / 60;

    /** Stands for the meniscus where the name of a slider is asked for. */
    private static final String MENISCUS = "meniscus";

    private final Scene scene;
    private final TabHost tabHost;
    private final SessionEditor editor;
    private final Robot robot = new Robot();

    // All of these belong to the FX thread.
    private final NavigableSet<Long> unshown = new TreeSet<>();
    private final IdentityHashMap<Object, Long> causes = new IdentityHashMap<>();
    private final List<Double> latencies = new ArrayList<>();
    private Pattern only = Pattern.compile("");
    private long lastMove;
    private final Deque<Pulse> unrendered = new ArrayDeque<>();
    private Pulse lastPulse;

    private int counted;
    private int frames;

    /** What one pulse hands to the renderer: the first view's figure, and a count of the moving view's pictures. */
    private record Pulse(Figure figure, int moving) {}

    private DragBenchmark(Stage stage, WindowContext context, MainWindow window) {
        scene = stage.getScene();
        tabHost = window.tabHost();
        editor = context.editor();
    }

    /** With a number of minutes, it drags for that long and reports memory instead. Any other argument picks drags by name. */
    public static void main(String[] arguments) throws Exception {
        System.setProperty("java.awt.headless", "true");
        // Unless the scale is given, JavaFX's robot asks GTK for it at every move, and never frees the settings object
        // that answers.
        System.setProperty("glass.gtk.uiScale", "1");
        JavaFxSetup.prepare();
        Platform.startup(() -> {});
        HeapTrimmer.start();
        DragBenchmark benchmark = onFx(() -> {
            Stage stage = new Stage();
            WindowContext context = WindowContext.of(Session.INITIAL);
            MainWindow window = new MainWindow(stage, context);
            stage.setX(0);
            stage.setY(0);
            stage.setWidth(1400);
            stage.setHeight(900);
            stage.show();
            DragWarmUp.start(context.editor());
            return new DragBenchmark(stage, context, window);
        });
        onFx(benchmark::listen);
        if (arguments.length == 0 || !arguments[0].matches("\\d+")) {
            benchmark.only = Pattern.compile(arguments.length == 0 ? "" : arguments[0]);
            benchmark.frameRates();
        } else {
            benchmark.memory(Integer.parseInt(arguments[0]));
        }
        Platform.exit();
    }

    private static <T> T onFx(Supplier<T> job) {
        return CompletableFuture.supplyAsync(job, Platform::runLater).join();
    }

    private FigureView first() {
        return tabHost.current().views().get(0);
    }

    private boolean listen() {
        editor.watch(Function.identity(), session -> {
            causes.put(session, lastMove);
            unshown.add(lastMove);
        });
        tabHost.solved()
                .addListener((property, before, session) -> causes.put(first().latest(), causes.remove(session)));
        scene.addPostLayoutPulseListener(() -> {
            int moving = tabHost.current().views().stream()
                    .filter(FigureView::isAnimated)
                    .mapToInt(FigureView::framesShown)
                    .sum();
            Pulse pulse = new Pulse(first().shown().get(), moving);
            if (!pulse.equals(lastPulse)) {
                lastPulse = pulse;
                unrendered.add(pulse);
            }
        });
        PerformanceTracker.getSceneTracker(scene).setOnRenderedFrameTask(() -> Platform.runLater(this::rendered));
        return true;
    }

    private void rendered() {
        Pulse pulse = unrendered.poll();
        if (pulse == null) {
            return;
        }
        frames += pulse.moving == counted ? 0 : 1;
        counted = pulse.moving;
        Long cause = causes.get(pulse.figure);
        if (cause != null) {
            long now = System.nanoTime();
            unshown.headSet(cause, true).forEach(move -> latencies.add((now - move) / 1e6));
            unshown.headSet(cause, true).clear();
            causes.values().removeIf(move -> move == null || move <= cause);
        }
    }

    private void frameRates() throws InterruptedException {
        Thread.sleep(3000);
        Session all = Session.INITIAL.with(Settings.COMPARE, List.of(FlowModel.values()));
        report("first drag of Oh after launch", Session.INITIAL, "oh");
        for (String slider : List.of("p", "oh", "lambda", "radius", "surface-tension", "pressure")) {
            report("Modes, " + slider, Session.INITIAL, slider);
        }
        report("Modes, oh, four models", all, "oh");
        report(
                "Modes, oh, four models, losses",
                all.with(Settings.THERMAL, true).with(Settings.RADIATION, true),
                "oh");
        Session pit = Session.INITIAL.with(Settings.TAB, Settings.Tab.PIT);
        for (String slider : List.of("p", "oh")) {
            report("Pit 3D, " + slider, pit, slider);
            report("Pit flow, " + slider, pit.with(Settings.PIT_VIEW, Settings.PitView.VORTICITY), slider);
            report("Response, " + slider, Session.INITIAL.with(Settings.TAB, Settings.Tab.RESPONSE), slider);
        }
        Session pluck = PluckHandler.shown(Session.INITIAL);
        report("Pluck, the meniscus", pluck, MENISCUS);
        report("Pluck, oh", pluck, "oh");
        time("Pluck, release to motion", pluck, this::release);
        Session chip = Session.INITIAL
                .with(Settings.TAB, Settings.Tab.ARRAY)
                .with(Settings.ARRAY, PitArray.of(20, 20, 60e-6, false));
        for (String slider : List.of("p", "oh", "pitch", "drive_hz")) {
            report("Array 20 × 20, " + slider, chip, slider);
        }
        report("Array 20 × 20, oh, losses", chip.with(Settings.THERMAL, true).with(Settings.RADIATION, true), "oh");
        Session bulged = Session.INITIAL.with(PocketInput.BULGE, 30);
        openMeniscusSection();
        report("Bulge, the slider, first visit", Session.INITIAL, "bulge");
        report("Bulge, the slider, again", Session.INITIAL, "bulge");
        report("Bulge of 30°, p", bulged, "p");
        report("Bulge of 30°, oh", bulged, "oh");
        Session flow = pit.with(Settings.PIT_VIEW, Settings.PitView.VORTICITY);
        report("Bulge with the flow, first visit", flow, "bulge");
        report("Bulge with the flow, again", flow, "bulge");
        Session radius = Session.INITIAL.with(Settings.AGAINST, PocketInput.RADIUS);
        report("Against radius, radius", radius, "radius");
        report("Against radius, pressure", radius, "pressure");
        time("Against radius, curves complete", radius, i -> editor.set(PocketInput.PRESSURE, 1e5 + 7e3 * i));
        time(
                "Against Oh, curves complete",
                Session.INITIAL.with(Settings.AGAINST, PocketInput.OH),
                i -> editor.set(PocketInput.P, 300.0 * i));
    }

    /** Presses and lets go at a new place, so that the motion has to be solved. */
    private void release(int attempt) {
        Bounds mouth = bounds(MENISCUS, "");
        robot.mouseMove(mouth.getCenterX() + 11 * attempt, mouth.getCenterY());
        robot.mouseClick(MouseButton.PRIMARY);
    }

    /** Times an action until all that follows from it has been solved and painted. */
    private void time(String name, Session session, IntConsumer action) throws InterruptedException {
        if (!only.matcher(name).find()) {
            return;
        }
        load(session);
        List<Long> times = new ArrayList<>();
        for (int i = 1; i <= 9; i++) {
            int attempt = i;
            long start = System.nanoTime();
            onFx(() -> {
                action.accept(attempt);
                return true;
            });
            do {
                Thread.sleep(4);
            } while (!onFx(() -> !tabHost.busy().get()
                    && first().latest().equals(first().shown().get())));
            times.add((System.nanoTime() - start) / 1_000_000);
            Thread.sleep(200);
        }
        Collections.sort(times);
        System.out.printf(Locale.ROOT, "%-34s median %d ms, longest %d ms%n", name, times.get(4), times.get(8));
    }

    private void load(Session session) throws InterruptedException {
        onFx(() -> {
            editor.edit(current -> session);
            return true;
        });
        Thread.sleep(700);
    }

    private void report(String name, Session session, String slider) throws InterruptedException {

        if (!only.matcher(name).find()) {
            return;
        }
        double seconds = drag(session, slider, 8);
        System.out.println(onFx(() -> {
            Collections.sort(latencies);
            return String.format(
                    Locale.ROOT,
                    "%-34s %5.1f fps   latency median %3.0f ms, 95th percentile %3.0f ms",
                    name,
                    frames / seconds,
                    latencies.get(latencies.size() / 2),
                    latencies.get(latencies.size() * 95 / 100));
        }));
    }

    private void openMeniscusSection() {
        onFx(() -> {
            ((TitledPane) scene.lookup("#meniscus")).setExpanded(true);
            return true;
        });
    }

    @SafeVarargs
    private static <T> T any(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Drags on every tab, with seeded settings. */
    private void memory(int minutes) throws InterruptedException, IOException {
        List<String> sliders = List.of("oh", "p", "radius", "surface-tension", "lambda", "pressure", "bulge");
        openMeniscusSection();
        Random random = new Random(1);
        Measurement example = ExampleSweep.example();
        long start = System.nanoTime();
        for (int minute = 1; minute <= minutes; minute++) {
            while (System.nanoTime() - start < minute * 60e9) {
                int side = List.of(2, 7, 20, 100).get(random.nextInt(4));
                Session session = Session.INITIAL
                        .with(Settings.TAB, any(random, Settings.Tab.values()))
                        .with(Settings.MODEL, any(random, FlowModel.CLEAN, FlowModel.STOKES))
                        .with(Settings.PIT_VIEW, any(random, Settings.PitView.values()))
                        .with(Settings.AGAINST, any(random, PocketInput.P, PocketInput.RADIUS))
                        .with(Settings.PAPER_FIGURE, 1 + random.nextInt(8))
                        .with(Settings.ARRAY, PitArray.of(side, side, 60e-6, random.nextBoolean()))
                        .with(Settings.MEASUREMENT, any(random, example, Measurement.NONE))
                        .with(PocketInput.BULGE, any(random, 0, 0, -40, 70))
                        .with(Settings.THERMAL, random.nextBoolean());
                drag(session, sliders.get(random.nextInt(sliders.size())), 5);
            }
            System.out.println("after " + minute + " min: " + megabytes("VmRSS") + " MB resident, " + megabytes("VmHWM")
                    + " MB at most");
        }
    }

    private static long megabytes(String entry) throws IOException {
        String line = Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(each -> each.startsWith(entry))
                .findFirst()
                .orElseThrow();
        return Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1_000_000;
    }

    /** Drags back and forth over the whole travel, two pixels at a time, and returns the seconds that it took. */
    private double drag(Session session, String id, int seconds) throws InterruptedException {
        load(session);
        Bounds track = onFx(() -> bounds(id, ".track"));
        double x = onFx(() -> {
            Bounds thumb = bounds(id, ".thumb");
            robot.mouseMove(thumb.getCenterX(), thumb.getCenterY());
            robot.mousePress(MouseButton.PRIMARY);
            unrendered.clear();
            unshown.clear();
            latencies.clear();
            frames = 0;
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

    private Bounds bounds(String slider, String part) {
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
