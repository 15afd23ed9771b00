package gaspocket.desktop;

import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.io.session.PreferencesFile;
import gaspocket.io.session.SavedWindowState;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An X server with a window manager, on which the program is started and driven with real keys. */
final class Desktop implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 60;

    /** A shell's words that start the program: the jar, or the installed program that GASPOCKET names. */
    static final String PROGRAM =
            System.getenv("GASPOCKET") == null ? "\"$JAVA\" -jar \"$ROOT/target/gaspocket.jar\"" : "\"$GASPOCKET\"";

    private final Deque<Process> started = new ArrayDeque<>();
    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();

    /** Every process runs in {@code folder}, which also holds the preferences. */
    Desktop(Path folder) throws Exception {
        this.folder = folder;
        environment.put("XDG_CONFIG_HOME", folder.toString());
        environment.put("LC_ALL", "C.UTF-8");
        Process server = start(new ProcessBuilder("Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1600x1000x24")
                .redirectError(ProcessBuilder.Redirect.DISCARD));
        environment.put(
                "DISPLAY", ":" + server.inputReader(StandardCharsets.UTF_8).readLine());
        spawn("exec openbox");
        await("the window manager", () -> shell("wmctrl -m").contains("Openbox"));
    }

    private Process start(ProcessBuilder builder) throws IOException {
        builder.environment().putAll(environment);
        builder.environment()
                .put(
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString());

        builder.environment().put("ROOT", Path.of("").toAbsolutePath().toString());
        started.push(builder.directory(folder.toFile()).start());
        return started.element();
    }

    /** Starts a shell command, in which $ROOT is the checkout and $JAVA is this JVM's launcher. */
    Process spawn(String command) throws IOException {
        return start(new ProcessBuilder("bash", "-c", command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD));
    }

    /** Runs a script to its end, and returns all that it printed. It goes in as UTF-8, whatever this JVM's locale. */
    String shell(String script) throws IOException {
        Process process = start(new ProcessBuilder("bash").redirectErrorStream(true));
        try (OutputStream in = process.getOutputStream()) {
            in.write(script.getBytes(StandardCharsets.UTF_8));
        }
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    }

    /** The program's window, once it has drawn its first figure or sentence and has the keyboard. */
    record Window(Process process, String id) {}

    Window launch(String arguments) throws Exception {
        return windowOf(spawn("exec " + PROGRAM + " " + arguments));
    }

    /** Starts a class of the tests that opens the program's window, with the jar's classes. */
    Window launch(Class<?> main, String arguments) throws Exception {
        return windowOf(spawn("exec \"$JAVA\" -cp \"$ROOT/target/gaspocket.jar:$ROOT/target/test-classes\" "
                + main.getName() + " " + arguments));
    }

    private Window windowOf(Process process) throws Exception {
        String find = "xdotool search --all --onlyvisible --pid " + process.pid() + " --name 'Gas Pocket Explorer'";
        await("the window", () -> shell(find).matches("\\d+"));
        Window window = new Window(process, shell(find));
        await(
                "the first frame",
                () -> shell("xwd -silent -id " + window.id + " | gzip -1 | wc -c")
                        .matches("[6-9]\\d{4}|\\d{6,}"));
        shell("xdotool windowactivate --sync " + window.id);
        return window;
    }

    void quit(Window window) throws Exception {
        shell("wmctrl -i -c " + window.id);
        assertTrue(window.process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), "The window did not close");
    }

    /** The width and height of a window, without its frame. */
    List<Integer> size(Window window) throws IOException {
        return Arrays.stream(shell("xdotool getwindowgeometry " + window.id)
                        .replaceAll("(?s).*Geometry: ", "")
                        .split("x", -1))
                .map(Integer::valueOf)
                .toList();
    }

    /** Whether a window, without its frame, lies wholly on a screen of this size. */
    boolean liesWithin(Window window, int width, int height) throws IOException {
        // xdotool counts the frame twice in a window's position, and xwininfo does not.
        List<Integer> box = shell("xwininfo -id " + window.id + " | awk '/Absolute|Width|Height/ {print $NF}'")
                .lines()
                .map(Integer::valueOf)
                .toList();
        return box.get(0) >= 0
                && box.get(1) >= 0
                && box.get(0) + box.get(2) <= width
                && box.get(1) + box.get(3) <= height;
    }

    /** Changes the resolution as a projector does, to no more than it was at the start. */
    void setResolution(int width, int height) throws Exception {
        String mode = width + "x" + height;
        shell("xrandr --newmode " + mode + " 60" + (" " + width).repeat(4) + (" " + height).repeat(4)
                + "; xrandr --addmode screen " + mode + "; xrandr -s " + mode);
        await("a screen of " + mode, () -> shell("xdotool getdisplaygeometry").equals(width + " " + height));
    }

    /** Whether every pixel of the screen is black. */
    boolean isBlack() throws IOException {
        shell("xwd -silent -root -out screen.xwd");
        ByteBuffer dump = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("screen.xwd")));
        // The header gives its own length, the byte order and size of a pixel, and how many colours of 12 bytes follow.
        int start = dump.getInt(0) + 12 * dump.getInt(76);
        int pixelBytes = dump.getInt(44) / 8;
        int padding = pixelBytes < 4 ? -1 : dump.getInt(28) == 0 ? 3 : 0;
        return IntStream.range(start, dump.limit()).allMatch(i -> dump.get(i) == 0 || (i - start) % 4 == padding);
    }

    /** Holds down X key codes in order, and lets go. A code is a position, whatever the layout prints on it. */
    void chord(int... codes) throws IOException {
        String keys = Arrays.stream(codes).mapToObj(Integer::toString).collect(Collectors.joining(" "));
        shell("xdotool keydown " + keys + " keyup " + keys);
    }

    /** The program saves these a second after each change, so they show what it has done. */
    SavedWindowState preferences() {
        return new PreferencesFile(folder.resolve("gaspocket/preferences.json")).loaded();
    }

    void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.call()) {
            assertTrue(System.nanoTime() < deadline, "Waited in vain for " + what);
            Thread.sleep(100);
        }
    }

    @Override
    public void close() {
        for (Process process : started) {
            process.destroy();
            process.onExit().join();
        }
    }
}
