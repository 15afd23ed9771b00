package gaspocket.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.testfx.matcher.control.LabeledMatchers;

class ExportWindowTest extends WindowFixture {
    private static final Pattern TEXT = Pattern.compile("<text[^>]*>([^<]*)</text");

    private Map<String, String> renames() {
        return session().get(Settings.FIGURE_STYLE).renames();
    }

    private void choose(String list, String item) {
        clickOn(list)
                .clickOn(lookup(".context-menu .label")
                        .lookup(LabeledMatchers.hasText(item))
                        .<Node>query());
    }

    private void clickOnLabel(String name) {
        // A new preview replaces its targets, so the click goes to the place and not to the node.
        AtomicReference<Bounds> place = new AtomicReference<>();
        await(() -> {
            stage.getScene().getRoot().layout();
            lookup(".label-target").queryAll().stream()
                    .filter(node -> name.equals(node.getUserData()))
                    .forEach(node -> place.set(node.localToScreen(node.getBoundsInLocal())));
            return place.get() != null;
        });
        clickOn(place.get());
    }

    /** The ids of the controls on show at the left of the dialog, without their common words. */
    private String fields() {
        return lookup(".export-fields").query().lookupAll("*").stream()
                .filter(node -> node instanceof Control && !node.isDisabled() && node.getId() != null)
                .map(node -> node.getId().replace("export-", "").replace("-field", ""))
                .filter(id -> !id.matches("figure|format|file|browse|.*-problem"))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    private void awaitFields(String expected) {
        await(() -> fields().equals(expected));
    }

    @Test
    void aClickOnALabelChangesOrRemovesItInTheFileAndTheSessionAndRestoreBringsItBack() throws IOException {
        clickOn("#export");
        clickOnLabel("frequency f (kHz)");
        assertEquals("frequency $f$ (kHz)", text("#export-words-field"));
        write("pitch");
        clickOnLabel("Potential");
        type(KeyCode.BACK_SPACE, KeyCode.ENTER);
        assertEquals(Map.of("frequency f (kHz)", "pitch", "Potential", ""), renames());

        enter("#export-file-field", folder.resolve("a.svg").toString());
        List<String> texts = TEXT.matcher(Files.readString(folder.resolve("a.svg")))
                .results()
                .map(found -> found.group(1))
                .toList();
        assertTrue(texts.contains("pitch") && !texts.contains("Potential"), texts::toString);

        clickOn("#export");
        clickOnLabel("Stokes");
        choose("#export-label", "Potential");
        clickOn("#export-restore");
        assertEquals(Map.of("frequency f (kHz)", "pitch"), renames());
    }

    @Test
    void anUnknownCommandIsWarnedOfUnderThePreview() {
        clickOn("#export");
        enter("#export-title-field", "$\\hat{x}$ and more");
        await(() -> node("#export-note", Label.class).getText().startsWith("The command '\\hat' is not known"));
    }

    @Test
    void eachFormatShowsOnlyItsOwnFields() {
        clickOn("#tab-pit").clickOn("#pit_view-pluck").clickOn("#export");
        String style = "cursor grid ground %s legend parameters range-0 range-1 range-2 range-3 size title %s";
        awaitFields(style.formatted("height", "width").replace("cursor", "cursor dpi"));
        choose("#export-format", "PDF");
        awaitFields(style.formatted("height-mm", "width-mm"));
        choose("#export-format", "MP4");
        awaitFields(style.formatted("height", "width"));
        assertEquals("1280", text("#export-width-field"));
        assertEquals(2, node("#export-ground", ChoiceBox.class).getItems().size());
        assertFalse(lookup("#export-copy").query().isVisible());
        choose("#export-format", "CSV, the numbers");
        awaitFields("range-0 range-1");
        choose("#export-format", "WAV, the sound");
        awaitFields("");
        assertEquals(Set.of(), lookup(".overlay-card").lookup(".menu-button").queryAll());
    }

    @Test
    void aPdfHasTheSizeThatIsTypedInMillimetres() throws IOException {
        clickOn("#export");
        choose("#export-format", "PDF");
        enter("#export-width-mm-field", "2000");
        assertEquals("A side in millimetres must be from 10 to 400, not 2000.", text("#export-width-mm-problem"));
        enter("#export-width-mm-field", "86.4");
        enter("#export-file-field", folder.resolve("a.pdf").toString());
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("a.pdf").toFile())) {
            assertEquals(86.4, pdf.getPage(0).getMediaBox().getWidth() * 25.4 / 72, 0.03);
            assertEquals(190.5, pdf.getPage(0).getMediaBox().getHeight() * 25.4 / 72, 0.03);
        }
    }

    @Test
    void theSameDialogExportsTheScenesAndAsksBeforeItReplacesANumberedFile() throws IOException {
        LectureScene sketch = new LectureScene("", Session.INITIAL.with(Settings.TAB, Settings.Tab.PAPER));
        interact(() -> context.editor().set(Settings.SCENES, List.of(sketch, sketch)));
        clickOn("#export");
        enter("#export-width-field", "700");
        enter("#export-file-field", folder.resolve("figure.png").toString());
        command("scenes-export");
        assertEquals(folder.resolve("lecture.pdf").toString(), text("#export-file-field"));
        awaitFields("cursor grid ground height-mm legend parameters size width-mm");
        choose("#export-format", "HTML, a web page");
        awaitFields("");
        await(() -> node("#export-note", Label.class).getText().contains("send a link"));

        Path second = Files.writeString(folder.resolve("deck-02.png"), "mine");
        enter("#export-file-field", folder.resolve("deck.png").toString());
        assertEquals("'deck-02.png' exists already.", text(".question"));
        assertEquals("mine", Files.readString(second));
        clickOn("#accept");
        settle();
        assertEquals(1920, ImageIO.read(second.toFile()).getWidth());
    }
}
