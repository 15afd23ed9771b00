package gaspocket.app.command;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * Reads a shortcut as it would be on a US keyboard. On X11, JavaFX 21 and 25 give only the symbol on a key and not its position,
 * so the symbols of other layouts are listed here.
 */
final class KeyboardLayouts {
    private static final String LETTER_KEYS = "QWERTYUIOPASDFGHJKLZXCVBNM,.";

    /**
     * What Russian, Ukrainian, Greek, Hebrew, Arabic and Persian layouts have on those keys; a space for nothing
     * distinct.
     */
    private static final List<String> LETTERS = List.of(
            "йцукенгшщзфывапролдячсмитьбю",
            "           і",
            " ςερτυθιοπασδφγηξκλζχψωβνμ",
            "  קראטוןםפשדגכעיחלךזסבהנמצתץ",
            "ضصثقفغعهخحشسيبلاتنمئءؤرﻻىةوز",
            "            ی      ظط  ذدپ");

    private static final String DIGIT_KEYS = "123450";
    private static final String FRENCH_DIGITS = "&é\"'(à";
    private static final String CZECH_DIGITS = "+ěščřé";
    private static final String SLOVAK_DIGITS = "+ľščťé";

    private static final List<KeyCode> B_AND_FULL_STOP = List.of(KeyCode.B, KeyCode.PERIOD);

    /** What French and Turkish layouts have on the key of the full stop. */
    private static final String ON_FULL_STOP_KEY = ":ç";

    private KeyboardLayouts() {}

    /**
     * The event with a US key code, if it is a shortcut that another layout has changed; otherwise the event itself.
     */
    static KeyEvent toUs(KeyEvent event, Locale locale) {
        String text = event.getText().toLowerCase(Locale.ROOT);
        if (!event.isShortcutDown() || event.isAltDown() || text.length() != 1 || text.isBlank()) {
            return event;
        }
        // Czech and French put é on different digits, and only Czech and Slovak put + on one.
        boolean slavic = List.of("cs", "sk").contains(locale.getLanguage());
        if (!slavic || !text.equals("+") || event.getCode() == KeyCode.ADD) {
            // Layouts differ in which of these need Shift.
            Optional<KeyCode> symbol = keyFor(text, "+=-.,0123456789", "==-.,0123456789");
            if (symbol.isPresent()) {
                return with(event, symbol.get(), false);
            }
        }
        List<String> rows =
                slavic ? List.of(CZECH_DIGITS, SLOVAK_DIGITS) : List.of(FRENCH_DIGITS, CZECH_DIGITS, SLOVAK_DIGITS);
        return Stream.concat(
                        rows.stream().map(row -> keyFor(text, row, DIGIT_KEYS)),
                        LETTERS.stream().map(row -> keyFor(text, row, LETTER_KEYS)))
                .flatMap(Optional::stream)
                .filter(code ->
                        !event.getCode().isLetterKey() && !event.getCode().isDigitKey())
                .findFirst()
                .map(code -> with(event, code, event.isShiftDown()))
                .orElse(event);
    }

    /** Whether a key gives B or a full stop, or lies where a US keyboard has one. A clicker sends the position. */
    static boolean isBOrFullStop(KeyEvent event) {
        String text = event.getText().toLowerCase(Locale.ROOT);
        if (text.length() != 1 || text.isBlank()) {
            return B_AND_FULL_STOP.contains(event.getCode());
        }
        return B_AND_FULL_STOP.contains(event.getCode())
                || text.equals(".")
                || (!event.isShiftDown() && ON_FULL_STOP_KEY.contains(text))
                || LETTERS.stream()
                        .flatMap(row -> keyFor(text, row, LETTER_KEYS).stream())
                        .anyMatch(B_AND_FULL_STOP::contains);
    }

    private static Optional<KeyCode> keyFor(String text, String symbols, String keys) {
        int index = symbols.indexOf(text);
        // The code of each of these keys is its ASCII value.
        return Arrays.stream(KeyCode.values())
                .filter(code -> index >= 0 && code.getCode() == keys.charAt(index))
                .findFirst();
    }

    private static KeyEvent with(KeyEvent event, KeyCode code, boolean shift) {
        return new KeyEvent(
                event.getEventType(),
                event.getCharacter(),
                "",
                code,
                shift,
                event.isControlDown(),
                false,
                event.isMetaDown());
    }
}
