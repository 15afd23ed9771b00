package gaspocket.study.lecture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.physics.FlowModel;
import gaspocket.physics.Parameter;
import gaspocket.rules.Input;
import gaspocket.study.session.FollowedMode;
import gaspocket.study.session.Pits;
import gaspocket.study.session.PocketPreset;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class GlideTest {
    private static final Session SOFT = Session.INITIAL.with(Input.P, 1);

    @Test
    void halfWayIsHalfWayAlongEachSlider() {
        Session to = SOFT.with(Input.P, 100).with(Input.BULGE, 40).with(Settings.TAB, Settings.Tab.PIT);
        Session middle = new Glide(SOFT, to).at(0.5).orElseThrow();
        assertEquals(10, middle.pocket().get(Parameter.P), 1e-9);
        assertEquals(20, middle.pocket().get(Parameter.BULGE), 1e-9);
        assertEquals(Settings.Tab.PIT, middle.get(Settings.TAB));
        assertEquals(Optional.of(to), new Glide(SOFT, to).at(1));
    }

    @Test
    void aValueOfZeroIsLeftInAStraightLine() {
        Session middle = new Glide(SOFT.with(Input.P, 0), SOFT).at(0.5).orElseThrow();
        assertEquals(0.5, middle.pocket().get(Parameter.P), 1e-12);
    }

    @Test
    void aModelThatNeedsAFlatMeniscusWaitsForIt() {
        Glide glide = new Glide(SOFT.with(Input.BULGE, 30), SOFT.with(Settings.MODEL, FlowModel.MODIFIED));
        assertEquals(FlowModel.STOKES, glide.at(0.9).orElseThrow().get(Settings.MODEL));
    }

    @Test
    void theSoundAndTheViewpointTravelTooAndAFollowedModeHolds() {
        Session from = Session.INITIAL
                .with(Settings.SOUND_PRESSURE, 10.0)
                .with(Settings.TURN, 10.0)
                .with(Input.PITCH, 4e-5);
        Session to = from.with(Settings.SOUND_PRESSURE, 1e3)
                .with(Settings.TURN, 90.0)
                .with(Input.PITCH, 16e-5)
                .withDriveFollowing(FollowedMode.LOUDEST, 1e5);
        Session half = new Glide(from, to).at(0.5).orElseThrow();
        assertArrayEquals(
                new double[] {100, 50, 8e-5},
                new double[] {half.get(Settings.SOUND_PRESSURE), half.get(Settings.TURN), half.get(Input.PITCH)},
                1e-12);
        assertEquals(FollowedMode.LOUDEST, half.get(Settings.DRIVE_FOLLOWS));
    }

    @Test
    void aNeckTooShortToSolveIsPassedOver() {
        Glide glide = new Glide(Session.INITIAL, Session.INITIAL.with(Input.NECK_RATIO, 1));
        assertEquals(0, glide.at(0.005).orElseThrow().get(Input.NECK_RATIO));
        assertEquals(0.02, glide.at(0.02).orElseThrow().get(Input.NECK_RATIO));
    }

    @Test
    void aGlideKeepsTheGasOfASealedPitAndPassesBetweenItAndAnOpenOne() {
        Session sealed = PocketPreset.SEALED.appliedTo(Session.INITIAL);
        Session halfway =
                new Glide(sealed.with(Input.PRESSURE, 90e3), sealed).at(0.5).orElseThrow();
        assertEquals(sealed.with(Input.PRESSURE, halfway.get(Input.PRESSURE)).pocket(), halfway.pocket());
        assertEquals(
                sealed.get(Input.BULGE) / 2,
                new Glide(sealed, Session.INITIAL).at(0.5).orElseThrow().get(Input.BULGE),
                1e-9);
        assertEquals(
                sealed.get(Input.BULGE) / 2,
                new Glide(Session.INITIAL, sealed).at(0.5).orElseThrow().get(Input.BULGE),
                0.5);
    }

    @Test
    void everyStepBetweenTwoWallsIsAWallThatCanExist() {
        Session low = new Pits(new Pits(Session.INITIAL.with(Settings.TAB, Settings.Tab.RESPONSE)).withPocketPinned())
                .withWall(true);
        Session high = new Pits(low.with(Input.PRESSURE, 4e5)).withPinsAgreeing();
        Session halfway = new Glide(low, high).at(0.5).orElseThrow();
        assertEquals(2e5, halfway.get(Settings.PINS).get(0).session().get(Input.PRESSURE), 1e-6);
        assertEquals(Optional.empty(), new Glide(Session.INITIAL.with(Input.RADIUS, 1e-3), high).at(0.1));
    }
}
