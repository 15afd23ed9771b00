package gaspocket.app.stage;

import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Keeps full screen and presenting in step, whichever of the program and the system changes it. */
public final class FullScreenSync {
    private final Stage stage;
    private final BooleanProperty presenting;
    private boolean hasFilledScreen;

    private FullScreenSync(Stage stage, BooleanProperty presenting) {
        this.stage = stage;
        this.presenting = presenting;
    }

    /** The stage must have its scene. */
    public static void link(Stage stage, BooleanProperty presenting) {
        FullScreenSync link = new FullScreenSync(stage, presenting);
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        presenting.addListener((property, before, on) -> {
            link.hasFilledScreen = false;
            stage.setFullScreen(on);
        });
        stage.fullScreenProperty().addListener((property, before, full) -> {
            if (!full) {
                presenting.set(false);
            }
        });
        Stream.of(stage.getScene().widthProperty(), stage.getScene().heightProperty())
                .forEach(side -> side.addListener((property, before, after) -> Platform.runLater(link::onResize)));
    }

    /** On X11, JavaFX 21.0 is not told when the window manager ends full screen. The only sign is that the scene shrinks. */
    private void onResize() {
        Scene scene = stage.getScene();
        boolean fills = Screen.getScreens().stream()
                .map(Screen::getBounds)
                .anyMatch(screen -> Math.abs(scene.getWidth() - screen.getWidth()) < 2
                        && Math.abs(scene.getHeight() - screen.getHeight()) < 2);
        if (hasFilledScreen && !fills) {
            presenting.set(false);
        }
        hasFilledScreen = fills && presenting.get();
    }
}
