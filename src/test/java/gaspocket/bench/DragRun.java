package gaspocket.bench;

import static gaspocket.bench.BenchmarkWindow.onFx;

import java.util.Locale;
import javafx.application.Platform;

/** Launches the window and makes one {@link Drag} three times. It prints a line for each: frames a second, longest wait and lag. */
public final class DragRun {
    static final int DRAGS = 3;
    private static final int SECONDS = 3;

    private DragRun() {}

    /** The argument is the name of the drag. */
    public static void main(String[] arguments) throws InterruptedException {
        BenchmarkWindow window = BenchmarkWindow.open();
        Drag drag = Drag.all().stream()
                .filter(each -> each.name().equals(arguments[0]))
                .findFirst()
                .orElseThrow();
        if (drag.slider().equals("bulge") || drag.slider().equals("neck")) {
            window.openMeniscusSection();
        }
        window.awaitRest();
        window.load(drag.session());
        FrameCounter counter = onFx(() -> new FrameCounter(window, drag.panel()));
        for (int i = 0; i < DRAGS; i++) {
            long start = System.nanoTime();
            window.drag(drag.slider(), SECONDS);
            FrameCounter.Count count = counter.since(start);
            System.out.printf(Locale.ROOT, "%.1f %.0f %.0f%n", count.perSecond(), count.longestWait(), count.lag());
            Thread.sleep(400);
        }
        Platform.exit();
    }
}
