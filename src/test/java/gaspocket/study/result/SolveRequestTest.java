package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.physics.FlowModel;
import gaspocket.physics.Parameter;
import gaspocket.physics.Solver;
import gaspocket.rules.Input;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolveRequestTest {
    private final SolveRequest request = SolveRequest.forScreen(Session.INITIAL);

    @Test
    void aHeldDepthStaysWhileTheRadiusMovesUnlessLambdaIsWhatMoves() {
        SolveRequest holding = request.withOverrides(Overrides.NONE.holding(List.of(Input.DEPTH)));
        assertEquals(30e-6, request.at(Input.RADIUS, 30e-6).pocket().get(Parameter.DEPTH), 1e-18);
        assertEquals(15e-6, holding.at(Input.RADIUS, 30e-6).pocket().get(Parameter.DEPTH), 1e-18);
        assertEquals(3, holding.at(Input.LAMBDA, 3).pocket().get(Parameter.LAMBDA));
    }

    @Test
    void theSolverIsTheSessionsAndTheStateIgnoresTheView() {
        Session session = Session.INITIAL.with(Settings.MODEL, FlowModel.CLEAN).with(Settings.THERMAL, true);
        assertEquals(
                Solver.of(FlowModel.CLEAN).withThermal(true).withModes(6),
                request.withSession(session).solverFor(5));
        assertNotEquals(request.physicalState(), request.withSession(session).physicalState());
        assertEquals(
                request.physicalState(),
                SolveRequest.forFile(Session.INITIAL.with(Settings.SPEED, 3.0)).physicalState());
    }

    @Test
    void theCaptionLeavesOutWhatIsOffOrDecidedByHeat() {
        String plain = String.join(", ", request.description(input -> true));
        String full = String.join(
                ", ",
                request.withSession(Session.INITIAL
                                .with(Settings.THERMAL, true)
                                .with(Settings.RADIATION, true)
                                .with(Input.BULGE, 20))
                        .description(input -> input != Input.P));
        assertTrue(plain.matches("Stokes model, P = 20.55, .*κ = 1"), plain);
        assertTrue(full.matches("Stokes model, heat conduction in air, radiated sound, Oh[^κ]*θ = 20°"), full);
    }

    @Test
    void aVariedInputMovesOnlyWhatDependsOnIt() {
        assertEquals(
                List.of(Input.P, Input.PRESSURE),
                Input.chartable().stream()
                        .filter(request.unmovedBy(Input.P).negate())
                        .toList());
        assertEquals(
                List.of(Input.NECK_RATIO, Input.NECK),
                Input.chartable().stream()
                        .filter(request.unmovedBy(Input.NECK).negate())
                        .toList());
    }

    @Test
    void aCaptionAgainstTheRadiusGivesWhicheverOfLambdaAndTheDepthIsKept() {
        SolveRequest keeping = request.withSession(Session.INITIAL.with(Settings.RADIUS_KEEPS_DEPTH, true));
        assertTrue(request.description(request.unmovedBy(Input.RADIUS)).contains("λ = 1"));
        assertTrue(keeping.description(keeping.unmovedBy(Input.RADIUS)).contains(Input.DEPTH.equation(15e-6)));
    }
}
