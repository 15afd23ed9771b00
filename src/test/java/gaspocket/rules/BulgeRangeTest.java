package gaspocket.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.errors.Refusal;
import gaspocket.numerics.Interval;
import gaspocket.physics.Cavity;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BulgeRangeTest {
    private static final Session ANGLES =
            Session.INITIAL.with(Input.ADVANCING, 110).with(Input.RECEDING, 80);

    @Test
    void aNeckHoldsLessOfADomeAndASphereMoreOfASag() {
        assertEquals(new Interval(-20, 100), BulgeRange.ofRim(ANGLES).degrees());
        assertEquals(
                new Interval(-20, 10),
                BulgeRange.ofRim(ANGLES.with(Input.NECK_RATIO, 1)).degrees());
        Session sphere = ANGLES.with(Settings.POCKET, ANGLES.pocket().with(Cavity.SPHERE))
                .with(Input.LAMBDA, 0.75 / 8);
        assertEquals(30 - 110, BulgeRange.ofRim(sphere).lower().degrees(), 1e-9);
    }

    @Test
    void eachEndIsTheNearerOfTheRimsAndTheModels() {
        assertEquals(Refusal.LIQUID_RUNS_IN, BulgeRange.of(ANGLES).lower().event());
        assertEquals(
                new BulgeRange.End(90, Refusal.BULGE_AT_LIMIT),
                BulgeRange.of(ANGLES).upper());
        assertEquals(
                Refusal.CAP_TOUCHES_BOTTOM,
                BulgeRange.of(ANGLES.with(Input.LAMBDA, 20)).lower().event());
    }

    @Test
    void anAngleAloneLimitsOneSide() {
        BulgeRange rim = BulgeRange.ofRim(Session.INITIAL.with(Input.RECEDING, 150));
        assertEquals(80, rim.marginOf(-50));
        assertEquals(Optional.empty(), rim.passedBy(-70));
        assertEquals(Optional.of(rim.upper()), rim.passedBy(30.001));
    }
}
