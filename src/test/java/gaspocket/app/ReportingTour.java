package gaspocket.app;

import gaspocket.app.lecture.SceneNavigator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import javafx.animation.AnimationTimer;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;

/**
 * Opens the real window on the tour, and keeps a file that says what it shows. The preferences cannot tell a desktop test
 * that: they hold nothing of the tour, and wait for a sweep to end.
 */
public final class ReportingTour extends AnimationTimer {
    private final MainWindow window;
    private final Scene scene;
    private final Path file;
    private int keys;
    private String written = "";

    /**
     * What the window shows once no glide is under way.
     *
     * @param keys how many keys it has been sent, without modifiers
     * @param changed whether anything differs from the scene as it was kept, other than by its own sweep
     * @param typeSize of the caption, in points
     * @param focus the id of the control that has the keyboard
     */
    public record Report(int keys, int place, boolean changed, boolean presenting, double typeSize, String focus) {
        public static Report read(Path file) throws IOException {
            String[] words = Files.readString(file).split(" ", -1);
            return new Report(
                    Integer.parseInt(words[0]),
                    Integer.parseInt(words[1]),
                    Boolean.parseBoolean(words[2]),
                    Boolean.parseBoolean(words[3]),
                    Double.parseDouble(words[4]),
                    words[5]);
        }

        private String line() {
            return keys + " " + place + " " + changed + " " + presenting + " " + typeSize + " " + focus;
        }
    }

    private ReportingTour(MainWindow window, Path file) {
        this.window = window;
        this.file = file;
        scene = window.tabHost().getScene();
        scene.addEventFilter(
                KeyEvent.KEY_PRESSED, event -> keys += event.getCode().isModifierKey() ? 0 : 1);
    }

    /** The one argument names the file. */
    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        WindowLauncher.start(Optional.empty(), Optional.empty(), window -> {
            window.commands().get("tour").action().run();
            new ReportingTour(window, Path.of(arguments[0])).start();
        });
        System.exit(0);
    }

    @Override
    public void handle(long now) {
        SceneNavigator navigator = window.commands().scenes().navigator();
        String line = new Report(
                        keys,
                        navigator.current().get(),
                        navigator.changed().get(),
                        scene.lookup("#leave") != null,
                        ((Label) scene.lookup("#scene-caption")).getFont().getSize(),
                        Optional.ofNullable(scene.getFocusOwner())
                                .map(Node::getId)
                                .orElse("none"))
                .line();
        if (!window.player().glide.running().get() && !line.equals(written)) {
            written = line;
            try {
                Path draft = Files.writeString(Path.of(file + ".draft"), line);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
