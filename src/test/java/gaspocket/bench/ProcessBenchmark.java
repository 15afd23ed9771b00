package gaspocket.bench;

import gaspocket.figure.paint.ThemeColor;
import java.awt.Rectangle;
import java.awt.Robot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** What can be seen from outside the process: launch, the time of a command, and the processor used at rest. */
public final class ProcessBenchmark {
    private static final int RUNS = 7;

    private ProcessBenchmark() {}

    /** The arguments are the command that starts the program, or --launches and several programs to compare. */
    public static void main(String[] program) throws Exception {
        Robot robot = new Robot();
        if (program[0].equals("--launches")) {
            compareLaunches(List.of(program).subList(1, program.length), robot);
            return;
        }
        System.out.println("solve, whole process: " + median(() -> seconds(program, "solve")));
        System.out.println("solve --bulge 30: " + median(() -> seconds(program, "solve", "--bulge", "30")));
        System.out.println("solve --neck 8um: " + median(() -> seconds(program, "solve", "--neck", "8um")));
        System.out.println("streaming: " + median(() -> seconds(program, "streaming")));
        System.out.println("streaming --neck 8um: " + median(() -> seconds(program, "streaming", "--neck", "8um")));
        System.out.println("launch to first curves: " + median(() -> launch(program, robot)));
        for (String lattice : List.of("square", "hexagonal")) {
            String[] array = {"--array", "100x100", "--pitch", "60um", "--lattice", lattice};
            String[] response = {"response", "--from", "5kHz", "--to", "500kHz", "--log", "--points", "200"};
            System.out.println("100 × 100 " + lattice + ", pattern 0: "
                    + median(() -> seconds(
                            program,
                            Stream.concat(Stream.of("solve"), Stream.of(array)).toArray(String[]::new))));
            System.out.println("100 × 100 " + lattice + ", 200 frequencies: "
                    + median(() -> seconds(
                            program,
                            Stream.concat(Stream.of(response), Stream.of(array)).toArray(String[]::new))));
        }
        atRest(program, robot);
        for (String points : List.of("250000", "1000000")) {
            double time = seconds(program, "sweep", "--points", points, "--format", "csv");
            System.out.printf(Locale.ROOT, "sweep of %s points in a 128 MB heap: %.1f s%n", points, time);
        }
    }

    /** Takes the programs in turn, so that a busy moment slows them alike. */
    private static void compareLaunches(List<String> programs, Robot robot) throws Exception {
        Map<String, Queue<Double>> times = new LinkedHashMap<>();
        for (int i = 0; i < RUNS; i++) {
            for (String program : programs) {
                times.computeIfAbsent(program, missing -> new ArrayDeque<>())
                        .add(launch(new String[] {program}, robot));
            }
        }
        for (String program : programs) {
            System.out.println(program + ": " + median(times.get(program)::remove));
            System.out.println("  paused as it appears: " + processorWhenPaused(new String[] {program}, robot));
            atRest(new String[] {program}, robot);
        }
    }

    private static String median(Callable<Double> run) throws Exception {
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < RUNS; i++) {
            times.add(run.call());
        }
        Collections.sort(times);
        return String.format(
                Locale.ROOT,
                "median %.2f s, from %.2f to %.2f",
                times.get(RUNS / 2),
                times.get(0),
                times.get(RUNS - 1));
    }

    private static Process start(String[] program, String... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of(program), Stream.of(arguments)).toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment()
                .put(
                        "XDG_CONFIG_HOME",
                        Files.createTempDirectory(Path.of("target"), "config")
                                .toAbsolutePath()
                                .toString());
        if (List.of(arguments).contains("sweep")) {
            builder.environment().put("JAVA_TOOL_OPTIONS", "-Xmx128m");
        }
        return builder.start();
    }

    private static double seconds(String[] program, String... arguments) throws Exception {
        long start = System.nanoTime();
        if (start(program, arguments).waitFor() != 0) {
            throw new IllegalStateException(List.of(arguments) + " failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static double launch(String[] program, Robot robot) throws Exception {
        long start = System.nanoTime();
        Process window = start(program);
        try {
            awaitCurves(robot);
            return (System.nanoTime() - start) / 1e9;
        } finally {
            window.destroyForcibly().waitFor();
            Thread.sleep(500);
        }
    }

    /** Watches a strip of the screen, through the frequency chart, for the colour of mode 1. */
    private static void awaitCurves(Robot robot) throws InterruptedException {
        int wanted = ThemeColor.ofMode(1).toAwt(false).getRGB();
        for (int look = 0; look < 3000; look++) {
            int[] strip =
                    robot.createScreenCapture(new Rectangle(360, 220, 24, 300)).getRGB(0, 0, 24, 300, null, 0, 24);
            if (Arrays.stream(strip).anyMatch(rgb -> rgb == wanted)) {
                return;
            }
            Thread.sleep(15);
        }
        throw new IllegalStateException("No curves appeared");
    }

    private static void atRest(String[] program, Robot robot) throws Exception {
        Process window = start(program);
        try {
            awaitCurves(robot);
            xdotool("search", "--name", "Gas Pocket Explorer", "windowminimize");
            System.out.println("minimised while playing: " + load(window));
            xdotool("search", "--name", "Gas Pocket Explorer", "windowactivate", "--sync");
            awaitCurves(robot);
            xdotool("key", "ctrl+p");
            System.out.println("paused and untouched: " + load(window));
        } finally {
            window.destroyForcibly().waitFor();
        }
    }

    /** The processor's time in the 15 s after the first curves, when the first key pauses the window. */
    private static String processorWhenPaused(String[] program, Robot robot) throws Exception {
        Process window = start(program);
        try {
            awaitCurves(robot);
            Duration before = window.info().totalCpuDuration().orElseThrow();
            xdotool("key", "ctrl+p");
            Thread.sleep(15_000);
            return window.info().totalCpuDuration().orElseThrow().minus(before).toMillis() + " ms";
        } finally {
            window.destroyForcibly().waitFor();
        }
    }

    private static void xdotool(String... arguments) throws Exception {
        new ProcessBuilder(Stream.concat(Stream.of("xdotool"), Stream.of(arguments))
                        .toList())
                .start()
                .waitFor();
    }

    private static String load(Process process) throws InterruptedException {
        Thread.sleep(5000);
        Duration before = process.info().totalCpuDuration().orElseThrow();
        Thread.sleep(20_000);
        Duration used = process.info().totalCpuDuration().orElseThrow().minus(before);
        return String.format(Locale.ROOT, "%.2f %% of a core", used.toMillis() / 200.0);
    }
}
