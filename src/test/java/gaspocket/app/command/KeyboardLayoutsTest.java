package gaspocket.app.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyboardLayoutsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fr | AMPERSAND | & | false | 1
            en | UNDEFINED | é | false | 2
            fr | UNDEFINED | à | false | 0
            fr | AMPERSAND | 1 | true  | 1
            fr | SEMICOLON | . | true  | Period
            de | DIGIT0    | = | true  | Equals
            de | PLUS      | + | false | Equals
            en | SUBTRACT  | - | false | Minus
            cs | PLUS      | + | false | 1
            cs | UNDEFINED | é | false | 0
            ru | UNDEFINED | е | false | T
            ru | UNDEFINED | С | true  | Shift+C
            uk | UNDEFINED | і | false | S
            el | UNDEFINED | ζ | false | Z
            he | UNDEFINED | א | false | T
            ar | UNDEFINED | ف | false | T
            fa | UNDEFINED | ظ | false | Z
            """)
    void aShortcutIsReadAsOnAUsKeyboard(String language, KeyCode code, String text, boolean shift, String expected) {
        KeyEvent pressed = new KeyEvent(KeyEvent.KEY_PRESSED, "", text, code, shift, true, false, true);
        KeyEvent read = KeyboardLayouts.toUs(pressed, Locale.forLanguageTag(language));
        assertEquals(
                expected, (read.isShiftDown() ? "Shift+" : "") + read.getCode().getName());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B         | B | true  | true
            PERIOD    | . | false | true
            DECIMAL   | . | false | true
            COLON     | : | false | true
            SEMICOLON | . | true  | true
            UNDEFINED | и | false | true
            UNDEFINED | Ю | true  | true
            UNDEFINED | β | false | true
            UNDEFINED | נ | false | true
            UNDEFINED | ç | false | true
            SEMICOLON | : | true  | false
            UNDEFINED | б | false | false
            SPACE     | ' ' | false | false
            UNDEFINED | '' | false | false
            """)
    void theKeysThatBlankAreFoundUnderAnyLayout(KeyCode code, String text, boolean shift, boolean expected) {
        KeyEvent pressed = new KeyEvent(KeyEvent.KEY_PRESSED, "", text, code, shift, false, false, false);
        assertEquals(expected, KeyboardLayouts.isBOrFullStop(pressed));
    }
}
