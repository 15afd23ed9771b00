package gaspocket.study.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.physics.FlowModel;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.rules.CavityOverlap;
import gaspocket.rules.Input;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PocketPresetTest {
    @ParameterizedTest
    @EnumSource(PocketPreset.class)
    void aPresetCanBeShownWhateverWasChosenBefore(PocketPreset preset) {
        for (FlowModel model : FlowModel.values()) {
            for (Settings.PitView view : Settings.PitView.values()) {
                Session loaded = preset.appliedTo(Session.INITIAL
                        .with(Settings.TAB, Settings.Tab.PIT)
                        .with(Settings.AZIMUTHAL, 1)
                        .with(Settings.MODEL, model)
                        .with(Settings.PIT_VIEW, view));
                assertTrue(loaded.features().isAllowed(), model + " " + view);
                assertEquals(Optional.of(preset), PocketPreset.of(loaded.get(Settings.POCKET)));
            }
        }
    }

    @Test
    void onlyThePresetAboutViscosityLeavesPotentialFlow() {
        Session potential = Session.INITIAL.with(Settings.MODEL, FlowModel.POTENTIAL);
        assertEquals(
                FlowModel.STOKES, PocketPreset.PLATEAU_LOST.appliedTo(potential).get(Settings.MODEL));
        assertEquals(
                FlowModel.POTENTIAL,
                PocketPreset.MICROROBOT.appliedTo(potential).get(Settings.MODEL));
        assertEquals(
                FlowModel.CLEAN,
                PocketPreset.PLATEAU_LOST
                        .appliedTo(potential.with(Settings.MODEL, FlowModel.CLEAN))
                        .get(Settings.MODEL));
        assertEquals(Optional.empty(), PocketPreset.of(Pocket.DEFAULT.with(Parameter.P, 81)));
    }

    @Test
    void theMicrorobotOpensInTheMiddleOfItsChartWithItsArrayApart() {
        Session robot = PocketPreset.MICROROBOT.appliedTo(Session.forNewWindow());
        assertEquals(Input.NECK, robot.get(Settings.AGAINST));
        assertEquals(Optional.empty(), CavityOverlap.warning(robot, 49));
        assertEquals(Optional.empty(), CavityOverlap.warning(robot.withArrayFollowingRadius(1, 2, 3, false), 2));
        assertEquals(Input.P, PocketPreset.PLATEAU.appliedTo(robot).get(Settings.AGAINST));
    }

    @Test
    void aPitchOrAnAxisThatTheUserChoseStays() {
        Session chosen = Session.forNewWindow().with(Input.PITCH, 10e-6).with(Settings.AGAINST, Input.RADIUS);
        assertEquals(10e-6, PocketPreset.MICROROBOT.appliedTo(chosen).get(Input.PITCH));
        assertEquals(Input.RADIUS, PocketPreset.SAGGING.appliedTo(chosen).get(Settings.AGAINST));
    }
}
