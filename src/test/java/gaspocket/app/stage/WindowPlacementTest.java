package gaspocket.app.stage;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;

class WindowPlacementTest {
    private static final Rectangle2D LAPTOP = new Rectangle2D(0, 0, 1280, 720);
    private static final Rectangle2D PROJECTOR = new Rectangle2D(1280, 0, 1920, 1080);
    private static final List<Double> ON_PROJECTOR = List.of(1400.0, 50.0, 1500.0, 900.0);

    @Test
    void theWindowComesBackWhereItWas() {
        assertEquals(
                new Rectangle2D(1400, 50, 1500, 900),
                WindowPlacement.restore(ON_PROJECTOR, List.of(LAPTOP, PROJECTOR)));
    }

    @Test
    void anUnpluggedProjectorGivesTheWindowBack() {
        assertEquals(LAPTOP, WindowPlacement.restore(ON_PROJECTOR, List.of(LAPTOP)));
        assertEquals(LAPTOP, WindowPlacement.restore(List.of(0.0, 0.0, -5.0, 0.0), List.of(LAPTOP)));
    }
}
