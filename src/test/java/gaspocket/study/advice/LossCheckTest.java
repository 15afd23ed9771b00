package gaspocket.study.advice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.physics.PitArray;
import gaspocket.rules.Input;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LossCheckTest {
    private static Mode mode(Session session, int number) {
        return SolveRequest.forFile(session).solverFor(number).mode(session.pocket(), number);
    }

    private static Optional<OmittedLosses> ofModes(Session session, int count) {
        SolveRequest request = SolveRequest.forFile(session);
        return new LossCheck(request).ofModes(request.solver().withModes(count).modes(session.pocket()));
    }

    private static OmittedLosses inArray(Session session, PitArray array) {
        SolveRequest request = SolveRequest.forFile(session.with(Settings.ARRAY, array));
        return new LossCheck(request)
                .ofModes(List.of(request.arraySolver().mode(session.pocket(), 0)))
                .orElseThrow();
    }

    @Test
    void onlyTheLossThatMattersIsNamed() {
        assertEquals(
                "heat would lower Q to 6.8",
                ofModes(Session.INITIAL, 3).orElseThrow().phrase());
        assertEquals(
                List.of(OptionalLoss.RADIATION),
                inArray(Session.INITIAL.with(Settings.THERMAL, true), PitArray.of(20, 20, 45e-6, false))
                        .losses());
        assertEquals(
                List.of(OptionalLoss.values()),
                inArray(Session.INITIAL, PitArray.of(20, 20, 45e-6, false)).losses());
    }

    @Test
    void theModeThatSqueezesTheGasIsNamedRatherThanOneOnItsPlateau() {
        Session large = Session.INITIAL.with(Input.RADIUS, 1e-3);
        assertEquals(
                "heat would raise mode 3 to 1.996 kHz",
                ofModes(large, 4).orElseThrow().phrase());
        assertEquals(Optional.empty(), ofModes(large, 1));
        assertTrue(ofModes(large.with(Settings.MODEL, FlowModel.POTENTIAL), 4)
                .orElseThrow()
                .reason()
                .sentence()
                .contains("mode 3's Q from infinity"));
    }

    @Test
    void anArrayTooWideForAFreeModeIsJudgedByItsAmplitude() {
        OmittedLosses omitted = inArray(Session.INITIAL, PitArray.of(10, 10, 5e-3, false));
        assertTrue(
                omitted.reason().sentence().contains("would lower the amplitude at"),
                omitted.reason().sentence());
    }

    @Test
    void aRefusalIsLaidOnTheLossThatCausesIt() {
        PitArray wide = PitArray.of(10, 10, 5e-3, false).withPattern(1);
        assertEquals(List.of(OptionalLoss.HEAT), inArray(Session.INITIAL, wide).losses());
        OmittedLosses unknown = inArray(Session.INITIAL.with(Settings.THERMAL, true), wide);
        assertTrue(
                unknown.reason()
                        .sentence()
                        .startsWith("Radiated sound is left out, and could not be tried: the array's diagonal"),
                unknown.reason().sentence());
        assertEquals(Optional.empty(), unknown.remedy());
    }

    @Test
    void itSpeaksExactlyWhenTheLossesMatterAndIsSilentOnceItsAdviceIsTaken() {
        Random random = new Random(30);
        int spoken = 0;
        for (int i = 0; i < 60; i++) {
            Session session = Session.INITIAL
                    .with(Input.RADIUS, 1e-6 * Math.pow(300, random.nextDouble()))
                    .with(Input.LAMBDA, 0.1 * Math.pow(30, random.nextDouble()))
                    .with(Input.KAPPA, random.nextBoolean() ? 1 : 1.4);
            Mode plain = mode(session, 0);
            Mode lossy = mode(session.with(Settings.THERMAL, true).with(Settings.RADIATION, true), 0);
            boolean matters = Math.abs(lossy.frequency() / plain.frequency() - 1) >= 0.02
                    || Math.abs(lossy.quality() / plain.quality() - 1) >= 0.15;
            Optional<OmittedLosses> omitted = ofModes(session, 1);
            assertEquals(matters, omitted.isPresent(), session.pocket().toString());
            assertEquals(
                    Optional.empty(),
                    omitted.flatMap(
                            found -> ofModes(found.remedy().orElseThrow().applyTo(session), 1)));
            spoken += matters ? 1 : 0;
        }
        assertTrue(spoken > 10 && spoken < 50, spoken + " of 60");
    }
}
