package gaspocket.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.app.control.FigureView;
import gaspocket.figure.FigureName;
import gaspocket.figure.layout.Enlargeable;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.view.View;
import gaspocket.physics.FlowModel;
import gaspocket.rules.Input;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OneThingAtATimeTest extends WindowFixture {
    private Figure shown(String view) {
        return onFx(() -> node(view, FigureView.class).shown().get());
    }

    private void clickLabel(String view, int mode) {
        Point2D label = middleOf(view, hotspot(view, Hotspot.ModeLabel.class, each -> each.mode() == mode));
        moveTo(label.add(1, 0)).clickOn(label);
        settle();
    }

    private List<FigureView> viewsOnShow() {
        return onFx(() -> window.tabHost().current().views().stream()
                .filter(view -> view.getScene() != null)
                .toList());
    }

    private List<PictureName> picturesOnShow() {
        settle();
        return viewsOnShow().stream()
                .flatMap(view -> view.hotspots().stream())
                .filter(Hotspot.NamedPicture.class::isInstance)
                .map(hotspot -> ((Hotspot.NamedPicture) hotspot).name())
                .sorted()
                .toList();
    }

    @Test
    void aClickOnACurvesLabelShowsThatModeAloneAndOneOnItsShapesBringsAllBack() {
        clickLabel("#charts", 1);
        assertEquals(Session.INITIAL.with(Settings.MODE_ALONE, 1), session());
        assertTrue(shown("#charts").data(Map.of()).stream()
                .allMatch(point -> point.series().startsWith("mode 1")));
        assertEquals(List.of(PictureName.FREQUENCY, PictureName.RIGHT_CHART, PictureName.SHAPE_1), picturesOnShow());
        clickLabel("#shapes", 1);
        assertEquals(Session.INITIAL, session());
        clickOn("#undo");
        assertEquals(1, session().get(Settings.MODE_ALONE));
    }

    @Test
    void aDoubleClickOnALabelCountsOnce() {
        Point2D label = middleOf("#shapes", hotspot("#shapes", Hotspot.ModeLabel.class, each -> each.mode() == 2));
        moveTo(label.add(1, 0)).doubleClickOn(label);
        settle();
        assertEquals(2, session().get(Settings.MODE_ALONE));
    }

    @Test
    void theButtonOnAPictureFillsTheTabAndEscapeComesBackAStepAtATime() {
        type(KeyCode.F3);
        settle();
        moveTo(at("#shapes", 0.5, 0.5)).clickOn("#shapes-enlarge");
        assertEquals(List.of(PictureName.SHAPE_0), picturesOnShow());
        assertEquals(
                onFx(() -> window.tabHost().getWidth()), viewsOnShow().get(0).getWidth(), 1);
        type(KeyCode.F3);
        assertEquals(List.of(PictureName.SHAPE_1), picturesOnShow());
        type(KeyCode.ESCAPE);
        assertEquals(Session.INITIAL.with(Settings.MODE_ALONE, 1), session());
        clickOn("#show-all");
        assertEquals(Session.INITIAL, session());
    }

    @Test
    void escapeClosesAnOpenMenuAndDoesNoMore() {
        type(KeyCode.F3);
        clickOn("_View").type(KeyCode.ESCAPE);
        clickOn("#model").type(KeyCode.ESCAPE);
        assertEquals(0, session().get(Settings.MODE_ALONE));
        type(KeyCode.ESCAPE);
        assertEquals(Session.INITIAL, session());
    }

    @ParameterizedTest
    @EnumSource(
            names = {"MODES", "PIT", "FLOW", "PLUCK", "RESPONSE", "STREAMING", "ARRAY", "PAPER_1", "PAPER_3", "PAPER_6"
            })
    void theKeyGoesThroughEveryPictureOfAViewAndBack(FigureName figure) {
        interact(() -> context.editor().edit(figure::shownIn));
        List<PictureName> all = picturesOnShow();
        assertEquals(View.picturesOf(session()), all);
        for (PictureName picture : all) {
            type(KeyCode.F4);
            assertEquals(List.of(picture), picturesOnShow());
            assertEquals(1, viewsOnShow().size());
        }
        type(KeyCode.F4);
        assertEquals(all, picturesOnShow());
    }

    @Test
    void theGridFoldsAwayAndIsAbsentWithItsButtonWhereAllOfItIsRefused() {
        clickOn("#tab-pit");
        settle();
        clickOn("#mode_grid");
        settle();
        assertEquals(1, viewsOnShow().size());
        clickOn("#undo");
        settle();
        assertEquals(2, viewsOnShow().size());
        interact(() -> context.editor()
                .edit(session ->
                        session.with(Settings.MODEL, FlowModel.MODIFIED).with(Input.BULGE, 20)));
        settle();
        assertEquals(1, viewsOnShow().size());
        assertFalse(node("#mode_grid", Node.class).isVisible());
    }

    @Test
    void aViewNeverOpensOnAnotherViewsPicture() {
        clickOn("#tab-response");
        settle();
        FigureView shape = node("#forced", FigureView.class);
        clickOn("#tab-modes");
        settle();
        List<Figure> painted = new ArrayList<>();
        interact(() -> {
            shape.shown()
                    .addListener((property, before, after) ->
                            Optional.ofNullable(after).ifPresent(painted::add));
            context.editor().edit(FigureName.STREAMING::shownIn);
        });
        settle();
        assertFalse(painted.isEmpty());
        assertTrue(painted.stream()
                .allMatch(
                        figure -> Enlargeable.find(figure, PictureName.TRACERS).isPresent()));
    }
}
