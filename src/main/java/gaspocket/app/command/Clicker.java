package gaspocket.app.command;

import java.time.Duration;
import java.util.function.LongSupplier;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a key means during a presentation. A clicker sends the same arrow keys as the lecturer's keyboard, so
 * only timing can tell them apart: the arrows go to a slider or a field for {@link #HOLD} after it was last touched,
 * and otherwise they step through the presentation.
 *
 * <p>If the control was last touched with the mouse, a tap on an arrow does not extend that time. Otherwise a clicker
 * that was picked up too soon would keep moving the control, and never step again.
 */
final class Clicker {
    static final Duration HOLD = Duration.ofSeconds(5);

    enum Meaning {
        NEXT,
        PREVIOUS,
        BLANK,
        UNBLANK,
        /** The key is dropped. */
        NOTHING,
        /** The key does what it does outside a presentation. */
        USUAL
    }

    /** Where a key would go if it were not the clicker's. */
    enum Focus {
        SLIDER,
        FIELD,
        /** A field with text that is not yet applied. */
        EDITED_FIELD,
        OPEN_MENU,
        OTHER
    }

    private final LongSupplier nanoTime;
    private boolean touched;
    private boolean touchedByMouse;
    private long touchedAt;
    private @Nullable KeyCode down;

    /** The key that the clicker has taken, while it is down. */
    private @Nullable KeyCode taken;

    Clicker(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
    }

    void takeHold(boolean byMouse) {
        touched = true;
        touchedByMouse = byMouse;
        touchedAt = nanoTime.getAsLong();
    }

    void letGo() {
        touched = false;
    }

    /** How much longer the arrows stay with a focused slider or field; zero if they step. */
    Duration holdLeft() {
        Duration left = HOLD.minusNanos(nanoTime.getAsLong() - touchedAt);
        return touched && !left.isNegative() ? left : Duration.ZERO;
    }

    /** A key that is held down acts once, however often the system repeats it. */
    Meaning press(KeyEvent key, Focus focus, boolean blank) {
        if (key.getCode() == taken) {
            return Meaning.NOTHING;
        }
        Meaning meaning = meaningOf(key, focus, blank);
        taken = meaning == Meaning.USUAL ? null : key.getCode();
        if (meaning != Meaning.USUAL || key.getCode() == KeyCode.ENTER) {
            letGo();
        } else if (touchedByMouse && key.getCode().isArrowKey() && !key.isShiftDown()) {
            if (key.getCode() == down && touches(key, focus)) {
                takeHold(true);
            }
        } else if (touches(key, focus)) {
            takeHold(false);
        }
        down = key.getCode();
        return meaning;
    }

    /** Whether a key that the clicker has taken is still down. Its character and its release belong to no control. */
    boolean hasKeyDown() {
        return taken != null;
    }

    void release() {
        taken = null;
        down = null;
    }

    private Meaning meaningOf(KeyEvent key, Focus focus, boolean blank) {
        KeyCode code = key.getCode();
        if (code.isModifierKey() || code == KeyCode.ESCAPE) {
            return Meaning.USUAL;
        }
        if (blank) {
            return Meaning.UNBLANK;
        }
        if (isShortcut(key)) {
            return Meaning.USUAL;
        }
        boolean held = !holdLeft().isZero();
        if (KeyboardLayouts.isBOrFullStop(key)) {
            return focus == Focus.EDITED_FIELD || (focus == Focus.FIELD && held) ? Meaning.USUAL : Meaning.BLANK;
        }
        if (code == KeyCode.F5) {
            return Meaning.NOTHING;
        }
        boolean arrowsAreBusy = focus == Focus.OPEN_MENU || (held && focus != Focus.OTHER);
        if (key.isShiftDown() || (code.isArrowKey() && arrowsAreBusy)) {
            return Meaning.USUAL;
        }
        return switch (code) {
            case PAGE_DOWN, RIGHT, DOWN, KP_RIGHT, KP_DOWN -> Meaning.NEXT;
            case PAGE_UP, LEFT, UP, KP_LEFT, KP_UP -> Meaning.PREVIOUS;
            default -> Meaning.USUAL;
        };
    }

    /** Whether a key moves the focus, moves the focused slider, or edits the focused field. */
    private static boolean touches(KeyEvent key, Focus focus) {
        KeyCode code = key.getCode();
        if (code == KeyCode.TAB) {
            return !key.isAltDown() && !key.isMetaDown();
        }
        return switch (focus) {
            case SLIDER -> code.isNavigationKey();
            case FIELD, EDITED_FIELD ->
                code.isNavigationKey()
                        || code == KeyCode.BACK_SPACE
                        || code == KeyCode.DELETE
                        || (!key.getText().isBlank() && !isShortcut(key));
            case OPEN_MENU, OTHER -> false;
        };
    }

    private static boolean isShortcut(KeyEvent key) {
        return key.isControlDown() || key.isMetaDown() || key.isAltDown();
    }
}
