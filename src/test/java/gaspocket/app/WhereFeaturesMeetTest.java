package gaspocket.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.figure.FigureName;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Solver;
import gaspocket.rules.Input;
import gaspocket.study.result.Remark;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Quantity;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.TitledPane;
import org.junit.jupiter.api.Test;

/** What the window says and shows where two features meet. */
class WhereFeaturesMeetTest extends WindowFixture {
    private void edit(UnaryOperator<Session> change) {
        interact(() -> context.editor().edit(change));
        settle();
    }

    private boolean isDimmed() {
        Node tab = window.tabHost().getCenter();
        tab.applyCss();
        return tab.lookupAll(".image-view").stream().anyMatch(picture -> picture.getOpacity() < 1);
    }

    private boolean isShown(String query) {
        return onFx(() -> lookup(query).queryAll().stream()
                .anyMatch(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible)));
    }

    @Test
    void aDriveLeftOffTheChartIsBroughtBackByAClickAndThenFollows() {
        edit(session -> FigureName.RESPONSE.shownIn(session).with(Input.RADIUS, 1e-3));
        assertTrue(text("#gaps").contains("The drive, 100 kHz, lies above the chart."), text("#gaps"));
        clickRemedy("Follow the loudest mode");
        settle();
        assertFalse(text("#gaps").contains("The drive"));
        edit(session -> session.with(Input.RADIUS, 300e-9));
        double hertz = Solver.of(FlowModel.STOKES)
                .loudest(session().pocket())
                .orElseThrow()
                .frequency();
        assertEquals(1, Quantity.FREQUENCY.parse("drive", text("#drive_hz-field")) / hertz, 1e-3);
        assertFalse(isShown("#remedy"));
        clickOn("Streaming");
        await(() -> context.messages().remarks.get().stream().noneMatch(remark -> remark.level() == Remark.Level.DRAWN)
                && context.editor().session().equals(window.tabHost().solved().get()));
    }

    @Test
    void aRefusalOffersItsRemediesAndUndoTakesOneBack() {
        edit(session -> session.with(Settings.MODEL, FlowModel.MODIFIED).with(Input.BULGE, 20));
        Session refused = session();
        clickRemedy("Use the Stokes model");
        settle();
        assertEquals(refused.with(Settings.MODEL, FlowModel.STOKES), session());
        assertFalse(isShown("#remedy"));
        interact(() -> context.editor().undo());
        assertEquals(refused, session());
    }

    @Test
    void aPictureOfAnOlderStateIsDimmedAndLeavingAViewEndsItsWork() {
        AtomicBoolean dimmed = new AtomicBoolean();
        interact(() -> {
            window.tabHost().getCenter().getPseudoClassStates().addListener((InvalidationListener)
                    states -> dimmed.compareAndSet(false, isDimmed()));
            // The first streaming in a bulging neck takes well over the time after which a picture is dimmed.
            context.editor()
                    .edit(session -> FigureName.STREAMING
                            .shownIn(session)
                            .with(Input.NECK_RATIO, 7.3)
                            .with(Input.BULGE, 41));
        });
        await(dimmed::get);
        edit(session -> FigureName.MODES.shownIn(session));
        assertFalse(onFx(this::isDimmed));
        assertEquals("", onFx(context.messages().progress::get));
    }

    @Test
    void kappasSliderComesBackAfterASolveThatFailed() {
        interact(() -> lookup(".titled-pane").queryAllAs(TitledPane.class).forEach(pane -> pane.setExpanded(true)));
        edit(session -> session.with(Settings.THERMAL, true));
        assertFalse(isShown("#kappa-slider"));
        edit(session -> session.with(Input.OH, 5).with(Settings.THERMAL, false));
        assertEquals(
                Remark.Level.DRAWN,
                onFx(() -> context.messages().remarks.get().get(0).level()));
        assertTrue(isShown("#kappa-slider"));
    }

    @Test
    void aRemedyIsNotOfferedDuringADragAndLowersTheSoundAfterIt() {
        interact(() -> context.editor().setDragging(true));
        edit(session ->
                FigureName.RESPONSE.shownIn(session).with(Settings.DRIVE, 116e3).with(Settings.SOUND_PRESSURE, 1e4));
        assertTrue(text("#warnings").startsWith("This motion cannot happen"), text("#warnings"));
        assertFalse(isShown("#remedy"));
        interact(() -> context.editor().setDragging(false));
        clickRemedy("Lower the sound to 490 Pa");
        settle();
        assertEquals("", text("#warnings"));
    }
}
