package gaspocket.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.app.control.FigureView;
import gaspocket.figure.paint.Hotspot;
import gaspocket.physics.InstrumentTerm;
import gaspocket.physics.MeasuredPoint;
import gaspocket.rules.Input;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class MeasurementWindowTest extends WindowFixture {
    private void awaitEnabled(String button) {
        await(() -> stage.getScene().lookup(button) != null
                && !stage.getScene().lookup(button).isDisabled());
    }

    @Test
    void theExampleIsFittedAndAppliedAsOneStepOfUndo() {
        clickOn("#tab-response").clickOn("#data").clickOn("Example: a computed sweep");
        settle();
        assertTrue(node("#response", FigureView.class).shown().get().data(Map.of()).stream()
                .anyMatch(point -> point.series().startsWith("data: computed example")));
        Session before = session();
        clickOn("#fit").clickOn("#fit-start");
        awaitEnabled("#fit-apply");
        assertTrue(text("#fit-answer").matches("(?s)Bulge: −2[45]\\.\\d+ ± .*Depth: .*µm.*"), text("#fit-answer"));
        clickOn("#fit-apply");
        assertEquals(-25, value(Input.BULGE), 1);
        assertEquals(session(), Session.fromData(session().toData()));
        clickOn("#fit");
        assertTrue(text("#fit-answer").contains("±"), "the errors of an applied fit can still be copied");
        clickOn("#close").clickOn("#undo");
        assertEquals(before, session());
        clickOn("#fit");
        assertFalse(text("#fit-answer").contains("±"));
        clickOn("#close");
        command("reset");
        assertTrue(onFx(() -> context.messages().info.get()).contains("removed the measurement"));
    }

    private void paste(String table) {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, table)));
        push(KeyCode.SHORTCUT, KeyCode.V);
        await(() -> stage.getScene().lookup("#data-notes") != null);
    }

    @Test
    void aPastedTableWithTwoAmplitudesWaitsForAChoice() {
        paste("f/kHz\tGain A (dB)\tGain B (dB)\n50\t0\t20\n60\t3\t40\n");
        assertTrue(text("#data-notes").endsWith("choose one with the menu “Measured”.")
                && node("#data-accept", Button.class).isDisabled());
        interact(() -> ((ChoiceBox<?>) stage.getScene().lookup("#data-y"))
                .getSelectionModel()
                .select(2));
        awaitEnabled("#data-accept");
        interact(() -> node("#data-name", TextField.class).setText("Chip B"));
        clickOn("#data-accept");
        assertEquals("Chip B", session().get(Settings.MEASUREMENT).name());
        assertEquals(
                List.of(new MeasuredPoint(5e4, 10, 0), new MeasuredPoint(6e4, 100, 0)),
                session().get(Settings.MEASUREMENT).points());
        assertEquals(Settings.Tab.RESPONSE, session().get(Settings.TAB));
    }

    private void openFile(String name) {
        interact(() -> window.commands().files().measurements().open(new File("src/test/resources/sweeps", name)));
        await(() -> stage.getScene().lookup("#data-notes") != null);
    }

    private void pick(String menu, int index) {
        interact(() -> ((ChoiceBox<?>) stage.getScene().lookup(menu))
                .getSelectionModel()
                .select(index));
    }

    private boolean isMarked(String menu) {
        return onFx(() -> stage.getScene().lookup(menu + "-assumed").isVisible());
    }

    @Test
    void theCardMarksWhatIsAssumedUntilItIsChosenAndShowsThePointsFirst() {
        openFile("digitised.csv");
        assertTrue(isMarked("#data-x") && isMarked("#data-x-unit") && isMarked("#data-signal"));
        pick("#data-x-unit", 1);
        awaitEnabled("#data-accept");
        assertFalse(isMarked("#data-x-unit"));
        assertEquals(
                25e3,
                onFx(() -> node("#data-points", FigureView.class)
                        .shown()
                        .get()
                        .data(Map.of())
                        .get(0)
                        .x()));
        assertEquals(Measurement.NONE, session().get(Settings.MEASUREMENT));
        clickOn("#data-accept");
        assertTrue(session().get(Settings.MEASUREMENT).signalAssumed());
    }

    @Test
    void anotherTableIsReadAfresh() {
        openFile("two-tables.dta");
        pick("#data-table", 0);
        await(() -> text("#data-notes").startsWith("No column reads as a frequency"));
        assertTrue(node("#data-accept", Button.class).isDisabled());
        pick("#data-table", 1);
        awaitEnabled("#data-accept");
    }

    @Test
    void frequenciesAgainstTheRadiusAreFitted() {
        openFile("radii-pm.csv");
        clickOn("#data-accept");
        settle();
        clickOn("#fit-frequencies").clickOn("#fit-bulge").clickOn("#fit-depth").clickOn("#fit-surface-tension");
        assertTrue(node("#fit-radius", CheckBox.class).isDisabled());
        clickOn("#fit-start");
        awaitEnabled("#fit-apply");
        clickOn("#fit-apply");
        assertEquals(0.081, value(Input.SURFACE_TENSION), 1e-3);
        assertEquals(Settings.Tab.MODES, session().get(Settings.TAB));
    }

    private void openBenchFit(String name) {
        openFile("../bench/" + name);
        clickOn("#data-accept");
        settle();
        clickOn("#fit").clickOn("#fit-bulge").clickOn("#fit-viscosity");
    }

    @Test
    void aPoorFitIsMendedWithOneClick() {
        openBenchFit("noise-floor.csv");
        assertFalse(node("#fit-mend", Button.class).isVisible());
        clickOn("#fit-start");
        await(() -> stage.getScene().lookup("#fit-mend").isVisible());
        assertEquals("Fit with the noise floor", node("#fit-mend", Button.class).getText());
        clickOn("#fit-mend");
        await(() -> text("#fit-answer").contains("Noise floor: 19."));
        assertTrue(node("#fit-floor", CheckBox.class).isSelected()
                && text("#fit-answer").contains("upper bound"));
        await(() -> node("#fit-charts", FigureView.class).shown().get().data(Map.of()).stream()
                .anyMatch(point -> point.series().equals("without the bench")));
        clickOn("#fit-apply");
        assertEquals(1.002e-3, value(Input.VISCOSITY), 2e-5);
        assertEquals(List.of(InstrumentTerm.FLOOR), session().get(Settings.INSTRUMENT));
    }

    private String reference() {
        return session()
                .get(Settings.MEASUREMENT)
                .division()
                .map(Measurement.Division::name)
                .orElse("");
    }

    private void openReference(String name) {
        interact(() -> window.commands()
                .files()
                .measurements()
                .fitDialog()
                .openReference(new File("src/test/resources", name)));
    }

    @Test
    void anUnevenDriveIsPointedOutAndDividedByWithOneClick() {
        openBenchFit("drive-column.csv");
        assertTrue(text("#fit-drive").startsWith("'Drive pressure (Pa)' varies"), text("#fit-drive"));
        clickOn("#fit-divide");
        await(() -> reference().equals("Drive pressure (Pa)"));
        assertEquals("", text("#fit-drive"));
    }

    @Test
    void aSweepIsDividedByAColumnOrAFileAndABadOneChangesNothing() {
        openBenchFit("drive-column.csv");
        clickOn("#fit-reference").clickOn("3: Drive pressure (Pa)");
        await(() -> reference().equals("Drive pressure (Pa)"));
        Session byColumn = session();

        openReference("files/analyser.cti");
        await(() -> text("#fit-reference-problem").contains("CITIfile"));
        openReference("sweeps/digitised.csv");
        await(() -> stage.getScene().lookup("#data-notes") != null);
        assertTrue(text("#data-notes").startsWith("The reference covers")
                && node("#data-accept", Button.class).isDisabled());
        push(KeyCode.ESCAPE);
        assertEquals(byColumn, session());

        openReference("bench/transducer-alone.csv");
        awaitEnabled("#data-accept");
        clickOn("#data-accept").clickOn("#fit-start");
        awaitEnabled("#fit-apply");
        assertTrue(text("#fit-answer").contains("Divided by: transducer-alone.csv"), text("#fit-answer"));
        clickOn("#fit-reference").clickOn("Nothing");
        assertEquals(byColumn.get(Settings.MEASUREMENT).undivided(), session().get(Settings.MEASUREMENT));
    }

    @Test
    void offsetsWaitForTheirCentre() {
        paste("Offset (kHz)\tAmplitude\n-10\t1\n10\t2\n");
        assertTrue(text("#data-notes").endsWith("if there is none, with the field “offset from”."));
        clickOn("#data-centre-field").write("100").push(KeyCode.ENTER);
        awaitEnabled("#data-accept");
        clickOn("#data-accept");
        assertEquals(90e3, session().get(Settings.MEASUREMENT).points().get(0).x());
    }

    private Node cell(String text) {
        await(() -> findCell(text).isPresent());
        return onFx(() -> findCell(text).orElseThrow());
    }

    private Optional<Node> findCell(String text) {
        return stage.getScene().getRoot().lookupAll("#data-cells .value").stream()
                .filter(node -> node.getParent().isVisible() && text.equals(((Labeled) node).getText()))
                .findFirst();
    }

    private void awaitPoints(int count) {
        await(() -> text("#data-notes").startsWith("Read " + count + " points"));
        awaitEnabled("#data-accept");
    }

    @Test
    void aSpoiltTableIsPutRightByClicksAndTheSessionKeepsItsPoints() {
        paste(
                "Radius (µm)\tf (kHz)\told f (kHz)\n5\t432\t1\n10\t185\t2\n12\t41\t3\n15\t116\t4\n20\t84\t6\n13\t170\t7\n");
        assertTrue(node("#data-accept", Button.class).isDisabled());
        drag(cell("5")).dropTo(cell("84"));
        awaitPoints(5);
        clickOn(cell("185"));
        awaitPoints(4);
        assertTrue(cell("185").getPseudoClassStates().toString().contains("left-out"));
        assertTrue(cell("432").getPseudoClassStates().toString().contains("used"));

        FigureView chart = node("#data-points", FigureView.class);
        for (double[] point : new double[][] {{10e-6, 185e3, 5}, {12e-6, 41e3, 4}}) {
            await(chart::isSettled);
            clickOn(onFx(() -> {
                Hotspot.Graph graph = (Hotspot.Graph) chart.hotspots().stream()
                        .filter(Hotspot.Graph.class::isInstance)
                        .findFirst()
                        .orElseThrow();
                return chart.localToScreen(
                        graph.canvasX(point[0]) / chart.toCanvas(1), graph.canvasY(point[1]) / chart.toCanvas(1));
            }));
            awaitPoints((int) point[2]);
        }
        clickOn("#data-accept");
        assertEquals(
                List.of(432e3, 185e3, 116e3, 84e3),
                Session.fromData(session().toData()).get(Settings.MEASUREMENT).points().stream()
                        .map(MeasuredPoint::y)
                        .toList());
    }

    @Test
    void theKeysChooseRowsTooAndRestoreForgetsThem() {
        paste("f (kHz)\tLevel\n1\t11\n2\t12\n3\t13\n4\t14\n");
        TableView<?> cells = node("#data-cells", TableView.class);
        interact(() -> {
            cells.requestFocus();
            cells.getSelectionModel().selectRange(1, 4);
        });
        push(KeyCode.SPACE);
        awaitPoints(3);
        push(KeyCode.UP).push(KeyCode.SPACE);
        awaitPoints(2);
        clickOn("#data-restore");
        awaitPoints(4);
    }

    @Test
    void cancellingTheSearchForARemedyKeepsTheVerdict() {
        openBenchFit("sharp-peak.csv");
        Button start = node("#fit-start", Button.class);
        Label answer = node("#fit-answer", Label.class);
        interact(() -> answer.textProperty().addListener((property, before, after) -> {
            if (after.startsWith("The fit is poor") && start.getText().equals("Cancel")) {
                start.fire();
            }
        }));
        clickOn(start);
        await(() -> answer.getText().startsWith("The fit is poor")
                && start.getText().equals("Fit"));
        assertTrue(text("#fit-answer").contains("nor their errors.\n"), text("#fit-answer"));
    }
}
