package gaspocket.app.control;

import gaspocket.app.model.Appearance;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ToolBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Works around three faults in ToolBarSkin, seen in JavaFX 21.0 and not known to be mended in 25. */
public final class ToolBarOverflowGuard {
    private ToolBarOverflowGuard() {}

    public static void install(Scene scene, Appearance appearance) {
        dropFocusKeysWithNoTarget(scene);
        appearance.onChange(() -> scene.getRoot().lookupAll(".tool-bar").forEach(ToolBarOverflowGuard::refit));
    }

    /** The skin leaves its list of overflowing items open, and empty, when the items change. Call this before they do. */
    public static void closeOverflow(ToolBar bar) {
        List.copyOf(Window.getWindows()).forEach(window -> {
            if (window instanceof PopupWindow popup
                    && popup.getOwnerNode() != null
                    && bar.equals(popup.getOwnerNode().getParent())
                    && popup.getOwnerNode().getStyleClass().contains("tool-bar-overflow-button")) {
                popup.hide();
            }
        });
    }

    /** The skin throws if the focus moves back from the overflow button while no control is left on the bar, so that key is dropped. */
    private static void dropFocusKeysWithNoTarget(Scene scene) {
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

    /** Fits a tool bar to its items again, if this node is one of them. */
    static void refitAround(Node item) {
        if (item.getParent() != null) {
            refit(item.getParent().getParent());
        }
    }

    /** The skin decides what overflows only when its width or its list of items changes, and not when an item grows or appears. */
    private static void refit(@Nullable Node node) {
        if (node instanceof ToolBar bar) {
            Region passing = new Region();
            bar.getItems().add(passing);
            bar.getItems().remove(passing);
        }
    }

    private static boolean hasFocusableItem(ToolBar bar) {
        return bar.getItems().stream()
                .filter(item -> item.isVisible() && bar.getScene().equals(item.getScene()))
                .flatMap(item -> item.lookupAll("*").stream())
                .anyMatch(node -> node.isFocusTraversable() && node.isVisible() && !node.isDisabled());
    }
}
