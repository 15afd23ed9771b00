package gaspocket.bench;

import static gaspocket.bench.BenchmarkWindow.onFx;

import gaspocket.app.control.FigureView;
import gaspocket.app.tab.PluckHandler;
import gaspocket.figure.FigureName;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Rect;
import gaspocket.rules.Input;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.PinnedCurves;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;

/** How long the window takes to complete what fills in step by step, and how smoothly it glides between scenes. */
public final class WaitBenchmark {
    private static final int ATTEMPTS = 9;

    private final BenchmarkWindow window = BenchmarkWindow.open();

    private WaitBenchmark() {}

    public static void main(String[] arguments) throws InterruptedException {
        new WaitBenchmark().measure();
        Platform.exit();
    }

    private void measure() throws InterruptedException {
        time("Pluck, release to motion", PluckHandler.shown(Session.INITIAL), this::pluck);
        Session streaming = FigureName.STREAMING.shownIn(Session.INITIAL);
        time("Streaming, chart complete", streaming, i -> window.editor.set(Input.OH, 0.02 + 0.003 * i));
        time("Streaming, a new frequency", streaming, i -> window.editor.set(Settings.DRIVE, 9e4 + 7e3 * i));
        time(
                "Against radius, curves complete",
                Session.INITIAL.with(Settings.AGAINST, Input.RADIUS),
                i -> window.editor.set(Input.PRESSURE, 1e5 + 7e3 * i));
        time(
                "Against Oh, curves complete",
                Session.INITIAL.with(Settings.AGAINST, Input.OH),
                i -> window.editor.set(Input.P, 300.0 * i));
        time(
                "Against time, a life complete",
                Session.INITIAL.with(Input.SATURATION, 0.8).with(Settings.AGAINST, Input.TIME),
                i -> window.editor.set(Input.SATURATION, 0.5 + 0.054 * i));
        maps();
        glides();
    }

    /** Each attempt has another surface tension, and so a new map. Over P and Oh the solver may still know some of its branches. */
    private void maps() throws InterruptedException {
        Session sizes = Session.INITIAL.with(Settings.AGAINST, Input.RADIUS).withMap();
        Map<String, Session> maps = new LinkedHashMap<>();
        maps.put("P and Oh", Session.INITIAL.withMap());
        maps.put("P and Oh, volume", Session.INITIAL.withMap().with(Settings.MAP_COLOUR, Settings.MapColour.VOLUME));
        maps.put("radius and depth", sizes);
        maps.put("the same with heat", sizes.with(Settings.THERMAL, true));
        maps.put("the same with a bulge", sizes.with(Input.BULGE, 30));
        maps.put("the same with a neck", sizes.with(Input.NECK_RATIO, 1));
        maps.put(
                "bulge and neck",
                sizes.with(Settings.AGAINST, Input.BULGE).with(Settings.AND_AGAINST, Optional.of(Input.NECK)));
        for (Map.Entry<String, Session> map : maps.entrySet()) {

            time(
                    "Map, " + map.getKey(),
                    map.getValue(),
                    i -> window.editor.set(Input.SURFACE_TENSION, 0.06 + 0.002 * i));
        }
    }

    /** Presses the meniscus and lets go at a new place, so that the motion has to be solved. */
    private void pluck(int attempt) {
        FigureView view = window.view(0);
        Rect mouth = view.hotspots().stream()
                .filter(Hotspot.Mouth.class::isInstance)
                .findFirst()
                .orElseThrow()
                .box();
        Point2D at = view.localToScreen(
                mouth.centreX() / view.toCanvas(1) + 11 * attempt, mouth.centreY() / view.toCanvas(1) + 40);
        Robot robot = new Robot();
        robot.mouseMove(at);
        robot.mouseClick(MouseButton.PRIMARY);
    }

    /** Times an action until its first picture is on show, and until all that follows from it has been solved and painted. */
    private void time(String name, Session session, IntConsumer action) throws InterruptedException {
        window.load(session);
        window.awaitRest();
        List<Long> firsts = new ArrayList<>();
        List<Long> times = new ArrayList<>();
        for (int i = 1; i <= ATTEMPTS; i++) {
            int attempt = i;
            long start = System.nanoTime();
            Figure before = onFx(() -> {
                Figure shown = window.view(0).shown().get();
                action.accept(attempt);
                return shown;
            });
            while (onFx(() -> before.equals(window.view(0).shown().get()))) {
                Thread.sleep(4);
            }
            firsts.add((System.nanoTime() - start) / 1_000_000);
            window.awaitRest();
            times.add((System.nanoTime() - start) / 1_000_000);
            Thread.sleep(200);
        }
        Collections.sort(firsts);
        Collections.sort(times);
        System.out.printf(
                Locale.ROOT,
                "%-34s first picture %d ms; median %d ms, longest %d ms%n",
                name,
                firsts.get(ATTEMPTS / 2),
                times.get(ATTEMPTS / 2),
                times.get(ATTEMPTS - 1));
    }

    /** Steps through the longest lecture, whose scenes each have four pins, as a clicker does. */
    private void glides() throws InterruptedException {
        Session pinned = Session.INITIAL.with(Settings.PINS, Collections.nCopies(4, PinnedCurves.of(Session.INITIAL)));
        window.load(Session.INITIAL.with(
                Settings.SCENES,
                IntStream.range(0, LectureScene.MAX_COUNT)
                        .mapToObj(i -> new LectureScene(
                                "A caption.",
                                pinned.with(Input.P, 3 + 900 * (i % 2) + i).with(Input.OH, 0.01 * (1 + i % 3))))
                        .toList()));
        Thread.sleep(3000);
        FrameCounter counter = onFx(() -> new FrameCounter(window, 0));
        long start = System.nanoTime();
        for (int step = 0; step < 16; step++) {
            Platform.runLater(() -> window.scene
                    .getRoot()
                    .fireEvent(
                            new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.PAGE_DOWN, false, false, false, false)));
            Thread.sleep(500);
        }
        System.out.printf(
                Locale.ROOT,
                "%-34s %.0f frames a second%n",
                "Scenes, gliding among 200",
                counter.since(start).perSecond());
    }
}
