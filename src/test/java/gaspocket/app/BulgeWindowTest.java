package gaspocket.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.app.control.FigureView;
import gaspocket.figure.layout.MessageFigure;
import gaspocket.rules.Input;
import java.util.Map;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;

class BulgeWindowTest extends WindowFixture {
    @Test
    void theSliderSnapsToFlatAndADragStopsAtTheBottomOfThePit() {
        enter("#lambda-field", "4");
        clickOn("#meniscus");
        dragThumb("#bulge-slider", 2);
        assertEquals(0, value(Input.BULGE));
        dragThumb("#bulge-slider", -90);
        assertEquals(-28, value(Input.BULGE), 0.6);
        assertTrue(text("#problem").contains("reaches the bottom"));
        assertTrue(text("#meniscus").contains("bulge −2") && text("#cap-height").startsWith("−3."));
        assertFalse(node("#shapes", FigureView.class).shown().get() instanceof MessageFigure);
    }

    @Test
    void aModelThatNeedsAFlatMeniscusSaysSoAndTheOthersStillDraw() {
        clickOn("#preset").clickOn("A sagging meniscus").clickOn("#pin");
        clickOn("#model");
        assertTrue(onFx(() -> node("#model-modified", Node.class).getOpacity()) < 1);
        clickOn("#model-modified");
        settle();
        assertTrue(((MessageFigure) node("#shapes", FigureView.class).shown().get())
                .sentence()
                .contains("needs a flat meniscus"));
        assertTrue(node("#charts", FigureView.class).shown().get().data(Map.of()).stream()
                .anyMatch(point -> point.series().endsWith("−30°")));
    }
}
