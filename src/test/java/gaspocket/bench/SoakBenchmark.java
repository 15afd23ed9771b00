package gaspocket.bench;

import gaspocket.physics.FlowModel;
import gaspocket.physics.PitArray;
import gaspocket.rules.Input;
import gaspocket.study.fit.ExampleSweep;
import gaspocket.study.lecture.Tour;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.PinnedCurves;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Random;
import javafx.application.Platform;

/** Drags on every tab with seeded settings, and reports the resident memory. It keeps no figure, so the memory is the window's own. */
public final class SoakBenchmark {

    private static final List<String> SLIDERS =
            List.of("oh", "p", "radius", "surface-tension", "lambda", "pressure", "bulge", "neck");

    private SoakBenchmark() {}

    /** The argument is the number of minutes. */
    public static void main(String[] arguments) throws InterruptedException, IOException {
        BenchmarkWindow window = BenchmarkWindow.open();
        window.openMeniscusSection();
        Random random = new Random(1);
        Measurement example = ExampleSweep.example();
        long start = System.nanoTime();
        int minutes = Integer.parseInt(arguments[0]);
        int span = Math.max(1, minutes / 6);
        for (int end = span; end <= minutes; end += span) {
            LongSummaryStatistics resident = new LongSummaryStatistics();
            while (System.nanoTime() - start < end * 60e9) {
                window.load(anySession(random, example));
                window.drag(SLIDERS.get(random.nextInt(SLIDERS.size())), 5);
                resident.accept(megabytes("VmRSS"));
            }
            System.out.printf(
                    Locale.ROOT,
                    "minutes %d to %d: mean %.0f MB after %d drags; peak so far %d MB%n",
                    end - span,
                    end,
                    resident.getAverage(),
                    resident.getCount(),
                    megabytes("VmHWM"));
        }
        Platform.exit();
    }

    private static Session anySession(Random random, Measurement example) {
        int side = any(random, 2, 7, 20, 100);
        return Session.INITIAL
                .with(Settings.TAB, any(random, Settings.Tab.values()))
                .with(Settings.MODEL, any(random, FlowModel.CLEAN, FlowModel.STOKES))
                .with(Settings.PIT_VIEW, any(random, Settings.PitView.values()))
                .with(Settings.AGAINST, any(random, Input.P, Input.RADIUS))
                .with(Settings.AND_AGAINST, random.nextInt(3) == 0 ? Optional.of(Input.OH) : Optional.empty())
                .with(
                        Settings.PINS,
                        random.nextInt(3) == 0
                                ? List.of(PinnedCurves.of(Session.INITIAL.with(Input.RADIUS, 22e-6)))
                                : List.of())
                .with(Settings.PAPER_FIGURE, 1 + random.nextInt(8))
                .with(Settings.ARRAY, PitArray.of(side, side, 60e-6, random.nextBoolean()))
                .with(Settings.MEASUREMENT, any(random, example, Measurement.NONE))
                .with(Settings.RESPONSE_VIEW, any(random, Settings.ResponseView.values()))
                .with(Settings.RIGHT_CHART, any(random, Settings.RightChart.values()))
                .with(Settings.SCENES, random.nextInt(4) == 0 ? Tour.session().get(Settings.SCENES) : List.of())
                .with(Input.NECK_RATIO, any(random, 0.0, 0.0, 2.0))
                .with(Input.BULGE, any(random, 0, 0, -40, 55))
                .with(Settings.THERMAL, random.nextBoolean())
                .with(Settings.RADIATION, random.nextBoolean());
    }

    @SafeVarargs
    private static <T> T any(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static long megabytes(String entry) throws IOException {
        String line = Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(each -> each.startsWith(entry))
                .findFirst()
                .orElseThrow();
        return Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1_000_000;
    }
}
