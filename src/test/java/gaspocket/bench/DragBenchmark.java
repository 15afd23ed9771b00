package gaspocket.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/**
 * How often the charts show a newer session while a slider is dragged, in the first drag after a launch and in the third. Each
 * {@link DragRun} has a JVM of its own, and each figure is the median of three runs.
 */
public final class DragBenchmark {
    private static final int RUNS = Integer.getInteger("runs", 3);

    private DragBenchmark() {}

    /** The arguments are a pattern that picks drags by name, and then for each program a file with the command that starts its JVM, a word to a line. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Pattern only = Pattern.compile(arguments[0]);
        List<String> programs = List.of(arguments).subList(1, arguments.length);
        System.out.println(
                "For each program: frames a second, first and third; the longest wait in ms, first and third; lag in ms, third.");
        for (Drag drag : Drag.all()) {
            if (only.matcher(drag.name()).find()) {
                compare(drag, programs);
            }
        }
    }

    /** Takes the programs in turn, so that a busy moment slows them alike. */
    private static void compare(Drag drag, List<String> programs) throws IOException, InterruptedException {
        Map<String, List<List<FrameCounter.Count>>> runs = new LinkedHashMap<>();
        for (int i = 0; i < RUNS; i++) {
            for (String program : programs) {
                runs.computeIfAbsent(program, missing -> new ArrayList<>()).add(run(drag, program));
            }
        }
        System.out.printf(Locale.ROOT, "%-26s", drag.name());
        int last = DragRun.DRAGS - 1;
        for (List<List<FrameCounter.Count>> counts : runs.values()) {
            System.out.printf(
                    Locale.ROOT,
                    " | %3.0f %3.0f  %4.0f %4.0f  %4.0f",
                    median(counts, run -> run.get(0).perSecond()),
                    median(counts, run -> run.get(last).perSecond()),
                    median(counts, run -> run.get(0).longestWait()),
                    median(counts, run -> run.get(last).longestWait()),
                    median(counts, run -> run.get(last).lag()));
        }
        System.out.println();
    }

    private static List<FrameCounter.Count> run(Drag drag, String program) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(Files.readAllLines(Path.of(program)));
        command.addAll(List.of(DragRun.class.getName(), drag.name()));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<FrameCounter.Count> counts = process.inputReader(StandardCharsets.UTF_8)
                .lines()
                .map(line -> Arrays.stream(line.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(numbers -> new FrameCounter.Count(numbers[0], numbers[1], numbers[2]))
                .toList();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(drag.name() + " failed in " + program);
        }
        return counts;
    }

    private static <T> double median(List<T> runs, ToDoubleFunction<T> figure) {
        return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
    }
}
