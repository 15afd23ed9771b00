package gaspocket.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.figure.FigureName;
import gaspocket.rules.Input;
import gaspocket.study.fit.ExampleSweep;
import gaspocket.study.session.PocketPreset;
import gaspocket.study.session.Settings;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;

/** What the window says of losses that are switched off, and of cavities that overlap. */
class OmittedLossesWindowTest extends WindowFixture {
    private String phrase() {
        return node("#omitted-losses", Text.class).getText();
    }

    private boolean isShown(String query) {
        return node(query, Node.class).isVisible();
    }

    private double heightOfDesignButton() {
        settle();
        return onFx(() -> node("#design", Node.class).localToScene(0, 0).getY());
    }

    @Test
    void theHeaderGivesTheNumberWithoutAmberAndNeverAnOldOne() {
        await(() -> phrase().equals(" · heat would lower Q to 6.8"));
        assertEquals("", text("#warnings"));
        double height = heightOfDesignButton();
        assertEquals("", onFx(() -> {
            context.editor().set(Input.RADIUS, 1e-4);
            return phrase();
        }));
        await(() -> phrase().contains("mode 1"));
        assertEquals(height, heightOfDesignButton());
    }

    @Test
    void aDesignDoesItselfAgainWithHeat() {
        clickOn("#design");
        await(() -> isShown("#design-losses"));
        assertTrue(text("#design-answer").endsWith("would lower mode 0's Q from 8.9 to 6.8."), text("#design-answer"));
        assertEquals("Design with heat", text("#design-losses"));
        clickOn("#design-losses");
        await(() -> text("#design-answer").contains("Q = 6."));
        assertTrue(session().get(Settings.THERMAL));
        assertFalse(onFx(() -> isShown("#design-losses")));
    }

    @Test
    void aFitDoesItselfAgainWithHeatWhichThenDecidesKappa() {
        interact(() -> context.editor()
                .edit(session -> ExampleSweep.example().shownIn(session).with(Input.BULGE, -25)));
        settle();
        clickOn("#fit").clickOn("#fit-bulge").clickOn("#fit-kappa").clickOn("#fit-start");
        await(() -> isShown("#fit-losses"));
        assertTrue(text("#fit-answer").endsWith("That biases the fitted values."), text("#fit-answer"));
        clickOn("#fit-losses");
        await(() -> text("#fit-answer").contains("Depth: "));
        assertTrue(session().get(Settings.THERMAL));
        assertFalse(text("#fit-answer").contains("left out, and"), text("#fit-answer"));
        CheckBox kappa = node("#fit-kappa", CheckBox.class);
        assertTrue(kappa.isDisabled() && !kappa.isSelected());
    }

    @Test
    void overlappingCavitiesAreMovedApartWithOneClick() {
        interact(() -> context.editor()
                .edit(session -> PocketPreset.MICROROBOT.appliedTo(session).with(Settings.TAB, Settings.Tab.ARRAY)));
        interact(() -> context.editor().set(Input.PITCH, 12e-6));
        settle();
        assertTrue(text("#warnings").startsWith("The cavities overlap"), text("#warnings"));
        clickRemedy("Set the pitch to 19 µm");
        settle();
        assertFalse(text("#warnings").contains("overlap"), text("#warnings"));
    }

    @Test
    void aTwofoldChangeIsAWarningWithItsButton() {
        interact(() -> context.editor()
                .edit(session -> FigureName.STREAMING
                        .shownIn(session)
                        .with(Settings.DRIVE, 116e3)
                        .with(Settings.SOUND_PRESSURE, 100.0)));
        await(() -> text("#large-losses").endsWith("would lower the jet's speed at 116 kHz 2.6-fold."));
        assertTrue(node("#large-losses", Node.class).getStyleClass().contains("warning"));
        clickRemedy("Include heat");
        assertTrue(session().get(Settings.THERMAL));
        assertEquals("", text("#large-losses"));
    }
}
