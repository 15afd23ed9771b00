package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class RenameOptionTest {
    private static final Pattern TEXT = Pattern.compile("<text[^>]*>([^<]*)</text");

    @TempDir
    Path folder;

    private Run run(String figure, String file, String... renames) {
        List<String> words = new ArrayList<>(List.of(("figure " + figure).split(" ", -1)));
        Stream.of(renames).forEach(rename -> words.addAll(List.of("--rename", rename)));
        words.addAll(List.of("-o", folder.resolve(file).toString()));
        return Run.of(words);
    }

    /** The pieces of text in a figure, which must be drawn with no warning. */
    private List<String> texts(String figure, String... renames) throws IOException {
        Run run = run(figure, "figure.svg", renames);
        assertEquals("", run.err());
        return TEXT.matcher(Files.readString(folder.resolve("figure.svg")))
                .results()
                .map(found -> found.group(1).strip())
                .toList();
    }

    @Test
    void anAxisTitleACurvesLabelAndAnEntryOfTheLegendAreChangedOrRemoved() throws IOException {
        List<String> texts = texts(
                "frequency --plain",
                "frequency f (kHz)=pitch",
                "stiffness ratio $P$=",
                "mode 0=$n=0$",
                "mode 1=",
                "Stokes=well 3e8",
                "Miller and Nyborg=");
        assertTrue(texts.containsAll(List.of("pitch", "n", "= 0", "mode 2", "well 3e8", "Potential")), texts::toString);
        assertEquals(
                List.of(),
                texts.stream()
                        .filter(text -> text.matches(".*(freq|stiff|mode [01]|Stokes|Miller|\\$).*"))
                        .toList());
    }

    @Test
    void oldMayHoldAnEqualsSignAndAnExponentAfterACaret() throws IOException {
        assertTrue(texts("paper-2", "P = 40=soft").contains("soft"));
        assertTrue(texts("damping", "damping β (10^3 s^-1)=decay").contains("decay"));
    }

    @Test
    void everyOldIsALabelAsItWasBeforeAnyRename() throws IOException {
        List<String> texts = texts("damping", "mode 0=mode 1", "mode 1=mode 2", "mode 2=mode 3");
        assertEquals(
                List.of("mode 1", "mode 2", "mode 3"),
                texts.stream().filter(text -> text.startsWith("mode")).toList());
    }

    @Test
    void aComparedCurveHasALabelOfItsOwnThatFollowsTheRenames() throws IOException {
        assertTrue(texts("paper-4").contains("mode 2 (modified)"));
        assertTrue(texts("paper-4", "mode 2=third", "modified=estimate").contains("third (estimate)"));
    }

    @Test
    void aPngKeepsTheRenamesAndATitleIsNotShownOverAnotherUnit() throws IOException {
        assertEquals(
                0,
                run("frequency", "kept.png", "frequency f (kHz)=pitch in kHz", "mode 0=")
                        .exit());
        String again = "frequency --session " + folder.resolve("kept.png");
        assertTrue(texts(again).contains("pitch in kHz"));
        assertTrue(texts(again, "mode 0=back").contains("back"));
        assertFalse(texts(again + " --radius 1um").contains("pitch in kHz"));
    }

    @Test
    void wordsThatDoNotFitOrThatRepeatALabelGetAWarning() {
        assertTrue(run("frequency", "a.png", "mode 0=" + "long ".repeat(30))
                .err()
                .contains("no room for the label 'long"));
        assertTrue(run("frequency", "a.png", "frequency f (kHz)=" + "long ".repeat(30))
                .err()
                .contains("no room"));
        assertTrue(run("frequency", "a.png", "mode 0=mode 1").err().contains("Two labels now read 'mode 1'."));
        assertTrue(run("frequency", "a.png", "mode 0=$\\hat{n}$").err().contains("The command '\\hat' is not known"));
    }

    @Test
    void whatIsNotThereIsRefusedWithWhatIs() {
        run("damping", "a.svg", "mode 7=x")
                .assertRefused("'Stokes', 'mode 0', 'mode 1', 'mode 2', 'stiffness ratio P' or 'damping β (10³ s⁻¹)'.");
        run("damping --no-legend", "a.svg", "Stokes=x").assertRefused("labels: 'mode 0'");
        run("damping", "a.svg", "mode 0").assertRefused("must be OLD=NEW");
        run("damping", "a.svg", "mode 0=a\u0007").assertRefused("printable");
        run("pit", "a.svg", "mode 0=x").assertRefused("no axis title");
        assertFalse(Files.exists(folder.resolve("a.svg")));
    }

    @Test
    void theNumbersKeepTheirOwnNamesSoThatNoCellStartsWithAUsersText() throws IOException {
        assertEquals(0, run("damping", "a.csv", "mode 0==1+1").exit());
        assertFalse(Files.readString(folder.resolve("a.csv")).contains("1+1"));
    }

    @Test
    void noLabelStandsTwiceInAChart() throws IOException {
        List<String> labels = texts("damping --compare modified,clean").stream()
                .filter(text -> text.startsWith("mode"))
                .toList();
        assertTrue(labels.contains("mode 2 (Modified)"));
        assertEquals(labels.stream().distinct().toList(), labels);
    }

    @Test
    void aModeKeepsItsRemarkUnderANewNameAndThePlateausHeadingCanGo() throws IOException {
        List<String> texts = texts("frequency --Oh 0.15", "mode 1=second", "plateau=");
        assertTrue(texts.contains("second (no plateau)") && !texts.contains("plateau"), texts::toString);
    }

    @Test
    void anAuthorsWordsStayTextInAnSvg() throws Exception {
        String words = "</text><a>&amp;]]>";
        assertEquals(
                0,
                run("damping", "a.svg", "Stokes=" + words, "mode 2=$\\text{<b>}$")
                        .exit());
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        Document svg =
                factory.newDocumentBuilder().parse(folder.resolve("a.svg").toFile());
        String text = svg.getDocumentElement().getTextContent();
        assertTrue(text.contains(words) && text.contains("<b>"), text);
        assertEquals(
                0,
                svg.getElementsByTagName("a").getLength()
                        + svg.getElementsByTagName("b").getLength());
    }
}
