package gaspocket.app.stage;

import gaspocket.app.model.Appearance;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.stage.Screen;
import javafx.stage.Stage;

/**
 * Keeps full screen and presenting in step, whichever of the program and the system changes it. A presentation goes on
 * through a change of resolution, at the new size.
 */
public final class FullScreenSync {
    private final Stage stage;
    private final Appearance appearance;
    private final PauseTransition settling = new PauseTransition(WindowPlacement.SETTLING);
    private boolean hasFilledScreen;
    private boolean screensChanged;
    private boolean refilling;

    private FullScreenSync(Stage stage, Appearance appearance) {
        this.stage = stage;
        this.appearance = appearance;
        settling.setOnFinished(event -> onSettled());
    }

    /** The stage must have its scene, and not be showing yet. */
    public static void link(Stage stage, Appearance appearance) {
        FullScreenSync link = new FullScreenSync(stage, appearance);
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        appearance.presenting.addListener((property, before, on) -> {
            link.hasFilledScreen = false;
            stage.setFullScreen(on);
        });
        stage.fullScreenProperty().addListener((property, before, full) -> {
            if (!full && !link.refilling) {
                appearance.presenting.set(false);
            }
        });
        Stream.of(stage.getScene().widthProperty(), stage.getScene().heightProperty())
                .forEach(side -> side.addListener((property, before, after) -> Platform.runLater(link::onResize)));
        WindowPlacement.watchScreens(stage, () -> {
            link.screensChanged = true;
            link.onResize();
        });
    }

    private void onResize() {
        if (appearance.presenting.get() && fillsScreen()) {
            hasFilledScreen = true;
            appearance.fitPresentationTo(WindowPlacement.screenHeight(stage));
        }
        settling.playFromStart();
    }

    /**
     * On X11, JavaFX 21.0 is not told when the window manager ends full screen. The only sign is that the scene no longer
     * fills a screen, though the screens are the same.
     */
    private void onSettled() {
        boolean newScreens = screensChanged;
        screensChanged = false;
        if (!appearance.presenting.get()) {
            return;
        }
        appearance.fitPresentationTo(WindowPlacement.screenHeight(stage));
        if (hasFilledScreen && !fillsScreen()) {
            if (newScreens) {
                refill();
            } else {
                appearance.presenting.set(false);
            }
        }
    }

    /** Asks for full screen anew, where the system has left the window at the size of the old screen. */
    private void refill() {
        hasFilledScreen = false;
        refilling = true;
        stage.setFullScreen(false);
        stage.setFullScreen(true);
        refilling = false;
    }

    private boolean fillsScreen() {
        Scene scene = stage.getScene();
        return Screen.getScreens().stream()
                .map(Screen::getBounds)
                .anyMatch(screen -> Math.abs(scene.getWidth() - screen.getWidth()) < 2
                        && Math.abs(scene.getHeight() - screen.getHeight()) < 2);
    }
}
