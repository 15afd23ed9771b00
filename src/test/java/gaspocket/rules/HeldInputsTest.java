package gaspocket.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.study.session.Session;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeldInputsTest {
    private static final Session PAPER = Session.INITIAL;

    @Test
    void aHeldInputIsPutBackUnlessThatWouldUndoTheChange() {
        HeldInputs held = new HeldInputs(List.of(Input.DEPTH));
        assertEquals(
                15e-6,
                held.restore(PAPER.with(Input.RADIUS, 30e-6), PAPER, List.of(Input.RADIUS))
                        .get(Input.DEPTH),
                1e-18);
        assertEquals(
                3,
                held.restore(PAPER.with(Input.LAMBDA, 3), PAPER, List.of(Input.LAMBDA))
                        .get(Input.LAMBDA));
    }

    @Test
    void thePitsOfAllPointsShareAFittedSizeAndWhatIsHeld() {
        Session pit = new HeldInputs(List.of(Input.OH)).pitOfPoint(PAPER, List.of(Input.DEPTH), Input.RADIUS, 60e-6);
        assertEquals(60e-6, pit.get(Input.RADIUS));
        assertEquals(PAPER.get(Input.DEPTH), pit.get(Input.DEPTH), 1e-18);
        assertEquals(PAPER.get(Input.OH), pit.get(Input.OH), 1e-15);
    }
}
