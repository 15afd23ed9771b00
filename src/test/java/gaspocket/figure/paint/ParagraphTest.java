package gaspocket.figure.paint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.figure.Drawing;
import gaspocket.figure.FigureName;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import java.util.List;
import org.junit.jupiter.api.Test;

class ParagraphTest {
    @Test
    void aTextWithNoSpacesBreaksBetweenSignsAndKeepsItsAccents() {
        String text = ("e" + Character.toString(0x301)).repeat(60);
        List<String> lines = Paragraph.lines(text, TextStyle.BODY, 100);
        assertEquals(text, String.join("", lines));
        assertTrue(lines.size() > 2);
        assertTrue(lines.stream().allMatch(line -> line.startsWith("e") && TextStyle.BODY.width(line) <= 100));
    }

    @Test
    void aLineFromRightToLeftIsOneRunEvenWithAnExponent() {
        List<String> lines = Paragraph.lines("מים (10² kHz) ".repeat(6).strip(), TextStyle.BODY, 150);
        assertTrue(lines.size() > 1);
        lines.forEach(line -> assertEquals(1, TextStyle.BODY.runs(line).size()));
    }

    @Test
    void theWordsOfAFigureNeedNoOtherFont() {
        Figure modes = Drawing.of(FigureName.MODES, SolveRequest.forScreen(Session.INITIAL))
                .figure();
        assertTrue(modes.description().contains("s⁻¹"));
        assertTrue(Fonts.hasAll(modes.description()), modes.description());
    }

    @Test
    void onlyTheSignsThatOurFontLacksAreSetInAnother() {
        List<TextStyle.Run> runs = TextStyle.TITLE.runs("P ≫ 1 → 气泡");
        assertEquals(
                List.of("P ", "≫", " 1 → ", "气泡"),
                runs.stream().map(TextStyle.Run::text).toList());
        assertEquals(
                List.of(true, false, true, false),
                runs.stream().map(run -> Fonts.faceOf(run.font()).isPresent()).toList());
        assertTrue(runs.get(1).font().isBold());
    }
}
