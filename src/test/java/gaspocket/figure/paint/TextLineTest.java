package gaspocket.figure.paint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class TextLineTest {
    /** The runs of a text, with ^ before each that is raised. */
    private static List<String> runs(TextStyle style, String text) {
        return style.line(text).runs().stream()
                .map(run -> (run.rise() > 0 ? "^" : "") + run.text())
                .toList();
    }

    @Test
    void anExponentIsRaised() {
        assertEquals(List.of("−2.1×10", "^−10", " µm³ s", "^−1"), runs(TextStyle.TITLE, "-2.1e-10 µm³ s⁻¹"));
    }

    @Test
    void everyExponentIsSetInTheBundledFont() {
        for (int exponent = -30; exponent <= 30; exponent++) {
            for (TextLine.Run run : TextStyle.TITLE.line("1e" + exponent).runs()) {
                assertTrue(Fonts.faceOf(run.font()).isPresent(), run::toString);
                assertEquals(-1, run.font().canDisplayUpTo(run.text()), run::toString);
            }
        }
    }

    @Test
    void aUsersWordsStayAsTyped() {
        assertEquals(List.of("well 3e8, *-5*"), runs(TextStyle.BODY.asTyped().centred(), "well 3e8, *-5*"));
    }

    @Test
    void aSuperscriptStandsOverItsSubscriptAndTheLineGoesOnAfterTheLonger() {
        List<TextLine.Run> runs = TextStyle.BODY.line("$\\Omega_{100}^2 x$").runs();
        assertEquals(runs.get(1).x(), runs.get(2).x());
        assertTrue(runs.get(1).rise() < 0 && runs.get(2).rise() > 0);
        assertEquals(TextStyle.BODY.width("$\\Omega_{100}$"), runs.get(3).x());
    }

    @Test
    void onlyTheSignsThatOurFontsLackAreSetInAnother() {
        List<TextLine.Run> runs = TextStyle.TITLE.line("P ≫ 1 → 气泡").runs();
        assertEquals(
                List.of("P ", "≫", " 1 → ", "气泡"),
                runs.stream().map(TextLine.Run::text).toList());
        assertEquals(
                List.of(Fonts.BOLD, Fonts.SYMBOLS, Fonts.BOLD, "another"),
                runs.stream()
                        .map(run -> Fonts.faceOf(run.font()).orElse("another"))
                        .toList());
        assertTrue(runs.get(3).font().isBold());
    }

    @Test
    void aFormulaRunsFromLeftToRightAmongWordsThatDoNot() {
        assertEquals(
                List.of("שני", "x", "=1", "אחד"),
                runs(TextStyle.BODY, "אחד $x=1$ שני").stream()
                        .map(run -> run.replaceAll("[\\p{Cf} ]", ""))
                        .toList());
    }

    @Test
    void aPrimeClearsAnItalicLetterAndASubscriptTucksUnderIt() {
        assertTrue(TextStyle.BODY.line("$f'$").runs().get(1).x()
                > TextStyle.BODY.line("$f_0$").runs().get(1).x() + 1);
    }
}
