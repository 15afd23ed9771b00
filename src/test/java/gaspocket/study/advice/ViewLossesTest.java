package gaspocket.study.advice;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.physics.FlowModel;
import gaspocket.rules.Input;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import org.junit.jupiter.api.Test;

class ViewLossesTest {
    private static final Session PIT = Session.INITIAL.with(Settings.TAB, Settings.Tab.PIT);
    private static final Session DRIVEN =
            Session.INITIAL.with(Settings.TAB, Settings.Tab.RESPONSE).with(Settings.DRIVE, 116e3);
    private static final Session STREAMING = DRIVEN.with(Settings.RESPONSE_VIEW, Settings.ResponseView.STREAMING);

    private static String phrase(Session session) {
        return ViewLosses.of(SolveRequest.forScreen(session))
                .map(OmittedLosses::phrase)
                .orElse("");
    }

    @Test
    void eachViewSpeaksOfItsOwnNumber() {
        assertEquals("heat would lower Q to 6.8", phrase(Session.INITIAL));
        assertEquals("heat would lower Q to 6.8", phrase(PIT));
        assertEquals("heat would lower the amplitude by 38 %", phrase(DRIVEN));
        assertEquals("heat would lower the jet's speed 2.6-fold", phrase(STREAMING));
        assertEquals(
                "heat and sound would lower Q to 9.6",
                phrase(Session.forNewWindow().with(Settings.TAB, Settings.Tab.ARRAY)));
    }

    @Test
    void aDriveThatIsUnchangedOrRefusedLeavesThePeak() {
        assertEquals("heat would lower Q to 6.8", phrase(DRIVEN.with(Settings.DRIVE, 1e3)));
        assertEquals("heat would lower Q to 6.8", phrase(STREAMING.with(Settings.DRIVE, 1e7)));
    }

    @Test
    void nothingIsSaidOfAModeThatMovesNoGasOfThePaperOrOfAViewThatIsRefused() {
        assertEquals("", phrase(PIT.with(Settings.AZIMUTHAL, 2)));
        assertEquals("", phrase(Session.INITIAL.with(Settings.TAB, Settings.Tab.PAPER)));
        assertEquals("", phrase(STREAMING.with(Settings.MODEL, FlowModel.POTENTIAL)));
        assertEquals("", phrase(Session.INITIAL.with(Input.OH, 5)));
    }
}
