package gaspocket.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.app.control.FigureView;
import gaspocket.figure.paint.Figure;
import gaspocket.rules.Input;
import gaspocket.study.lecture.Tour;
import gaspocket.study.session.Settings;
import gaspocket.study.session.TracedRange;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class TraceWindowTest extends WindowFixture {
    private Figure charts() {
        settle();
        return onFx(() -> node("#charts", FigureView.class).shown().get());
    }

    private DoubleSummaryStatistics drawn() {
        return charts().data(Map.of()).stream().mapToDouble(Figure.DataPoint::x).summaryStatistics();
    }

    @Test
    void aDragDrawsTheCurvesAndOneKeyShowsTheRest() {
        double start = value(Input.P);
        clickOn("#trace");
        assertFalse(charts().description().contains("plateau"));
        dragThumb("#p-slider", 60);
        double furthest = value(Input.P);
        dragThumb("#p-slider", -30);
        assertEquals(start, drawn().getMin(), 0.1 * start);
        assertEquals(furthest, drawn().getMax(), 0.1 * furthest);
        type(KeyCode.F8);
        assertTrue(charts().description().contains("plateau"));
        assertEquals(1e4, drawn().getMax());
        assertFalse(node("#trace", ToggleButton.class).isSelected());
        clickOn("#undo");
        assertEquals(TracedRange.between(start, furthest), session().get(Settings.TRACE));
    }

    @Test
    void theGlideToASceneThatAsksShowsNothingOfItsAnswer() {
        command("tour");
        interact(() -> window.commands().scenes().navigator().show(2));
        await(() -> !window.player().glide.running().get());
        List<TracedRange> traces = new ArrayList<>();
        interact(() -> context.editor().watch(Settings.TRACE, traces::add));
        type(KeyCode.PAGE_UP);
        await(() -> !window.player().glide.running().get());
        assertEquals(
                List.of(
                        TracedRange.OFF,
                        Tour.session().get(Settings.SCENES).get(1).state().get(Settings.TRACE)),
                traces);
        assertTrue(drawn().getMax() <= value(Input.P));
    }
}
