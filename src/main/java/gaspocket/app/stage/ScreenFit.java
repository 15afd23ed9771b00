package gaspocket.app.stage;

import java.util.List;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** Moves and shrinks the window to fit when the screens change. At other times it stays where the user puts it. */
public final class ScreenFit {
    /**
     * How many times the window is fitted after the screens change. One try is not enough, since a window manager that
     * is restoring old bounds can undo it. There must be a limit, since a tiling one refuses every try.
     */
    private static final int TRIES = 3;

    private final Stage stage;
    private final PauseTransition settling = new PauseTransition(WindowPlacement.SETTLING);

    private int triesLeft;

    private ScreenFit(Stage stage) {
        this.stage = stage;
        settling.setOnFinished(event -> fit());
    }

    /** The stage must have its scene, and not be showing yet. */
    public static void install(Stage stage) {
        ScreenFit fit = new ScreenFit(stage);
        WindowPlacement.watchScreens(stage, () -> {
            WindowPlacement.keepMinimumWithin(stage, fit.fitted());
            fit.triesLeft = TRIES;
            fit.fitSoon();
        });
        Stream.of(
                        stage.fullScreenProperty(),
                        stage.maximizedProperty(),
                        stage.iconifiedProperty(),
                        stage.widthProperty(),
                        stage.heightProperty())
                .forEach(each -> each.addListener((property, before, after) -> fit.fitSoon()));
    }

    private void fitSoon() {
        if (triesLeft > 0) {
            settling.playFromStart();
        }
    }

    /** A window that is full screen, maximised or minimised gets its old bounds back later, so the fit waits for that. */
    private void fit() {
        if (stage.isFullScreen() || stage.isIconified()) {
            return;
        }
        Rectangle2D fitted = fitted();
        if (!stage.isMaximized()) {
            triesLeft--;
            WindowPlacement.keepMinimumWithin(stage, fitted);
            WindowPlacement.setBounds(stage, fitted);
            fitSoon();
        } else if (overflows(stage.getScene(), fitted)) {
            stage.setMaximized(false);
        }
    }

    private Rectangle2D fitted() {
        List<Double> bounds = List.of(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight());
        return WindowPlacement.restore(bounds, WindowPlacement.screens());
    }

    /** The scene is measured, because a maximised window may keep its frame beyond the screen's edges. */
    private static boolean overflows(Scene scene, Rectangle2D room) {
        return scene.getWidth() > room.getWidth() + 2 || scene.getHeight() > room.getHeight() + 2;
    }
}
