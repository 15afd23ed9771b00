package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.Sentences;
import gaspocket.physics.FlowModel;
import gaspocket.rules.Input;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;

class PluckResultTest {
    @Test
    void theCycleHoldsAndThenPlaysToTheEnd() {
        PluckResult result = PluckResult.released(SolveRequest.forScreen(Session.INITIAL));
        assertEquals(0, result.timeAt(PluckResult.HOLD));
        assertEquals(
                result.motion().orElseThrow().until() / 2,
                result.timeAt((PluckResult.HOLD + result.cycle()) / 2),
                1e-12);
        assertEquals(List.of(), result.remarks());
    }

    @Test
    void aStepOnAStiffGasWithNoViscosityIsCalledRough() {
        Session session = Session.INITIAL
                .with(Settings.PLUCK_START, Settings.PluckStart.STEP)
                .with(Settings.MODEL, FlowModel.POTENTIAL)
                .with(Input.P, 3000);
        assertEquals(
                List.of("The finest ripples of this step are drawn only roughly."),
                Sentences.of(
                        PluckResult.holding(SolveRequest.forScreen(session)).remarks()));
    }
}
