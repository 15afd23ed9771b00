package gaspocket.app.stage;

import gaspocket.units.Numbers;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/** Where the window lies on the screens. */
public final class WindowPlacement {
    /** The least size at which the sidebar, a chart and the playback bar can all be used. */
    static final double MIN_WIDTH = 720;

    static final double MIN_HEIGHT = 480;

    /**
     * The least saved size that is trusted. GTK gives a window 200 points before it has been sized, so a size below
     * this was not the user's choice.
     */
    private static final double UNSIZED = 240;

    /** A new resolution reaches a window as several reports in any order. They are taken to be over after this pause. */
    static final Duration SETTLING = Duration.millis(500);

    private WindowPlacement() {}

    /**
     * The saved x, y, width and height, moved and shrunk to lie on the screen that holds their middle. If that screen
     * has gone, the first screen is used.
     */
    static Rectangle2D restore(List<Double> saved, List<Rectangle2D> screens) {
        if (saved.size() < 4 || saved.get(2) < UNSIZED || saved.get(3) < UNSIZED) {
            return initial(screens.get(0));
        }
        Rectangle2D screen = screens.stream()
                .filter(each -> each.contains(saved.get(0) + saved.get(2) / 2, saved.get(1) + saved.get(3) / 2))
                .findFirst()
                .orElse(screens.get(0));
        double width = Math.min(Math.max(saved.get(2), MIN_WIDTH), screen.getWidth());
        double height = Math.min(Math.max(saved.get(3), MIN_HEIGHT), screen.getHeight());
        return new Rectangle2D(
                Numbers.clamp(saved.get(0), screen.getMinX(), screen.getMaxX() - width),
                Numbers.clamp(saved.get(1), screen.getMinY(), screen.getMaxY() - height),
                width,
                height);
    }

    /** The room for windows on each screen, the primary one first. */
    static List<Rectangle2D> screens() {
        return Stream.concat(Stream.of(Screen.getPrimary()), Screen.getScreens().stream())
                .map(Screen::getVisualBounds)
                .toList();
    }

    /** Calls {@code listener} whenever a screen comes, goes or changes its size while a stage is showing. */
    static void watchScreens(Stage stage, Runnable listener) {
        ListChangeListener<Screen> changed = change -> listener.run();
        stage.addEventHandler(
                WindowEvent.WINDOW_SHOWN, event -> Screen.getScreens().addListener(changed));
        stage.addEventHandler(
                WindowEvent.WINDOW_HIDDEN, event -> Screen.getScreens().removeListener(changed));
    }

    /** Gives a stage the usual minimum size, or the size of bounds that are smaller. */
    static void keepMinimumWithin(Stage stage, Rectangle2D bounds) {
        stage.setMinWidth(Math.min(MIN_WIDTH, bounds.getWidth()));
        stage.setMinHeight(Math.min(MIN_HEIGHT, bounds.getHeight()));
    }

    static void setBounds(Stage stage, Rectangle2D bounds) {
        stage.setX(bounds.getMinX());
        stage.setY(bounds.getMinY());
        stage.setWidth(bounds.getWidth());
        stage.setHeight(bounds.getHeight());
    }

    /** The bounds for a first launch: large, and in the middle of the screen. */
    private static Rectangle2D initial(Rectangle2D screen) {
        double width = Math.min(1400, screen.getWidth());
        double height = Math.min(900, screen.getHeight());
        return new Rectangle2D(
                screen.getMinX() + (screen.getWidth() - width) / 2,
                screen.getMinY() + (screen.getHeight() - height) / 2,
                width,
                height);
    }

    /**
     * Places a stage that is about to be shown. On X11, JavaFX 21.0 answers the window manager's first report of the frame
     * by resizing to a stale 200 × 200, however late that report comes. So the wanted size is also the minimum, until
     * the stage has it inside its frame or, where there is no frame, until the first click or key.
     */
    public static void apply(Stage stage, Rectangle2D bounds) {
        setBounds(stage, bounds);
        stage.setMinWidth(bounds.getWidth());
        stage.setMinHeight(bounds.getHeight());
        Runnable release = () -> {
            stage.setMinWidth(Math.min(MIN_WIDTH, stage.getMinWidth()));
            stage.setMinHeight(Math.min(MIN_HEIGHT, stage.getMinHeight()));
        };
        ObservableValue<Number> frame =
                stage.sceneProperty().flatMap(Scene::yProperty).orElse(0);
        Stream.of(frame, stage.widthProperty(), stage.heightProperty())
                .forEach(each -> each.addListener((property, before, after) -> {
                    if (frame.getValue().doubleValue() > 0
                            && stage.getWidth() > bounds.getWidth() - 1
                            && stage.getHeight() > bounds.getHeight() - 1) {
                        Platform.runLater(release);
                    }
                }));
        stage.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> release.run());

        stage.addEventFilter(KeyEvent.KEY_PRESSED, event -> release.run());
    }

    /** The height that a 16:9 picture can have on the screen under a stage. */
    public static double screenHeight(Stage stage) {
        Rectangle2D screen = Screen.getScreensForRectangle(
                        stage.getX() + stage.getWidth() / 2, stage.getY() + stage.getHeight() / 2, 1, 1)
                .stream()
                .findFirst()
                .orElse(Screen.getPrimary())
                .getBounds();
        return Math.min(screen.getHeight(), screen.getWidth() * 9 / 16);
    }
}
