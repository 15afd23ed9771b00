package gaspocket.app.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.app.command.Clicker.Focus;
import gaspocket.app.command.Clicker.Meaning;
import java.time.Duration;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ClickerTest {
    private static final Duration ALMOST = Clicker.HOLD.minusMillis(1);

    private long now;
    private final Clicker clicker = new Clicker(() -> now);

    private static KeyEvent key(KeyCode code, String text, boolean shift, boolean control) {
        return new KeyEvent(KeyEvent.KEY_PRESSED, "", text, code, shift, control, false, false);
    }

    private static KeyEvent key(KeyCode code) {
        return key(code, code.isLetterKey() || code.isDigitKey() ? code.getChar() : "", false, false);
    }

    private Meaning tap(KeyEvent key, Focus focus, boolean blank) {
        Meaning meaning = clicker.press(key, focus, blank);
        clicker.release();
        return meaning;
    }

    private Meaning tap(KeyCode code, Focus focus) {
        return tap(key(code), focus, false);
    }

    private void pass(Duration time) {
        now += time.toNanos();
    }

    @ParameterizedTest
    @CsvSource({
        "PAGE_DOWN, NEXT", "RIGHT, NEXT", "DOWN, NEXT", "KP_RIGHT, NEXT", "KP_DOWN, NEXT",
        "PAGE_UP, PREVIOUS", "LEFT, PREVIOUS", "UP, PREVIOUS", "KP_LEFT, PREVIOUS", "KP_UP, PREVIOUS",
        "B, BLANK", "PERIOD, BLANK", "F5, NOTHING", "ESCAPE, USUAL", "SPACE, USUAL"
    })
    void aControlThatOnlyHasTheFocusGetsNoKeyOfAClicker(KeyCode code, Meaning expected) {
        assertEquals(expected, tap(code, Focus.OTHER));
        assertEquals(expected, tap(code, Focus.SLIDER));
        assertEquals(expected, tap(code, Focus.FIELD));
    }

    @ParameterizedTest
    @EnumSource(names = {"SLIDER", "FIELD", "EDITED_FIELD"})
    void theArrowsStayWithAControlWhileItIsInUseAndThenStep(Focus focus) {
        clicker.takeHold(false);
        pass(ALMOST);
        assertEquals(Meaning.USUAL, tap(KeyCode.RIGHT, focus));
        pass(ALMOST);
        assertEquals(Meaning.USUAL, tap(KeyCode.DOWN, focus));
        pass(Clicker.HOLD);
        assertEquals(Meaning.NEXT, tap(KeyCode.RIGHT, focus));
        assertEquals(Meaning.NEXT, tap(KeyCode.RIGHT, focus));
    }

    @ParameterizedTest
    @EnumSource(names = {"PAGE_DOWN", "PAGE_UP", "B", "F5", "ENTER"})
    void anyOtherKeyOfAClickerLetsGo(KeyCode code) {
        clicker.takeHold(false);
        tap(code, Focus.SLIDER);
        assertEquals(Meaning.NEXT, tap(KeyCode.RIGHT, Focus.SLIDER));
    }

    @Test
    void aClickerThatIsPickedUpStraightAfterADragSoonSteps() {
        clicker.takeHold(true);
        pass(ALMOST);
        assertEquals(Meaning.USUAL, tap(KeyCode.RIGHT, Focus.SLIDER));
        pass(Duration.ofSeconds(1));
        assertEquals(Meaning.NEXT, tap(KeyCode.RIGHT, Focus.SLIDER));
    }

    @Test
    void anArrowThatIsHeldDownAfterADragKeepsTheSlider() {
        clicker.takeHold(true);
        for (int second = 0; second < 2 * Clicker.HOLD.toSeconds(); second++) {
            assertEquals(Meaning.USUAL, clicker.press(key(KeyCode.RIGHT), Focus.SLIDER, false));
            pass(Duration.ofSeconds(1));
        }
    }

    @Test
    void tabTakesHoldOfASliderButNotOfAFigure() {
        tap(KeyCode.TAB, Focus.OTHER);
        assertEquals(Meaning.USUAL, tap(KeyCode.RIGHT, Focus.SLIDER));
        tap(KeyCode.TAB, Focus.SLIDER);
        assertEquals(Meaning.NEXT, tap(KeyCode.RIGHT, Focus.OTHER));
    }

    @ParameterizedTest
    @EnumSource(names = {"SHIFT", "SPACE", "VOLUME_UP", "ESCAPE"})
    void aKeyThatMovesNothingTakesNoHold(KeyCode code) {
        tap(code, Focus.SLIDER);
        tap(code, Focus.FIELD);
        assertEquals(Duration.ZERO, clicker.holdLeft());
    }

    @Test
    void shortcutsShiftedArrowsAndOpenMenusKeepTheirJob() {
        assertEquals(Meaning.USUAL, tap(key(KeyCode.B, "b", false, true), Focus.OTHER, false));
        assertEquals(Meaning.USUAL, tap(key(KeyCode.LEFT, "", true, false), Focus.OTHER, false));
        assertEquals(Meaning.USUAL, tap(KeyCode.DOWN, Focus.OPEN_MENU));
        assertEquals(Meaning.NOTHING, tap(key(KeyCode.F5, "", true, false), Focus.OTHER, false));
    }

    @Test
    void aFieldThatIsJustEnteredOrIsEditedTakesTheBlankingKeysAsText() {
        clicker.takeHold(false);
        assertEquals(Meaning.USUAL, tap(KeyCode.PERIOD, Focus.FIELD));
        pass(Clicker.HOLD);
        assertEquals(Meaning.USUAL, tap(KeyCode.B, Focus.EDITED_FIELD));
        tap(KeyCode.ENTER, Focus.EDITED_FIELD);
        assertEquals(Meaning.BLANK, tap(KeyCode.B, Focus.FIELD));
    }

    @ParameterizedTest
    @CsvSource({"RIGHT, UNBLANK", "PAGE_UP, UNBLANK", "B, UNBLANK", "F5, UNBLANK", "SHIFT, USUAL", "ESCAPE, USUAL"})
    void aKeyOnABlankScreenOnlyBringsThePictureBack(KeyCode code, Meaning expected) {
        assertEquals(expected, tap(key(code), Focus.SLIDER, true));
    }

    @Test
    void aKeyThatIsHeldDownActsOnce() {
        assertEquals(Meaning.UNBLANK, clicker.press(key(KeyCode.RIGHT), Focus.OTHER, true));
        assertEquals(Meaning.NOTHING, clicker.press(key(KeyCode.RIGHT), Focus.OTHER, false));
        assertTrue(clicker.hasKeyDown());
        clicker.release();
        assertFalse(clicker.hasKeyDown());
        assertEquals(Meaning.NEXT, clicker.press(key(KeyCode.RIGHT), Focus.OTHER, false));
        assertEquals(Meaning.NOTHING, clicker.press(key(KeyCode.RIGHT), Focus.OTHER, false));
    }

    @Test
    void anArrowThatIsHeldDownKeepsMovingItsSlider() {
        clicker.takeHold(false);
        assertEquals(Meaning.USUAL, clicker.press(key(KeyCode.RIGHT), Focus.SLIDER, false));
        assertEquals(Meaning.USUAL, clicker.press(key(KeyCode.RIGHT), Focus.SLIDER, false));
    }
}
