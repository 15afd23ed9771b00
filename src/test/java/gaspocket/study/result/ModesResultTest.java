package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Sentences;
import gaspocket.errors.InvalidInputException;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.rules.Input;
import gaspocket.study.session.PinnedCurves;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModesResultTest {
    @ParameterizedTest
    @CsvSource({"P, 333", "RADIUS, 41e-6", "OH, 0.011"})
    void theChosenCurvesPassThroughTheSolvedModes(Input input, double value) {
        SolveRequest request = SolveRequest.forScreen(
                Session.INITIAL.with(Settings.AGAINST, input).with(Settings.COMPARE, List.of()));
        ModeCurves curves = ModesResult.solve(request).completed().curves().get(0);
        for (Mode mode : request.solver().modes(request.at(input, value).pocket())) {
            assertEquals(1, curves.at(mode.number(), value, false).orElseThrow().getImaginary() / mode.omega(), 3e-3);
            assertEquals(-1, curves.at(mode.number(), value, true).orElseThrow().getReal() / mode.damping(), 1e-2);
        }
    }

    @Test
    void aModelPastItsLimitIsReportedAndTheOthersAreStillDrawn() {
        Session session = Session.INITIAL
                .with(Input.OH, 0.7)
                .with(Settings.COMPARE, List.of(FlowModel.MODIFIED, FlowModel.POTENTIAL));
        ModesResult compared = ModesResult.solve(SolveRequest.forScreen(session));
        assertEquals(
                List.of("Potential", "Stokes"),
                compared.curves().stream().map(ModeCurves::name).toList());
        assertTrue(Sentences.of(compared).get(0).contains("Modified"));
        ModesResult chosen =
                ModesResult.solve(SolveRequest.forScreen(session.with(Settings.MODEL, FlowModel.MODIFIED)));
        assertEquals(1, chosen.curves().size());
        assertThrows(InvalidInputException.class, chosen.answer()::require);
    }

    @Test
    void pinsLieBehindAndCurvesAgainstAnInputFillInStepByStep() {
        PinnedCurves pin = PinnedCurves.of(Session.INITIAL.with(Settings.MODEL, FlowModel.CLEAN))
                .named("clean");
        ModesResult first = ModesResult.solve(SolveRequest.forScreen(
                Session.INITIAL.with(Settings.PINS, List.of(pin)).with(Settings.AGAINST, Input.DEPTH)));
        assertEquals(
                List.of("clean", "Potential", "Stokes"),
                first.curves().stream().map(ModeCurves::name).toList());
        assertEquals(FlowModel.CLEAN, first.curves().get(0).model());
        assertFalse(first.isComplete());
        assertTrue(first.refined().chosen().orElseThrow().points(0).length
                > first.chosen().orElseThrow().points(0).length);
    }

    @Test
    void noTwoSetsOfCurvesHaveTheSameName() {
        PinnedCurves pin = PinnedCurves.of(Session.INITIAL);
        Session session =
                Session.INITIAL.with(Settings.PINS, List.of(pin.named("a"), pin.named("Stokes"), pin.named("a")));
        assertEquals(
                List.of("a", "Stokes (2)", "a (2)", "Potential", "Stokes"),
                ModesResult.solve(SolveRequest.forScreen(session)).curves().stream()
                        .map(ModeCurves::name)
                        .toList());
    }
}
