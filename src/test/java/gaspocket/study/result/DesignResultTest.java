package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Sentences;
import gaspocket.physics.PitArray;
import gaspocket.rules.Input;
import gaspocket.study.advice.LossCheck;
import gaspocket.study.advice.OmittedLosses;
import gaspocket.study.advice.OptionalLoss;
import gaspocket.study.session.FollowedMode;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DesignResultTest {
    @Test
    void aDesignForAQuietModeNamesTheLoudOne() {
        SolveRequest request = SolveRequest.forFile(
                Session.INITIAL.with(Settings.DESIGN_LOUDEST, false).with(Settings.DESIGN_MODE, 1));
        DesignResult design = DesignResult.solve(request, 251.6e3);
        assertEquals("Radius 15 µm", design.answer(Input.RADIUS));
        assertEquals(
                List.of("Mode 1 is not the loudest: sound drives this pocket most strongly in mode 0, at 116 kHz."),
                Sentences.ofReasons(design.warnings()));
        assertEquals(design.mode().pocket(), design.appliedTo(request.session()).pocket());
    }

    @Test
    void aPitchIsDesignedWithinItsArrayAndRadiationIsWorkedOutBesideIt() {
        Session session =
                Session.forNewWindow().with(Settings.DESIGN_IN_ARRAY, true).with(Settings.DESIGN_VARY, Input.PITCH);
        SolveRequest request = SolveRequest.forFile(session);
        DesignResult design = DesignResult.solve(request, 8e4);
        Session applied = design.appliedTo(session);
        assertEquals(
                8e4,
                request.withSession(applied)
                        .arraySolver()
                        .mode(applied.pocket(), 0)
                        .frequency(),
                1);
        assertEquals(List.of(), design.warnings());
        OmittedLosses omitted =
                new LossCheck(request).ofModes(List.of(design.mode())).orElseThrow();
        assertTrue(omitted.losses().contains(OptionalLoss.RADIATION), omitted.phrase());
        assertEquals(
                Optional.empty(),
                new LossCheck(omitted.remedy().orElseThrow().applyTo(request)).ofModes(List.of(design.mode())));
    }

    @Test
    void aPatternThatSoundDoesNotDriveIsNotTheLoudest() {
        SolveRequest request = SolveRequest.forFile(Session.INITIAL
                .with(Settings.ARRAY, PitArray.of(1, 2, 60e-6, false).withPattern(1))
                .with(Settings.DESIGN_IN_ARRAY, true)
                .with(Settings.DESIGN_LOUDEST, false));
        DesignResult design = DesignResult.solve(request, 1.2e5);
        assertTrue(
                design.warnings().get(0).sentence().startsWith("Mode 0 of pattern 1 is not the loudest"),
                design.warnings().toString());
    }

    @Test
    void applyingADesignTunesTheDriveToItsTargetUnlessTheDriveFollowsAMode() {
        Session session = Session.INITIAL.with(Settings.DESIGN_TARGET, 1.5e5);
        DesignResult design = DesignResult.solve(SolveRequest.forFile(session), 1.5e5);
        assertEquals(1.5e5, design.appliedTo(session).get(Settings.DRIVE));
        assertEquals(
                FollowedMode.LOUDEST,
                design.appliedTo(session.with(Settings.DRIVE_FOLLOWS, FollowedMode.LOUDEST))
                        .get(Settings.DRIVE_FOLLOWS));
    }
}
