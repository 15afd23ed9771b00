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

/** Works around three faults in ToolBarSkin, seen in JavaFX 21.0 and not known to be mended in 25. */
public final class ToolBarOverflowGuard {
    private ToolBarOverflowGuard() {}

    public static void install(Scene scene, Appearance appearance) {
        dropFocusKeysWithNoTarget(scene);
        refitOnZoom(scene, appearance);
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

    /** The skin decides what overflows only when its width or its items change, and not when a zoom makes the items larger. */
    private static void refitOnZoom(Scene scene, Appearance appearance) {
        appearance.onChange(() -> scene.getRoot().lookupAll(".tool-bar").forEach(node -> {
            if (node instanceof ToolBar bar) {
                Region passing = new Region();
                bar.getItems().add(passing);
                bar.getItems().remove(passing);
            }
        }));
    }

    private static boolean hasFocusableItem(ToolBar bar) {
        return bar.getItems().stream()
                .filter(item -> item.isVisible() && bar.getScene().equals(item.getScene()))
                .flatMap(item -> item.lookupAll("*").stream())
                .anyMatch(node -> node.isFocusTraversable() && node.isVisible() && !node.isDisabled());
    }
}
