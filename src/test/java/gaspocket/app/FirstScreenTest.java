package gaspocket.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.app.control.FigureView;
import gaspocket.figure.paint.Hotspot;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCombination;
import org.junit.jupiter.api.Test;

class FirstScreenTest extends WindowFixture {
    /** The tour's link is offered only at the first launch, and so is not in this window. */
    private static final int TOUR_LINK = 1;

    /** Every button, slider, field, tab, header and menu that can be seen. */
    private static List<Node> controls(Node node) {
        if (!node.isVisible()) {
            return List.of();
        }
        if (Stream.of(ButtonBase.class, Slider.class, TextField.class, TitledPane.class)
                .anyMatch(type -> type.isInstance(node))) {
            return List.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .flatMap(child -> controls(child).stream())
                        .toList()
                : List.of();
    }

    private List<String> shownIds() {
        settle();
        return onFx(() -> controls(stage.getScene().getRoot()).stream()
                .map(node -> String.valueOf(node.getId()))
                .toList());
    }

    @Test
    void itHasAtMost45ControlsAndSevenCurves() {
        command("reset");
        clickOn("#play");
        List<String> shown = shownIds();
        assertTrue(shown.size() + TOUR_LINK <= 45, shown::toString);
        assertTrue(shown.containsAll(List.of("undo", "redo", "present", "export", "model", "trace", "p-slider")));
        assertEquals(
                7,
                node("#charts", FigureView.class).shown().get().data(Map.of()).stream()
                        .map(point -> point.series() + point.yQuantity())
                        .distinct()
                        .count());
    }

    @Test
    void theChoicesThatLeftTheBarsAreInMenus() {
        clickOn("_View").clickOn("#dimensionless-item");
        clickOn("#against").clickOn("#log_p");
        clickOn("#playing").clickOn("#ring-down-item");
        clickOn("_Play").clickOn("#one-tempo-item");
        assertEquals(
                Session.INITIAL
                        .with(Settings.PHYSICAL_UNITS, false)
                        .with(Settings.LOG_P, false)
                        .with(Settings.RING_DOWN, true)
                        .with(Settings.TRUE_RATIOS, false),
                session());
        assertEquals("Ring down, one tempo", text("#playing"));
    }

    @Test
    void noTwoCommandsShareAKey() {
        List<KeyCombination> keys = window.commands().menus().values().stream()
                .flatMap(List::stream)
                .flatMap(command -> command.keys().stream())
                .toList();
        assertEquals(
                List.of(),
                keys.stream()
                        .filter(key -> Collections.frequency(keys, key) > 1)
                        .toList());
    }

    @Test
    void aControlThatDoesNothingOnATabIsHiddenThere() {
        clickOn("#tab-response");
        assertTrue(Collections.disjoint(shownIds(), List.of("playing", "trace")));
        clickOn("#tab-paper");
        assertTrue(Collections.disjoint(shownIds(), List.of("preset", "model", "p-slider", "design", "play", "sweep")));
        clickOn("#tab-modes");
        assertTrue(
                shownIds().containsAll(List.of("preset", "model", "p-slider", "design", "play", "sweep", "playing")));
    }

    @Test
    void aReadOutGoesWhenTheChartIsResizedUnderTheMouse() {
        int plain = pixels("#charts");
        Hotspot.Graph graph = hotspot("#charts", Hotspot.Graph.class, any -> true);
        moveTo(middleOf("#charts", graph));
        settle();
        assertNotEquals(plain, pixels("#charts"));
        FigureView charts = node("#charts", FigureView.class);
        interact(() -> {
            double width = charts.getWidth();
            charts.resize(width + 50, charts.getHeight());
            charts.resize(width, charts.getHeight());
        });
        settle();
        assertEquals(plain, pixels("#charts"));
    }

    @Test
    void theButtonOnAPictureGoesWhenThePictureMovesFromUnderIt() {
        moveTo(at("#charts", 0.3, 0.5));
        Node button = node("#charts-enlarge", Node.class);
        assertTrue(onFx(button::isVisible));
        FigureView charts = node("#charts", FigureView.class);
        interact(() -> charts.resize(charts.getWidth() - 50, charts.getHeight()));
        settle();
        assertFalse(onFx(button::isVisible));
    }
}
