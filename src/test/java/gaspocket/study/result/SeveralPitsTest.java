package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import gaspocket.Sentences;
import gaspocket.errors.Caution;
import gaspocket.errors.Refusal;
import gaspocket.figure.FigureName;
import gaspocket.physics.FlowModel;
import gaspocket.rules.Input;
import gaspocket.study.sampling.DrivenMotion;
import gaspocket.study.session.PinnedCurves;
import gaspocket.study.session.Pits;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class SeveralPitsTest {
    private static final Session MIXER = new Pits(
                    Session.INITIAL.with(Settings.TAB, Settings.Tab.RESPONSE).with(Settings.DRIVE, 8e4))
            .withPins(List.of(pin(22e-6), pin(32e-6)));
    private static final Session WALL = new Pits(MIXER).withPitch(110e-6);

    private static PinnedCurves pin(double radius) {
        return PinnedCurves.of(Session.INITIAL.with(Input.RADIUS, radius));
    }

    private static ResponseResult solved(Session session) {
        return ResponseResult.solve(SolveRequest.forScreen(session));
    }

    @Test
    void theRankingIsOfTheCentresInMetres() {
        Ranking ranking = solved(MIXER).ranking().orElseThrow();
        assertEquals(
                List.of("22 µm pit", "32 µm pit"),
                List.of(ranking.first().name(), ranking.second().name()));
        // The two amplitudes are those of the reference table.
        assertEquals(3.324534 / 2.270143, ranking.ratio(), 1e-4);
        assertEquals(Optional.empty(), solved(Session.INITIAL).ranking());
    }

    @Test
    void theCurvesOfAWallPassThroughItsSolvedMotion() {
        ResponseResult result = solved(WALL);
        for (PitResponse pit : result.pits()) {
            double[] omegas = pit.curve().omegas();
            double omega = omegas[omegas.length / 2];
            Session tuned = WALL.with(
                    Settings.DRIVE, omega * Drive.hertzPerOmega(pit.request().pocket()));
            Reference.assertRelative(
                    solved(tuned)
                            .pits()
                            .get(pit.pit().place())
                            .motion()
                            .centre()
                            .orThrow(),
                    pit.curve().drawnAt(omega, false),
                    1e-3);
        }
        assertEquals(List.of(), result.remarksOnCharts());
    }

    @Test
    void aSwapChangesNoMotionAndSolvesNoCurveAgain() {
        for (Session session : List.of(MIXER, WALL)) {
            SolveRequest request = SolveRequest.forScreen(session);
            ResponseResult before = ResponseResult.solve(request);
            ResponseResult after = ResponseResult.solve(request.withSession(new Pits(session).withUnderSliders(2)));
            assertEquals("32 µm pit", after.own().name());
            for (int place = 0; place < 3; place++) {
                assertEquals(
                        before.pits().get(place).driven(),
                        after.pits().get(place).driven());
                assertSame(
                        before.pits().get(place).curve(),
                        after.pits().get(place).curve());
            }
        }
    }

    @Test
    void theChartTakesInEveryPitsResonance() {
        ResponseResult result = solved(new Pits(MIXER).withPins(List.of(pin(1e-6), pin(300e-6))));
        for (PitResponse pit : result.pits()) {
            assertTrue(
                    result.range()
                            .holds(pit.curve().loudest().orThrow().omega()
                                    * pit.omegaIn(result.request().pocket())),
                    pit.name());
        }
    }

    @Test
    void aPinsJetIsSolvedAtRestAndReadFromItsCurveDuringADrag() {
        SolveRequest request = SolveRequest.forScreen(FigureName.JET.shownIn(WALL));
        assertEquals(Optional.empty(), StreamingResult.solve(request).ranking());
        StreamingResult atRest = Completed.streaming(request);
        StreamingResult inADrag = StreamingResult.solve(request);
        for (PitResponse pit : atRest.motion().pits()) {
            double direct = pit.speedScale()
                    * pit.pit().streaming(Drive.omega(pit.request().session())).jet();
            assertEquals(direct, atRest.jetAtDrive(pit));
            assertEquals(
                    1,
                    Math.abs(inADrag.jetAtDrive(
                                    inADrag.motion().pits().get(pit.pit().place()))
                            / direct),
                    0.06,
                    pit.name());
        }
        assertEquals("22 µm pit", atRest.ranking().orElseThrow().first().name());
    }

    @Test
    void aSoundThatIsTooLoudForAPinAloneIsWarnedOfInBothViews() {
        Session tuned = MIXER.with(Settings.DRIVE, 49e3);
        Predicate<Solved> warns = result -> result.remarks().stream()
                .anyMatch(remark -> remark.reason().kind() instanceof Caution caution && caution.namesSoundPressure());
        assertFalse(warns.test(solved(new Pits(tuned).withPins(List.of()))));
        assertTrue(warns.test(solved(tuned)));
        assertTrue(warns.test(StreamingResult.solve(SolveRequest.forScreen(FigureName.JET.shownIn(tuned)))
                .refined()
                .refined()));
    }

    @Test
    void aPinThatIsNotResolvedAtTheDriveStopsTheComparisonAndSaysWhy() {
        Session session = new Pits(MIXER).withPins(List.of(pin(200e-6)));
        StreamingResult result = StreamingResult.solve(SolveRequest.forScreen(FigureName.JET.shownIn(session)))
                .refined();
        assertEquals(Optional.empty(), result.ranking());
        assertTrue(Sentences.of(result).stream()
                .anyMatch(note -> note.startsWith("“200 µm pit” has no answer at this drive: streaming is resolved")));
    }

    @Test
    void aPinWithNoStreamingIsLeftOutWithItsReason() {
        Session session = new Pits(MIXER)
                .withPins(List.of(PinnedCurves.of(Session.INITIAL.with(Settings.MODEL, FlowModel.POTENTIAL))));
        StreamingResult result = StreamingResult.solve(SolveRequest.forScreen(FigureName.JET.shownIn(session)));
        assertEquals(List.of(), result.motion().pins());
        assertTrue(Sentences.of(result).stream()
                .anyMatch(note -> note.contains("15 µm pit, Potential") && note.contains("no streaming")));
    }

    @Test
    void aVolumeThatConvergedForOnePitAloneIsNotTakenForAWalls() {
        Session wall = new Pits(MIXER.with(Input.BULGE, 90).with(Input.OH, 1e-3)).withPins(List.of());
        wall = new Pits(new Pits(wall).withPocketPinned()).withPitch(1e-4);
        CoupledPits coupled = CoupledPits.of(SolveRequest.forFile(wall)).get(0);
        double omega = DoubleStream.iterate(60, each -> each < 400, each -> each + 20)
                .filter(each -> CoupledPits.alone(coupled.pits().get(0))
                        .responses(each)
                        .get(0)
                        .refusal()
                        .flatMap(Refusal::convergedVolume)
                        .isPresent())
                .findFirst()
                .orElseThrow();
        assertTrue(DrivenMotion.of(coupled.responses(omega).get(1))
                .volume()
                .value()
                .isEmpty());
    }
}
