package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Sentences;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import gaspocket.rules.Input;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CurvesAgainstInputTest {
    private static ModesResult solved(Session session, Input against) {
        return ModesResult.solve(SolveRequest.forScreen(
                        session.with(Settings.AGAINST, against).with(Settings.COMPARE, List.of())))
                .completed();
    }

    @Test
    void theGasShareIsSolvedOnlyWhileItIsCharted() {
        ModeCurves curves = solved(
                        Session.INITIAL.with(Settings.RIGHT_CHART, Settings.RightChart.GAS_SHARE), Input.DEPTH)
                .chosen()
                .orElseThrow();
        for (Mode mode : Solver.of(FlowModel.STOKES).modes(Pocket.DEFAULT.with(Parameter.DEPTH, 4e-6))) {
            assertEquals(mode.gasShare(), curves.gasShare(mode.number(), 4e-6).orElseThrow(), 0.01);
        }
        assertEquals(
                OptionalDouble.empty(),
                solved(Session.INITIAL, Input.DEPTH).chosen().orElseThrow().gasShare(0, 4e-6));
    }

    @Test
    void theLoudestModeIsMarkedAgainstTheRadiusAlone() {
        ModeCurves curves = solved(Session.INITIAL, Input.RADIUS).chosen().orElseThrow();
        Mode loudest = Solver.of(FlowModel.STOKES).loudest(Pocket.DEFAULT).orElseThrow();
        assertEquals(
                1,
                curves.at(CurvesAgainstInput.LOUDEST, 15e-6, false)
                                .orElseThrow()
                                .getImaginary()
                        / loudest.omega(),
                0.01);
        assertTrue(curves.points(CurvesAgainstInput.LOUDEST).length > 24);
        assertEquals(
                0,
                solved(Session.INITIAL, Input.DEPTH).chosen().orElseThrow().points(CurvesAgainstInput.LOUDEST).length);
    }

    @Test
    void aCurveThatEndsSaysWhereAndWhy() {
        ModesResult result = solved(Session.INITIAL.with(Settings.MODEL, FlowModel.MODIFIED), Input.OH);
        assertEquals(Optional.empty(), result.chosen().orElseThrow().at(0, 0.7, false));
        assertTrue(
                Sentences.of(result).stream()
                        .anyMatch(sentence -> sentence.matches(
                                "Values are missing between Oh = 0.5 and Oh = 1: Oh must be at most 0.5 .*")),
                result.remarks().toString());
    }

    @Test
    void theCurvesFillInWhileOnlyTheirCursorMoves() {
        SolveRequest request = SolveRequest.forScreen(Session.INITIAL.with(Settings.AGAINST, Input.RADIUS));
        assertFalse(ModesResult.solve(request).isComplete());
        assertTrue(IntStream.range(1, 60)
                .anyMatch(step -> ModesResult.solve(request.at(Input.RADIUS, 15e-6 + 1e-7 * step))
                        .isComplete()));
    }
}
