package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.io.session.SessionFile;
import gaspocket.rules.Input;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenesCommandTest {
    @TempDir
    Path folder;

    private static final List<LectureScene> SCENES = List.of(
            new LectureScene(
                    "Soft *gas* <b>",
                    Session.INITIAL.with(Input.P, 2),
                    List.of(new LectureScene.Zoom("P", 1, 30, true)),
                    false),
            new LectureScene("Too viscous", Session.INITIAL.with(Input.OH, 5).with(Settings.TAB, Settings.Tab.PIT)));

    private Run scenes(String session, String output) {
        return scenes(session, output, "--size", "hd");
    }

    private Run scenes(String session, String output, String... flags) {
        SessionFile.write(Session.INITIAL.with(Settings.SCENES, SCENES), folder.resolve(session));
        List<String> words = new ArrayList<>(List.of(
                "scenes",
                "--session",
                folder.resolve(session).toString(),
                "-o",
                folder.resolve(output).toString()));
        words.addAll(List.of(flags));
        return Run.of(words);
    }

    @Test
    void aPdfHasAPageForEachSceneWithItsCaptionAsTyped() throws IOException {
        Run run = scenes("talk.gaspocket", "deck.pdf");
        assertTrue(run.exit() == 0 && run.err().startsWith("Warning: Scene 2: Oh must be"), run.err());
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("deck.pdf").toFile())) {
            assertEquals(2, pdf.getNumberOfPages());
            assertEquals("deck", pdf.getDocumentInformation().getTitle());
            assertTrue(new PDFTextStripper().getText(pdf).contains("Soft *gas* <b>"));
        }
    }

    @Test
    void aWebPageHasEachSceneWithItsCaptionAsTextAndNamesNoOtherFile() throws IOException {
        Run run = scenes("talk.gaspocket", "Week & 3.HTML", new String[0]);
        assertTrue(run.exit() == 0 && run.err().startsWith("Warning: Scene 2: Oh must be"), run.err());
        String page = Files.readString(folder.resolve("Week & 3.HTML"));
        assertTrue(page.contains("<title>Week &#38; 3</title>") && page.contains(">Soft *gas* &#60;b&#62;</p>"));
        assertTrue(page.contains("id=\"scene-2\"") && page.contains("aria-label=\"Oh must be"));
        assertFalse(Pattern.compile("https?:|(href|src)=\"(?!#|data:)|@import")
                .matcher(page)
                .find());
    }

    @Test
    void aWebPageTakesNoSize() {
        scenes("talk.gaspocket", "deck.html").assertRefused("takes no --size");
        assertFalse(Files.exists(folder.resolve("deck.html")));
    }

    @Test
    void eachPngReopensAsItsScene() {
        assertEquals(0, scenes("talk.gaspocket", "deck.png").exit());
        for (int i = 0; i < 2; i++) {
            assertEquals(
                    SCENES.get(i).state().with(Settings.SCENES, List.of(SCENES.get(i))),
                    SessionFile.read(folder.resolve("deck-0" + (i + 1) + ".png")));
        }
    }

    @Test
    void aNumberedFileNeverReplacesTheSession() {
        scenes("deck-02.png", "deck.png").assertRefused("This command reads");
        assertFalse(Files.exists(folder.resolve("deck-01.png")));
    }

    @Test
    void aSessionWithNoScenesIsRefused() {
        Path empty = folder.resolve("empty.gaspocket");
        SessionFile.write(Session.INITIAL, empty);
        Run.of(List.of(
                        "scenes",
                        "--session",
                        empty.toString(),
                        "-o",
                        folder.resolve("deck.pdf").toString()))
                .assertRefused("no scenes");
    }

    @Test
    void aPageSaysNothingOfTimeInAStillAndAsksForNoChangeThatItsReaderCannotMake() throws IOException {
        Session loud = Session.INITIAL
                .with(Settings.TAB, Settings.Tab.RESPONSE)
                .with(Settings.DRIVE, 1.16e5)
                .with(Settings.SOUND_PRESSURE, 2e3);
        Session stirring = loud.with(Settings.RESPONSE_VIEW, Settings.ResponseView.STREAMING);
        List<LectureScene> scenes = List.of(new LectureScene("", loud), new LectureScene("", stirring));
        Run run = Run.ofScenes(Session.INITIAL.with(Settings.SCENES, scenes), folder.resolve("loud.html"));
        assertTrue(run.err().contains("holds up to a sound pressure of 490 Pa."), run.err());
        String page = Files.readString(folder.resolve("loud.html"));
        assertTrue(page.contains("linear theory holds up to") && !page.contains("ower the sound"));
        assertTrue(page.contains("the vortex turns over"));
        assertFalse(page.contains("time slowed"));
    }
}
