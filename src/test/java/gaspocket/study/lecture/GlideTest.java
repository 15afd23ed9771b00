package gaspocket.study.lecture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.physics.FlowModel;
import gaspocket.study.session.PocketInput;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class GlideTest {
    private static final Session SOFT = Session.INITIAL.with(PocketInput.P, 1);

    @Test
    void halfWayIsHalfWayAlongEachSlider() {
        Session to = SOFT.with(PocketInput.P, 100).with(PocketInput.BULGE, 40).with(Settings.TAB, Settings.Tab.PIT);
        Session middle = new Glide(SOFT, to).at(0.5).orElseThrow();
        assertEquals(10, PocketInput.P.valueIn(middle.pocket()), 1e-9);
        assertEquals(20, PocketInput.BULGE.valueIn(middle.pocket()), 1e-9);
        assertEquals(Settings.Tab.PIT, middle.get(Settings.TAB));
        assertEquals(Optional.of(to), new Glide(SOFT, to).at(1));
    }

    @Test
    void aValueOfZeroIsLeftInAStraightLine() {
        Session middle = new Glide(SOFT.with(PocketInput.P, 0), SOFT).at(0.5).orElseThrow();
        assertEquals(0.5, PocketInput.P.valueIn(middle.pocket()), 1e-12);
    }

    @Test
    void aModelThatNeedsAFlatMeniscusWaitsForIt() {
        Glide glide = new Glide(SOFT.with(PocketInput.BULGE, 30), SOFT.with(Settings.MODEL, FlowModel.MODIFIED));
        assertEquals(FlowModel.STOKES, glide.at(0.9).orElseThrow().get(Settings.MODEL));
    }
}
