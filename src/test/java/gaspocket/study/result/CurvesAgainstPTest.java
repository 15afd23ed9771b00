package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import gaspocket.Sentences;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import gaspocket.rules.Input;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class CurvesAgainstPTest {
    private static CurvesAgainstP of(SolveRequest request) {
        return CurvesAgainstP.solve(request, ModeCurves.Role.CHOSEN, "name", ChartAxis.of(request));
    }

    @Test
    void aFileGetsTheSolversOwnValuesAndTheScreenNearlyThose() {
        Mode mode = Solver.of(FlowModel.STOKES).mode(Pocket.DEFAULT.with(Parameter.P, 77), 1);
        assertEquals(
                Reference.zeta(mode),
                of(SolveRequest.forFile(Session.INITIAL)).at(1, 77, false).orElseThrow());
        CurvesAgainstP screen = of(SolveRequest.forScreen(Session.INITIAL));
        Reference.assertRelative(Reference.zeta(mode), screen.at(1, 77, false).orElseThrow(), 1e-3);
        assertEquals(mode.gasShare(), screen.gasShare(1, 77).orElseThrow(), 5e-3);
        double[] solved = screen.curves().get(1).solvedPoints();
        assertEquals(2 * solved.length - 1, screen.points(1).length);
        assertArrayEquals(
                new double[] {solved[1], (solved[1] + solved[2]) / 2, solved[2]},
                Arrays.copyOfRange(screen.points(1), 2, 5));
    }

    @Test
    void movingPLeavesTheCurvesEqual() {
        SolveRequest request = SolveRequest.forScreen(Session.INITIAL);
        assertEquals(of(request), of(request.at(Input.P, 500)));
        assertEquals(of(request).hashCode(), of(request.at(Input.P, 500)).hashCode());
        assertNotEquals(of(request), of(request.at(Input.OH, 0.1)));
    }

    @Test
    void aSolvedPointOutlastsAMoveOfPButNoChangeOfThePhysics() {
        SolveRequest request = SolveRequest.forFile(Session.INITIAL);
        Complex first = of(request).at(1, 77, false).orElseThrow();
        assertSame(first, of(request.at(Input.P, 500)).at(1, 77, false).orElseThrow());
        assertNotEquals(first, of(request).at(0, 77, false).orElseThrow());
        for (Session other : List.of(
                Session.INITIAL.with(Input.OH, 0.1),
                Session.INITIAL.with(Settings.THERMAL, true),
                Session.INITIAL.with(Settings.MODEL, FlowModel.POTENTIAL))) {
            assertEquals(
                    of(SolveRequest.forFile(other)).at(1, 77, false),
                    of(request.withSession(other)).at(1, 77, false));
        }
    }

    @Test
    void anOverdampedStretchIsAnnouncedOnScreenAsInAFile() {
        Session thick = Session.INITIAL.with(Input.OH, 0.9);
        for (SolveRequest request : List.of(SolveRequest.forScreen(thick), SolveRequest.forFile(thick))) {
            assertEquals(Optional.empty(), of(request).at(1, 1, false));
            String said =
                    Sentences.of(ModesResult.solve(request).remarksOnCharts()).get(0);
            assertTrue(said.matches("Values are missing between P = 1 and .*overdamped there."), said);
        }
    }
}
