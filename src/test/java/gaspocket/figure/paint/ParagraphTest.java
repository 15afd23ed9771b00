package gaspocket.figure.paint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ParagraphTest {
    private static List<String> lines(String text, double width) {
        return Paragraph.lines(text, TextStyle.BODY, width).stream()
                .map(line -> line.runs().stream().map(TextLine.Run::text).collect(Collectors.joining()))
                .toList();
    }

    @Test
    void aTextWithNoSpacesBreaksBetweenSignsAndKeepsItsAccents() {
        String text = ("e" + Character.toString(0x301)).repeat(60);
        List<String> lines = lines(text, 100);
        assertEquals(text, String.join("", lines));
        assertTrue(lines.size() > 2);
        assertTrue(lines.stream().allMatch(line -> line.startsWith("e") && TextStyle.BODY.width(line) <= 100));
    }

    @Test
    void aLineFromRightToLeftIsOneRunEvenWithAnExponent() {
        List<TextLine> lines = Paragraph.lines("מים (10² kHz) ".repeat(6).strip(), TextStyle.BODY, 150);
        assertTrue(lines.size() > 1);
        lines.forEach(line -> assertEquals(1, line.runs().size()));
    }

    @Test
    void aLineBreakIsKeptAndAFormulaStaysWhole() {
        assertEquals(
                List.of("(a) Show that", "x + y = z.", "", "(b) Why?"),
                lines("(a) Show that $x + y = z$.\n\n(b) Why?", 100));
    }

    @Test
    void aFormulaThatIsWiderThanTheLineIsBrokenAndStaysAFormula() {
        List<String> lines = lines("$" + "\\alpha+".repeat(20) + "1$", 100);
        assertTrue(lines.size() > 2);
        assertEquals("α + ".repeat(20) + "1", String.join("", lines));
    }
}
