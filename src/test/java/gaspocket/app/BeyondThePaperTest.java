package gaspocket.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.app.control.FigureView;
import gaspocket.figure.layout.Enlargeable;
import gaspocket.figure.layout.MessageFigure;
import gaspocket.figure.paint.Rect;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Solver;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Settings;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

class BeyondThePaperTest extends WindowFixture {
    @Test
    void heatConductionTurnsKappaIntoAReadOut() {
        clickOn("#losses").clickOn("#thermal");
        settle();
        assertTrue(text("#kappa-losses").matches("1\\.0\\d+ \\+ 0\\.0\\d+ i"), text("#kappa-losses"));
        clickOn("#materials");
        assertFalse(node("#kappa-slider", Slider.class).getParent().isVisible());
    }

    @Test
    void theDriveIsDraggedSnappedAndWorksWhereThereAreNoModes() {
        clickOn("#tab-response");
        settle();
        int shape = pixels("#forced");
        drag(at("#response", 0.2, 0.5)).dropTo(at("#response", 0.36, 0.5));
        settle();
        assertTrue(session().get(Settings.DRIVE) > 2e5);
        assertNotEquals(shape, pixels("#forced"));
        clickOn("#snap").clickOn("Mode 1, 251.6 kHz");
        assertEquals(251.6e3, session().get(Settings.DRIVE), 100);
        clickOn("#loudest");
        settle();
        assertTrue(text("#drive_hz-field").startsWith("116.1"), text("#drive_hz-field"));
        dragThumb("#sound_pressure_pa-slider", 20);
        assertTrue(session().get(Settings.SOUND_PRESSURE) > 1e3);

        enter("#oh-field", "100");
        assertTrue(Enlargeable.find(node("#forced", FigureView.class).shown().get(), PictureName.FORCED_SHAPE)
                .isPresent());
        clickOn("#tab-modes");
        settle();
        assertTrue(((MessageFigure) node("#shapes", FigureView.class).shown().get())
                .sentence()
                .contains("at most 1"));
        assertEquals("Show the response to sound", text("#remedy"));
    }

    @Test
    void theGridChoosesAModeAndTheFlowSaysWhereItHolds() {
        clickOn("#tab-pit").clickOn("#pit_view-vorticity");
        Set<Integer> pictures = new HashSet<>();
        for (FlowModel model : List.of(FlowModel.POTENTIAL, FlowModel.CLEAN, FlowModel.STOKES)) {
            chooseModel(model);
            settle();
            pictures.add(pixels("#pit"));
        }
        assertEquals(3, pictures.size());
        FigureView grid = node("#grid", FigureView.class);
        Rect cell = grid.hotspots().get(7).box();
        clickOn(onFx(() -> grid.localToScreen(cell.centreX() / grid.toCanvas(1), cell.centreY() / grid.toCanvas(1))));
        settle();
        assertEquals(List.of("m = 2", "n = 1"), List.of(text("#azimuthal"), text("#mode")));
        assertTrue(((MessageFigure) node("#pit", FigureView.class).shown().get())
                .sentence()
                .contains("m = 0 only"));
    }

    @Test
    void aDesignIsExplainedOrAppliedWithAClick() {
        clickOn("#design");
        assertEquals("the loudest mode", text("#design_mode"));
        chooseInMenu("#design_mode", "mode 0");
        clickOn("#design_vary-depth");
        enter("#design-target-field", "300");
        await(() -> node("#design-answer", Label.class).getText().contains("above its plateau"));
        await(() -> node("#design-apply", Button.class).isDisabled());
        clickOn("#design_vary-radius");
        await(() -> !node("#design-apply", Button.class).isDisabled());
        clickOn("#design-apply");
        await(() -> stage.getScene().lookup("#design-apply") == null);
        assertEquals(
                3e5, Solver.of(FlowModel.STOKES).mode(session().pocket(), 0).frequency(), 1e-3);
    }

    @Test
    void oneClickAppliesATargetThatWasOnlyTyped() {
        clickOn("#design");
        interact(() -> node("#design-target-field", TextField.class).selectAll());
        write("150").clickOn("#design-apply");
        await(() -> stage.getScene().lookup("#design-apply") == null);
        assertEquals(
                1.5e5, Solver.of(FlowModel.STOKES).mode(session().pocket(), 0).frequency(), 1e-3);
    }
}
