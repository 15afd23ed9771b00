package gaspocket.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.app.control.FigureView;
import gaspocket.rules.Input;
import gaspocket.study.session.PocketPreset;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;

class SealedWindowTest extends WindowFixture {
    private String charts() {
        return onFx(() -> node("#charts", FigureView.class).shown().get().description());
    }

    private void load(Session session) {
        interact(() -> context.editor().edit(current -> session));
        settle();
    }

    @Test
    void theLockMakesThePressureMoveTheBulgeAndUndoOpensIt() {
        assertTrue(onFx(() -> node("#seal", Node.class).getAccessibleHelp()).contains("gas is added"));
        clickOn("#seal");
        enter("#pressure-field", "120");
        assertEquals("−29.06°", text("#bulge-field"));
        assertTrue(charts().contains("against pressure") && charts().contains("not sealed"), charts());
        command("undo");
        command("undo");
        assertEquals(Session.INITIAL, session());
    }

    @Test
    void aDragOfTheSliderOrTheCursorStopsAtTheLimitAndSaysWhy() {
        clickOn("#seal");
        dragThumb("#pressure-slider", 200);
        assertEquals(177.9e3, value(Input.PRESSURE), 400);
        assertTrue(text("#problem").contains("up to 177.9 kPa"), text("#problem"));
        enter("#pressure-field", "100");
        enter("#advancing-field", "110");
        assertTrue(charts().contains("1.34 m deeper"), charts());
        drag(at("#charts", 0.2, 0.6)).moveTo(at("#charts", 0.45, 0.6)).drop();
        settle();
        assertEquals(113.1e3, value(Input.PRESSURE), 400);
        assertTrue(text("#problem").contains("the liquid runs in"), text("#problem"));
    }

    @Test
    void aBadAngleOrALiquidWithNoSolubilityChangesNothing() {
        load(PocketPreset.SEALED.appliedTo(Session.INITIAL));
        Session before = session();
        enter("#receding-field", "140");
        assertTrue(text("#problem").contains("at most the advancing angle"), text("#problem"));
        type(KeyCode.ESCAPE);
        interact(() -> node("#materials", TitledPane.class).setExpanded(true));
        settle();
        interact(() -> node("#liquid", MenuButton.class).getItems().get(2).fire());
        assertTrue(text("#problem").contains("no solubility for ethanol"), text("#problem"));
        assertEquals(before, session());
        enter("#receding-field", "none");
        assertTrue(Input.RECEDING.isAbsentFrom(session()));
    }

    @Test
    void timeAsksForASaturationAndSweepPlaysTheLifeToItsEnd() {
        load(Session.INITIAL.with(Input.ADVANCING, 110).with(Settings.SPEED, 10.0));
        clickOn("#against").clickOn("against time");
        clickRemedy("Set the saturation to 0.8");
        settle();
        assertTrue(charts().contains("This pocket lasts 2.74 s"), charts());
        command("sweep");
        await(() -> context.editor().session().get(Input.TIME) > 0
                && !context.editor().dragging().get());
        assertEquals(-20, value(Input.BULGE), 1e-6);
    }

    @Test
    void aChangeThatShortensTheLifeTakesTheClockBack() {
        load(Session.INITIAL
                .with(Input.ADVANCING, 110)
                .with(Input.SATURATION, 0.8)
                .with(Input.TIME, 2.5));
        interact(() -> context.editor().set(Input.SATURATION, 0.5));
        assertEquals(session().pocket().life().seconds(), value(Input.TIME));
        interact(() -> context.editor().set(Input.SATURATION, Double.NaN));
        assertEquals(0, value(Input.TIME));
    }

    @Test
    void theSidebarSaysHowDeepAndHowLongAndAClickChartsEach() {
        clickOn("#meniscus");
        enter("#advancing-field", "110");
        assertEquals("If sealed, floods at 113 kPa, 1.34 m deeper", text("#flooding-depth"));
        clickOn("#flooding-depth");
        assertTrue(session().isSealed());
        interact(() -> {
            node("#meniscus", TitledPane.class).setExpanded(false);
            node("#materials", TitledPane.class).setExpanded(true);
        });
        settle();
        enter("#saturation-field", "80");
        assertTrue(text("#problem").contains("such as 0.8 or 80 %"), text("#problem"));
        enter("#saturation-field", "0.8");
        assertEquals("Lasts 2.74 s", text("#life"));
        clickOn("#life");
        assertEquals(Input.TIME, session().get(Settings.AGAINST));
    }

    @Test
    void aMessageDoesNotMoveTheScrolledSidebar() {
        load(PocketPreset.SEALED.appliedTo(Session.INITIAL));
        interact(() -> node("#materials", TitledPane.class).setExpanded(true));
        settle();
        interact(() -> node("#inputs", ScrollPane.class).setVvalue(1));
        settle();
        Callable<Double> place =
                () -> node("#saturation-field", Node.class).localToScene(0, 0).getY();
        double before = onFx(place);
        enter("#saturation-field", "80");
        assertFalse(text("#problem").isEmpty());
        assertEquals(before, onFx(place), 1);
    }

    @Test
    void aPitWithNoGasCannotBeSealedAndHasNothingToReadOut() {
        load(PocketPreset.SEALED
                .appliedTo(Session.INITIAL)
                .with(Input.PRESSURE, 1e5)
                .withSeal(false));
        interact(() -> Stream.of("#meniscus", "#materials")
                .forEach(id -> node(id, TitledPane.class).setExpanded(true)));
        enter("#p-field", "0");
        clickOn("#seal");
        assertFalse(session().isSealed()
                || onFx(() -> node("#seal", ToggleButton.class).isSelected()));
        assertEquals("", text("#life") + text("#flooding-depth"));
    }

    @Test
    void aBulgeANeckAndAnglesTogetherLeaveTheSlidersTheirWidth() {
        Session sealed = PocketPreset.SEALED.appliedTo(Session.INITIAL);
        load(sealed);
        Callable<Double> width = () -> node("#pressure-slider", Region.class).getWidth();
        double before = onFx(width);
        load(sealed.with(Input.RECEDING, 60).with(Input.NECK, 10e-6));
        assertEquals("Meniscus: bulge, neck, angles", text("#meniscus"));
        assertEquals(before, onFx(width), 0.5);
    }
}
