package gaspocket.app;

import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Stage;

/** Where the window opens. */
final class Placement {
    /** Wider than the 200 points that GTK gives a window before it has been sized, with any frame. */
    private static final double UNSIZED = 240;

    private static final long SETTLING_NANOS = 3_000_000_000L;

    private Placement() {}

    /** The bounds for a first launch: generous, and in the middle of the screen. */
    static Rectangle2D initial(Rectangle2D screen) {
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
}
