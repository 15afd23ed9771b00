package gaspocket.app.control;

import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ToolBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Works around a fault in the skin of JavaFX's tool bar. */
public final class ToolBarOverflowGuard {
    private ToolBarOverflowGuard() {}

    /** The skin throws if the focus moves back from the overflow button while no control is left on the bar, so that key is dropped. */
    public static void install(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean back = event.getCode() == KeyCode.LEFT
                    || event.getCode() == KeyCode.UP
                    || (event.getCode() == KeyCode.TAB && event.isShiftDown());
            if (back
                    && event.getTarget() instanceof Node target
                    && target.getStyleClass().contains("tool-bar-overflow-button")
                    && target.getParent() instanceof ToolBar bar
                    && !hasFocusableItem(bar)) {
                event.consume();
            }
        });
    }

    private static boolean hasFocusableItem(ToolBar bar) {
        return bar.getItems().stream()
                .filter(item -> item.isVisible() && bar.getScene().equals(item.getScene()))
                .flatMap(item -> item.lookupAll("*").stream())
                .anyMatch(node -> node.isFocusTraversable() && node.isVisible() && !node.isDisabled());
    }
}
