package gaspocket.app.command;

import gaspocket.app.control.DialogOverlay;
import gaspocket.app.control.UiCommand;
import gaspocket.app.control.ValidatedField;
import gaspocket.app.model.WindowContext;
import java.util.Locale;
import java.util.Optional;
import javafx.event.EventDispatcher;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** The one path from a key, a button or a menu to a command. It decides whether the command may run now. */
final class CommandDispatcher {
    private final DialogOverlay overlay;
    private final WindowContext context;

    /** True while a command runs, including the whole time that it has a system dialog open. */
    private boolean running;

    /** Whether a menu was open when the latest key was pressed. */
    private boolean menuWasOpen;

    CommandDispatcher(WindowContext context, DialogOverlay overlay) {
        this.context = context;
        this.overlay = overlay;
    }

    /** Wraps an action so that it is skipped while a dialog is open, and pending text in fields is applied first. */
    Runnable guarded(Runnable action) {
        return () -> run(action, false);
    }

    /** As {@link #guarded}, but also skipped while a field is invalid. For actions that record the inputs. */
    Runnable guardedByFields(Runnable action) {
        return () -> run(action, true);
    }

    private void run(Runnable action, boolean needsValidFields) {
        if (overlay.isOpen() || running) {
            return;
        }
        if (!ValidatedField.commitEdits(overlay) && needsValidFields) {
            context.messages().showError("Correct the marked field first, or press Esc to drop its text.");
            return;
        }
        running = true;
        try {
            action.run();
        } finally {
            running = false;
        }
    }

    /** Takes every key before the focused control does. */
    void install(Scene scene, CommandRegistry commands) {
        ClickerInput clicker = new ClickerInput(scene, context.appearance(), overlay, commands);
        clicker.install();
        // A menu closes on Esc before any filter sees the key, and then passes the key on.
        EventDispatcher usual = scene.getWindow().getEventDispatcher();
        scene.getWindow().setEventDispatcher((event, tail) -> {
            if (event.getEventType() == KeyEvent.KEY_PRESSED) {
                menuWasOpen = ClickerInput.isMenuOpen();
            }
            return usual.dispatchEvent(event, tail);
        });
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> onKey(event, scene.getFocusOwner(), commands, clicker));
        scene.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (event.getCharacter().equals(" ") && isRestingInPresentation(scene.getFocusOwner())) {
                event.consume();
            }
        });
        // Requesting the focus again clears its focus-visible flag, so that Space starts playback after any click.
        scene.addEventFilter(
                MouseEvent.MOUSE_PRESSED,
                event -> Optional.ofNullable(scene.getFocusOwner()).ifPresent(Node::requestFocus));
    }

    private void onKey(KeyEvent pressed, @Nullable Node focused, CommandRegistry commands, ClickerInput clicker) {
        if (clicker.take(pressed)) {
            pressed.consume();
            return;
        }
        if (pressed.getCode() == KeyCode.ESCAPE) {
            escape(commands);
            return;
        }
        KeyEvent event = KeyboardLayouts.toUs(pressed, Locale.getDefault());
        Optional<UiCommand> command = commandFor(event, focused, commands)
                .filter(found -> !overlay.isOpen() || found.equals(commands.get("quit")));
        if (command.isPresent()) {
            pressed.consume();
            if (command.get().enabled().get()) {
                command.get().action().run();
            }
            if (command.get().equals(commands.get("sliders"))) {
                clicker.takeHold(false);
            }
        } else if (event.getCode() != pressed.getCode() && focused instanceof TextInputControl) {
            // A field's own shortcuts, such as paste, need the US code too.
            pressed.consume();
            focused.fireEvent(event);
        }
    }

    /** Whether a field keeps the focus in a presentation after its value was entered. Space then plays, as it does elsewhere. */
    private boolean isRestingInPresentation(@Nullable Node focused) {
        return context.appearance().presenting.get()
                && !overlay.isOpen()
                && focused instanceof TextInputControl
                && !ValidatedField.isEdited(focused);
    }

    private Optional<UiCommand> commandFor(KeyEvent event, @Nullable Node focused, CommandRegistry commands) {
        KeyCode code = event.getCode();
        if ((ValidatedField.isEdited(focused) && (code == KeyCode.Z || code == KeyCode.Y))
                || (focused instanceof TextInputControl && code == KeyCode.V)) {
            return Optional.empty();
        }
        if (code == KeyCode.SPACE && !event.isShortcutDown() && !event.isAltDown()) {
            boolean reachedByKeyboard =
                    (focused instanceof ButtonBase || focused instanceof TitledPane) && focused.isFocusVisible();
            return (focused instanceof TextInputControl && !isRestingInPresentation(focused)) || reachedByKeyboard
                    ? Optional.empty()
                    : Optional.of(commands.get("play"));
        }
        return commands.find(command -> command.keys().stream().anyMatch(keys -> keys.match(event)));
    }

    private void escape(CommandRegistry commands) {
        context.appearance().blank.set(false);
        if (menuWasOpen || ValidatedField.dropEdits(overlay)) {
            return;
        }
        if (overlay.isOpen()) {
            overlay.close();
        } else if (context.appearance().presenting.get()) {
            context.appearance().presenting.set(false);
        } else {
            commands.get("show-all").action().run();
        }
    }
}
