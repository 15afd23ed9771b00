package gaspocket.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.cli.Run;
import gaspocket.io.session.SessionFile;
import gaspocket.study.result.Remark;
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

class MissingGlyphsTest {
    /** A code that Unicode has not given out, and so no font has. */
    private static final String UNKNOWN = Character.toString(0x5abcd);

    @TempDir
    Path folder;

    @Test
    void whatOurFontHasAndWhatIsInvisibleNeedNoWarning() {
        assertEquals(
                List.of(),
                MissingGlyphs.drawnHere("P → ∞, שלום, λ" + Character.toString(0x200d) + Character.toString(0xfe0f)));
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
                Remark.sentences(MissingGlyphs.inWindow(session)));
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
        Path talk = folder.resolve("talk.gaspocket");
        Session sketch = Session.INITIAL.with(Settings.TAB, Settings.Tab.PAPER);
        SessionFile.write(Session.INITIAL.with(Settings.SCENES, List.of(new LectureScene(UNKNOWN, sketch))), talk);
        Run run = Run.of(List.of(
                "scenes",
                "--session",
                talk.toString(),
                "-o",
                folder.resolve("a." + format).toString()));
        assertTrue(run.err().startsWith("Warning: Scene 1: No font on this computer can draw U+5ABCD"), run.err());
    }
}
