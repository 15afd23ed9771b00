package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Sentences;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.physics.Solver;
import gaspocket.rules.Input;
import gaspocket.study.session.FollowedMode;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DriveTest {
    private static final Session RESPONSE = Session.INITIAL.with(Settings.TAB, Settings.Tab.RESPONSE);

    private static Drive drive(Session session) {
        return Drive.of(SolveRequest.forScreen(session));
    }

    @ParameterizedTest
    @ValueSource(doubles = {300e-9, 1e-3})
    void aSnappedDriveFollowsItsModeUntilItIsSet(double radius) {
        Session moved =
                RESPONSE.withDriveFollowing(FollowedMode.numbered(1), 3e5).with(Input.RADIUS, radius);
        Mode mode = Solver.of(FlowModel.STOKES).mode(moved.pocket(), 1);
        assertEquals(1, drive(moved).omega() / mode.omega(), 1e-4);
        assertEquals(1, drive(moved).tuned().get(Settings.DRIVE) / mode.frequency(), 1e-4);
        assertEquals(List.of(), drive(moved).remarks());
        assertEquals(7e4, drive(moved.with(Settings.DRIVE, 7e4)).tuned().get(Settings.DRIVE));
    }

    @Test
    void theLoudestModeIsFollowedFromOneNumberToTheNext() {
        Session stiff = RESPONSE.withDriveFollowing(FollowedMode.LOUDEST, 1).with(Input.P, 1000);
        assertEquals(
                1,
                drive(stiff).omega()
                        / Solver.of(FlowModel.STOKES).mode(stiff.pocket(), 2).omega(),
                1e-4);
    }

    @Test
    void aModeThatDoesNotRingLeavesTheDriveWhereItWasAndSaysWhy() {
        Drive drive =
                drive(RESPONSE.withDriveFollowing(FollowedMode.MODE_1, 1.16e5).with(Input.OH, 0.95));
        assertEquals(1.16e5, drive.tuned().get(Settings.DRIVE));
        assertEquals(
                List.of("The drive is at 116 kHz, and does not follow mode 1: mode 1 is overdamped at this Oh."),
                Sentences.of(drive.remarks()));
    }

    @ParameterizedTest
    @CsvSource({"300e-9, below", "1e-3, above"})
    void aDriveLeftOffTheChartIsAnnounced(double radius, String side) {
        assertTrue(Sentences.of(ResponseResult.solve(SolveRequest.forScreen(RESPONSE.with(Input.RADIUS, radius))))
                .contains("The drive, 100 kHz, lies " + side + " the chart."));
    }

    @Test
    void inAnArrayTheDriveFollowsThePitsInPhaseAndAFileOfAFreePatternIgnoresIt() {
        Session array = Session.forNewWindow().with(Settings.TAB, Settings.Tab.ARRAY);
        SolveRequest following = SolveRequest.forScreen(array.withDriveFollowing(FollowedMode.MODE_0, 1));
        double inPhase = following.arraySolver().mode(array.pocket(), 0).frequency();
        assertEquals(1, ArrayResult.solve(following).request().get(Settings.DRIVE) / inPhase, 1e-4);
        assertEquals(List.of(), Sentences.of(Completed.array(SolveRequest.forFile(array.with(Settings.DRIVE, 5e6)))));
    }
}
