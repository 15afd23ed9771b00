package gaspocket.app.command;

import gaspocket.app.control.DialogOverlay;
import gaspocket.app.control.ValidatedField;
import gaspocket.app.model.Appearance;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Tells the {@link Clicker} what happens in a presenting window, and does what it decides. */
final class ClickerInput {
    /** Marks the slider that has the arrows. */
    private static final PseudoClass HELD = PseudoClass.getPseudoClass("held");

    private final Clicker clicker = new Clicker(System::nanoTime);
    private final PauseTransition untilLetGo = new PauseTransition();
    private final Scene scene;
    private final Appearance appearance;
    private final DialogOverlay overlay;
    private final CommandRegistry commands;

    ClickerInput(Scene scene, Appearance appearance, DialogOverlay overlay, CommandRegistry commands) {
        this.scene = scene;
        this.appearance = appearance;
        this.overlay = overlay;
        this.commands = commands;
    }

    void install() {
        Stream.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_DRAGGED, MouseEvent.MOUSE_RELEASED)
                .forEach(type -> scene.addEventFilter(type, this::onMouse));
        Stream.of(KeyEvent.KEY_TYPED, KeyEvent.KEY_RELEASED)
                .forEach(type -> scene.addEventFilter(type, this::dropRestOfKey));
        // A key may be released while another window has the focus.
        scene.windowProperty()
                .flatMap(Window::focusedProperty)
                .addListener((property, before, on) -> clicker.release());
        scene.focusOwnerProperty().addListener((property, before, after) -> {
            if (before != null) {
                before.pseudoClassStateChanged(HELD, false);
            }
            showHold();
        });
        appearance.presenting.addListener((property, before, on) -> letGo());
        commands.scenes().navigator().current().addListener((property, before, place) -> letGo());
        untilLetGo.setOnFinished(event -> showHold());
    }

    /** Acts on a pressed key if it is the clicker's, and returns whether it was. */
    boolean take(KeyEvent key) {
        if (!isListening()) {
            clicker.release();
            return false;
        }
        Clicker.Meaning meaning = clicker.press(key, focus(), appearance.blank.get());
        switch (meaning) {
            case NEXT -> commands.get("next").action().run();
            case PREVIOUS -> commands.get("previous").action().run();
            case BLANK -> {
                popups().forEach(Window::hide);
                appearance.blank.set(true);
            }
            case UNBLANK -> appearance.blank.set(false);
            case NOTHING, USUAL -> {}
        }
        showHold();
        return meaning != Clicker.Meaning.USUAL;
    }

    /** Notes that the lecturer has reached for a slider or a field. */
    void takeHold(boolean byMouse) {
        if (isListening()) {
            clicker.takeHold(byMouse);
            showHold();
        }
    }

    private void letGo() {
        clicker.letGo();
        showHold();
    }

    private boolean isListening() {
        return appearance.presenting.get() && !overlay.isOpen();
    }

    private void onMouse(MouseEvent event) {
        if (event.getTarget() instanceof Node target
                && Stream.iterate(target, Objects::nonNull, Node::getParent)
                        .anyMatch(node -> focusOn(node) != Clicker.Focus.OTHER)) {
            takeHold(true);
        } else {
            letGo();
        }
    }

    private void dropRestOfKey(KeyEvent event) {
        if (clicker.hasKeyDown()) {
            event.consume();
        }
        if (event.getEventType() == KeyEvent.KEY_RELEASED) {
            clicker.release();
        }
    }

    private Clicker.Focus focus() {
        return isMenuOpen() ? Clicker.Focus.OPEN_MENU : focusOn(scene.getFocusOwner());
    }

    static boolean isMenuOpen() {
        return popups().stream().anyMatch(ContextMenu.class::isInstance);
    }

    private static Clicker.Focus focusOn(@Nullable Node node) {
        if (node instanceof TextInputControl) {
            return ValidatedField.isEdited(node) ? Clicker.Focus.EDITED_FIELD : Clicker.Focus.FIELD;
        }
        return node instanceof Slider ? Clicker.Focus.SLIDER : Clicker.Focus.OTHER;
    }

    /** The menus and tooltips that are open. They are windows of their own, which a blank screen does not cover. */
    private static List<Window> popups() {
        return Window.getWindows().stream()
                .filter(PopupWindow.class::isInstance)
                .toList();
    }

    private void showHold() {
        long millis = clicker.holdLeft().toMillis();
        if (scene.getFocusOwner() instanceof Slider slider) {
            slider.pseudoClassStateChanged(HELD, millis > 0);
        }
        untilLetGo.stop();
        if (millis > 0) {
            untilLetGo.setDuration(Duration.millis((double) millis));
            untilLetGo.playFromStart();
        }
    }
}
