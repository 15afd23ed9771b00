package gaspocket.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Sentences;
import gaspocket.cli.Run;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextWarningsTest {
    /** A code that Unicode has not given out, and so no font has. */
    private static final String UNKNOWN = Character.toString(0x5abcd);

    @TempDir
    Path folder;

    @Test
    void whatOurFontHasAndWhatIsInvisibleNeedNoWarning() {
        assertEquals(
                List.of(),
                TextWarnings.drawnHere(
                        List.of("$P \\gg 1$ → ∞,\nשלום, λ" + Character.toString(0x200d) + Character.toString(0xfe0f))));
    }

    @Test
    void theWindowNamesTheScene() {
        Session session = Session.INITIAL.with(
                Settings.SCENES,
                List.of(
                        new LectureScene("Plain", Session.INITIAL),
                        new LectureScene(UNKNOWN + UNKNOWN, Session.INITIAL)));
        assertEquals(
                List.of(
                        "No font on this computer can draw U+5ABCD in the caption of scene 2, so install a font that can."),
                Sentences.of(TextWarnings.inWindow(session)));
    }

    @ParameterizedTest
    @CsvSource({"png, true", "pdf, true", "svg, true", "csv, false"})
    void aPictureWarnsOfItsTitle(String format, boolean warns) {
        Run run = Run.of(List.of(
                "figure",
                "frequency",
                "--title",
                UNKNOWN,
                "-o",
                folder.resolve("a." + format).toString()));
        assertEquals(0, run.exit());
        assertEquals(warns, run.err().contains("U+5ABCD"), run.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "png", "html"})
    void theScenesWarnOfACaption(String format) {
        Session sketch = Session.INITIAL.with(Settings.TAB, Settings.Tab.PAPER);
        Run run = Run.ofScenes(
                Session.INITIAL.with(Settings.SCENES, List.of(new LectureScene(UNKNOWN, sketch))),
                folder.resolve("a." + format));
        assertTrue(run.err().startsWith("Warning: Scene 1: no font on this computer can draw U+5ABCD"), run.err());
    }

    @Test
    void anUnknownCommandAndABrokenFormulaAreEachNamedOnce() {
        assertEquals(
                List.of(
                        "The command '\\hat' is not known, so it is shown as typed.",
                        "The formula '$x^{2$' lacks a brace or an argument, so it is shown as typed."),
                Sentences.ofReasons(TextWarnings.drawnHere(List.of("$\\hat{x}$", "$\\hat y$ or $x^{2$"))));
    }
}
