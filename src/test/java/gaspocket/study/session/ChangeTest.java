package gaspocket.study.session;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.physics.FlowModel;
import gaspocket.rules.Input;
import org.junit.jupiter.api.Test;

class ChangeTest {
    @Test
    void choicesGiveWayOneAfterAnotherAndThePocketStays() {
        Session pit = Session.INITIAL.with(Settings.TAB, Settings.Tab.PIT);
        Session modified = Session.INITIAL.with(Settings.MODEL, FlowModel.MODIFIED);
        Session clash = pit.with(Settings.MODEL, FlowModel.MODIFIED)
                .with(Settings.AZIMUTHAL, 1)
                .with(Settings.PIT_VIEW, Settings.PitView.PRESSURE)
                .with(Input.BULGE, 20);
        assertEquals(
                pit.with(Settings.PIT_VIEW, Settings.PitView.VORTICITY).with(Input.BULGE, 20),
                Change.withChoicesGivingWay(clash));
        assertEquals(modified, Change.withChoicesGivingWay(modified));
        assertEquals(Session.INITIAL.with(Input.OH, 5), Change.withChoicesGivingWay(modified.with(Input.OH, 5)));
    }
}
