package gaspocket.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import gaspocket.errors.OutOfRangeException;
import gaspocket.errors.Reason;
import gaspocket.physics.Cavity;
import gaspocket.study.session.PocketPreset;
import gaspocket.study.session.Session;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CavityOverlapTest {
    private static final Session ROBOT = Session.of(PocketPreset.MICROROBOT.pocket());

    @Test
    void spheresOverlapUnderTheirDiameter() {
        double diameter = Math.cbrt(6 * 2700e-18 / Math.PI);
        assertEquals(diameter, ROBOT.cavityWidth(), 1e-18);
        assertEquals(
                Optional.of("The cavities overlap: they are 17.28 µm across, at a pitch of 12 µm."),
                CavityOverlap.warning(ROBOT.with(Input.PITCH, 12e-6), 2).map(Reason::sentence));
        assertEquals(Optional.empty(), CavityOverlap.warning(ROBOT.with(Input.PITCH, diameter), 2));
        assertThrows(
                OutOfRangeException.class,
                () -> CavityOverlap.requireClear(ROBOT.with(Input.PITCH, 0.999 * diameter), 2));
    }

    @Test
    void aLoneSphereAndCylindersOfTheSameVolumeDoNot() {
        Session cylinders = Session.of(ROBOT.pocket().with(Cavity.CYLINDER));
        assertEquals(Optional.empty(), CavityOverlap.warning(ROBOT.with(Input.PITCH, 12e-6), 1));
        assertEquals(Optional.empty(), CavityOverlap.warning(cylinders.with(Input.PITCH, 7e-6), 2));
    }
}
