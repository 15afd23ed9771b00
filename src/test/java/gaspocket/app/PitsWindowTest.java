package gaspocket.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.app.control.FigureView;
import gaspocket.figure.paint.Hotspot;
import gaspocket.rules.Input;
import gaspocket.study.session.Pits;
import gaspocket.study.session.Settings;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PitsWindowTest extends WindowFixture {
    private String shown(String view) {
        return onFx(() -> node(view, FigureView.class).shown().get().description());
    }

    @BeforeEach
    void pinTwoOfThreePits() {
        clickOn("#tab-response");
        for (String radius : List.of("22", "32")) {
            clickOn("#pin");
            enter("#radius-field", radius);
        }
        enter("#drive_hz-field", "80");
    }

    @Test
    void pinsShowWithTheirNamesAndAClickOnOnePutsItUnderTheSliders() {
        assertTrue(
                shown("#response").startsWith("At 80 kHz, “22 µm pit” swings most: 1.5 times as far as “32 µm pit”."),
                shown("#response"));
        Point2D name = middleOf("#response", hotspot("#response", Hotspot.PinName.class, pin -> pin.place() == 0));
        moveTo(name).doubleClickOn(name);
        settle();
        assertEquals("15 µm", text("#radius-field"));
        assertTrue(shown("#response").contains("Legend: 15 µm pit; 22 µm pit; 32 µm pit"), shown("#response"));
        command("next-pit");
        assertEquals(22e-6, value(Input.RADIUS));
        command("undo");
        command("undo");
        assertEquals(32e-6, value(Input.RADIUS));
    }

    @Test
    void theDriveSnapsToAPinAndTheCardOfPinsEditsOne() {
        clickOn("#snap").clickOn("15 µm pit, 116.1 kHz");
        settle();
        assertTrue(shown("#response").startsWith("At 116.1 kHz, “15 µm pit” swings most"), shown("#response"));
        clickOn("#pins").clickOn("#edit-pin-1");
        assertEquals(22e-6, value(Input.RADIUS));
        assertEquals("22 µm pit", new Pits(session()).names().get(1));
    }

    @Test
    void aTickSetsThemInOneWallWhosePitchCannotMakeThemTouch() {
        clickOn("#in-one-wall");
        settle();
        assertTrue(shown("#forced").startsWith("Pits in one wall"), shown("#forced"));
        enter("#wall-pitch-field", "50");
        assertTrue(text("#problem").contains("which is 59.4 µm"), text("#problem"));
        type(KeyCode.ESCAPE);
        assertEquals(110e-6, session().get(Settings.WALL_PITCH));
        enter("#radius-field", "90");
        clickRemedy("Set the pitch to 230 µm");
        settle();
        assertTrue(shown("#forced").contains("90 µm pit swings by"), shown("#forced"));
    }

    @Test
    void pinsUnderAnotherPressureAreNamedAndCanBeMadeToAgree() {
        enter("#pressure-field", "120");
        clickOn("#in-one-wall");
        clickRemedy("Give the pins this liquid, pressure and model");
        settle();
        enter("#pressure-field", "150");
        assertTrue(shown("#forced").contains("15 µm pit swings by"), shown("#forced"));
    }

    @Test
    void inAWallTheSweepPlaysTheDriveOverEveryResonance() {
        clickOn("#in-one-wall");
        assertEquals("Sweep drive", text("#sweep"));
        interact(() -> context.editor().set(Settings.SPEED, 10.0));
        double first = onFx(() -> {
            window.player().sweep.toggle();
            return context.editor().get(Settings.DRIVE);
        });
        await(() -> !window.player().sweep.running().get());
        assertTrue(first < 40e3 && session().get(Settings.DRIVE) > 130e3);
        assertEquals(1e5, value(Input.PRESSURE));
    }
}
