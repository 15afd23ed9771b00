package gaspocket.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.app.control.FigureView;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.PocketInput;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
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
        assertTrue(text("#fit-answer").matches("(?s)Bulge: -2[45]\\.\\d+ ± .*Depth: .*µm.*"), text("#fit-answer"));
        clickOn("#fit-apply");
        assertEquals(-25, value(PocketInput.BULGE), 1);
        assertEquals(session(), Session.fromData(session().toData()));
        clickOn("#fit");
        assertTrue(text("#fit-answer").contains("±"), "the errors of an applied fit can still be copied");
        clickOn("#close").clickOn("#undo");
        assertEquals(before, session());
        clickOn("#fit");
        assertFalse(text("#fit-answer").contains("±"));
        clickOn("#close");
        clickOn("#reset");
        assertTrue(onFx(() -> context.messages().info.get()).contains("removed the measurement"));
    }

    @Test
    void aPastedTableWithTwoAmplitudesWaitsForAChoice() {
        interact(() -> Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, "f/kHz\tGain A (dB)\tGain B (dB)\n50\t0\t20\n60\t0\t40\n")));
        push(KeyCode.SHORTCUT, KeyCode.V);
        await(() -> stage.getScene().lookup("#data-notes") != null);
        assertTrue(text("#data-notes").endsWith("choose one above.")
                && node("#data-accept", Button.class).isDisabled());
        interact(() -> ((ChoiceBox<?>) stage.getScene().lookup("#data-y"))
                .getSelectionModel()
                .select(2));
        awaitEnabled("#data-accept");
        interact(() -> node("#data-name", TextField.class).setText("Chip B"));
        clickOn("#data-accept");
        assertEquals("Chip B", session().get(Settings.MEASUREMENT).name());
        assertEquals(
                List.of(new Measurement.Point(5e4, 10, 0), new Measurement.Point(6e4, 100, 0)),
                session().get(Settings.MEASUREMENT).points());
        assertEquals(Settings.Tab.RESPONSE, session().get(Settings.TAB));
    }
}
