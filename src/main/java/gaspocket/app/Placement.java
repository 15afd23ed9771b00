package gaspocket.app;

import gaspocket.units.Numbers;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Where the window opens. */
final class Placement {
    /** Wider than the 200 points that GTK gives a window before it has been sized, with any frame. */
    private static final double UNSIZED = 240;

    private static final long SETTLING_NANOS = 3_000_000_000L;

    private Placement() {}

    /**
     * The saved x, y, width and height, moved and shrunk to lie on the screen that holds their middle. If that screen has
     * gone, the first screen is used.
     */
    static Rectangle2D restore(List<Double> saved, List<Rectangle2D> screens) {
        if (saved.size() < 4 || saved.get(2) < UNSIZED || saved.get(3) < UNSIZED) {
            return initial(screens.get(0));
        }
        Rectangle2D screen = screens.stream()
                .filter(each -> each.contains(saved.get(0) + saved.get(2) / 2, saved.get(1) + saved.get(3) / 2))
                .findFirst()
                .orElse(screens.get(0));
        double width = Math.min(saved.get(2), screen.getWidth());
        double height = Math.min(saved.get(3), screen.getHeight());
        return new Rectangle2D(
                Numbers.clamp(saved.get(0), screen.getMinX(), screen.getMaxX() - width),
                Numbers.clamp(saved.get(1), screen.getMinY(), screen.getMaxY() - height),
                width,
                height);
    }

    /** The bounds for a first launch: generous, and in the middle of the screen. */
    private static Rectangle2D initial(Rectangle2D screen) {
        double width = Math.min(1400, screen.getWidth());
        double height = Math.min(900, screen.getHeight());
        return new Rectangle2D(
                screen.getMinX() + (screen.getWidth() - width) / 2,
                screen.getMinY() + (screen.getHeight() - height) / 2,
                width,
                height);
    }

    /** Places a stage that is about to be shown. A quick X11 window manager can undo that, so it is done again if need be. */
    static void apply(Stage stage, Rectangle2D bounds) {
        Runnable place = () -> {
            stage.setX(bounds.getMinX());
            stage.setY(bounds.getMinY());
            stage.setWidth(bounds.getWidth());
            stage.setHeight(bounds.getHeight());
        };
        place.run();
        long settled = System.nanoTime() + SETTLING_NANOS;
        stage.widthProperty().addListener((property, before, width) -> {
            if (width.doubleValue() < UNSIZED && bounds.getWidth() > UNSIZED && System.nanoTime() < settled) {
                Platform.runLater(place);
            }
        });
    }

    /** The height that a 16:9 picture can have on the screen under a stage. */
    static double screenHeight(Stage stage) {
        Rectangle2D screen = Screen.getScreensForRectangle(
                        stage.getX() + stage.getWidth() / 2, stage.getY() + stage.getHeight() / 2, 1, 1)
                .stream()
                .findFirst()
                .orElse(Screen.getPrimary())
                .getBounds();
        return Math.min(screen.getHeight(), screen.getWidth() * 9 / 16);
    }
}
