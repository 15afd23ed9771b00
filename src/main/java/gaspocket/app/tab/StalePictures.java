package gaspocket.app.tab;

import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.util.Duration;

/**
 * Dims the pictures when a new state has gone unanswered for a while. They stay dim until they have caught up or come quickly again,
 * so that a slow drag does not flicker.
 */
final class StalePictures {
    /** A shorter wait is not noticed. */
    private static final Duration PATIENCE = Duration.millis(150);

    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    private final PauseTransition wait = new PauseTransition(PATIENCE);
    private final Node pictures;
    private boolean behind;

    /** The style sheet dims the figures within {@code pictures}. */
    StalePictures(Node pictures) {
        this.pictures = pictures;
        wait.setOnFinished(event -> pictures.pseudoClassStateChanged(STALE, true));
    }

    /** The state has changed. */
    void fallBehind() {
        if (!behind) {
            behind = true;
            wait.playFromStart();
        }
    }

    /** New pictures have come, which may already be of an older state. */
    void renewed(boolean current) {
        boolean quick = wait.getStatus() == Animation.Status.RUNNING
                && wait.getCurrentTime().lessThan(PATIENCE.divide(2));
        if (current || quick) {
            pictures.pseudoClassStateChanged(STALE, false);
        }
        behind = !current;
        if (current) {
            wait.stop();
        } else {
            wait.playFromStart();
        }
    }
}
