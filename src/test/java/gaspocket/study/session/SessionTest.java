package gaspocket.study.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import gaspocket.errors.NotCombinableException;
import gaspocket.physics.Cavity;
import gaspocket.physics.FlowModel;
import gaspocket.rules.Input;
import gaspocket.study.result.DesignResult;
import gaspocket.study.result.SolveRequest;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SessionTest {
    private static double pitch(Session session) {
        return session.get(Settings.ARRAY).pitch();
    }

    @Test
    void aNewWindowsPitchFollowsTheRadiusUntilItIsSet() {
        Session larger = Session.forNewWindow().with(Input.RADIUS, 50e-6);
        assertEquals(200e-6, pitch(larger));
        assertEquals(larger, Session.fromData(larger.toData()));
        Session set = larger.with(Settings.ARRAY, larger.get(Settings.ARRAY).withPitch(300e-6));
        assertEquals(300e-6, pitch(set.with(Input.RADIUS, 20e-6)));
    }

    @Test
    void aFileThatDoesNotAskForItKeepsItsPitch() {
        assertEquals(45e-6, pitch(Session.fromData(Map.of()).with(Input.RADIUS, 10e-6)));
    }

    @Test
    void aDesignKeepsThePitchAtWhichItWasFound() {
        Session session =
                Session.forNewWindow().with(Settings.DESIGN_IN_ARRAY, true).with(Settings.DESIGN_LOUDEST, false);
        DesignResult design = DesignResult.solve(SolveRequest.forFile(session), 1e5);
        SolveRequest applied = SolveRequest.forFile(design.appliedTo(session));
        assertEquals(1e5, applied.arraySolver().mode(applied.pocket(), 0).frequency(), 1);
    }

    @Test
    void aChoiceIsGreyedOnlyForARefusalThatItWouldBring() {
        Session bulging = Session.INITIAL.with(Input.BULGE, 20);
        assertEquals(
                "The Modified model needs a flat meniscus.",
                bulging.reasonAgainst(Settings.MODEL, FlowModel.MODIFIED)
                        .orElseThrow()
                        .sentence());
        assertEquals(Optional.empty(), bulging.reasonAgainst(Settings.MODEL, FlowModel.CLEAN));
        assertEquals(
                Optional.empty(),
                bulging.with(Settings.MODEL, FlowModel.MODIFIED).reasonAgainst(Settings.RADIATION, true));
        assertEquals(
                Optional.empty(),
                bulging.with(Settings.TAB, Settings.Tab.PAPER).reasonAgainst(Settings.MODEL, FlowModel.MODIFIED));
    }

    @Test
    void heatHidesTheChosenKappaAndKeepsIt() {
        Session heated = Session.INITIAL
                .with(Input.KAPPA, 1.4)
                .with(Settings.THERMAL, true)
                .with(Input.P, 50);
        assertEquals(1, heated.get(Input.KAPPA));
        assertEquals(70, heated.with(Settings.THERMAL, false).get(Input.P), 1e-9);
        assertThrows(NotCombinableException.class, () -> heated.with(Input.KAPPA, 1.2));
    }

    @Test
    void aViewIsTakenWithoutWhatCanBeUndone() {
        Session other = Session.INITIAL.with(Settings.TAB, Settings.Tab.PIT).with(Settings.MODE, 2);
        assertEquals(Session.INITIAL.with(Settings.TAB, Settings.Tab.PIT), Session.INITIAL.withViewOf(other));
    }

    @Test
    void theRadiusKeepsLambdaOrElseTheDepth() {
        Session deep = Session.INITIAL.with(Input.DEPTH, 20e-6);
        assertEquals(40e-6, deep.with(Input.RADIUS, 30e-6).get(Input.DEPTH), 1e-18);
        Session keeping = deep.with(Settings.RADIUS_KEEPS_DEPTH, true);
        assertEquals(20e-6, keeping.with(Input.RADIUS, 30e-6).get(Input.DEPTH), 1e-18);
        assertEquals(
                keeping.with(Input.RADIUS, 1e-6),
                keeping.with(Input.RADIUS, 37.1e-6).with(Input.RADIUS, 7.3e-6).with(Input.RADIUS, 1e-6));
        Session sphere = keeping.with(Settings.POCKET, keeping.pocket().with(Cavity.SPHERE));
        assertEquals(sphere.get(Input.LAMBDA), sphere.with(Input.RADIUS, 30e-6).get(Input.LAMBDA));
    }

    @Test
    void aDesignOfTheRadiusKeepsTheDepthIfTheSliderDoes() {
        Session keeping = Session.INITIAL.with(Settings.RADIUS_KEEPS_DEPTH, true);
        Session designed =
                DesignResult.solve(SolveRequest.forFile(keeping), 8e4).appliedTo(keeping);
        assertEquals(15e-6, designed.get(Input.DEPTH), 1e-18);
        assertEquals(
                8e4,
                SolveRequest.forFile(designed)
                        .solver()
                        .mode(designed.pocket(), 0)
                        .frequency(),
                1);
    }
}
