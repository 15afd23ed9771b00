package gaspocket.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.text.Bidi;
import org.junit.jupiter.api.Test;

class TextDirectionTest {
    @Test
    void theFirstLetterDecides() {
        assertTrue(TextDirection.isRightToLeft("3 (שלום) P"));
        assertFalse(TextDirection.isRightToLeft("P (שלום)"));
        assertTrue(TextDirection.hasRightToLeft("P (مرحبا)"));
        assertFalse(TextDirection.hasRightToLeft("P ≫ 1, 气泡"));
    }

    @Test
    void bracketsBelongToTheStretchAroundThem() {
        assertEquals("מים ().", TextDirection.rightToLeftSigns("מים (P = 3)."));
    }

    @Test
    void aLineThatStartsInLatinKeepsTheDirectionOfItsParagraph() {
        String line = TextDirection.asLineOf("מים kHz מים.", "kHz מים.");
        assertEquals(1, new Bidi(line, Bidi.DIRECTION_LEFT_TO_RIGHT).getLevelAt(line.indexOf('.')));
        assertEquals(line, TextDirection.asLineOf(line, line));
        assertEquals("kHz.", TextDirection.asLineOf("In kHz.", "kHz."));
    }

    @Test
    void aNumberKeepsItsOrderAmongLettersThatAreReversed() {
        assertEquals("ג 12 בא", TextDirection.inVisualOrder(TextDirection.asLineOf("אב 12 ג", "אב 12 ג")));
    }
}
