package gaspocket.study.lecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.figure.Drawing;
import gaspocket.figure.paint.Figure;
import gaspocket.physics.Mode;
import gaspocket.rules.Input;
import gaspocket.study.result.Drive;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.sampling.MovedVolume;
import gaspocket.study.sampling.SampledShape;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.MapInputs;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

/** Every number in a caption is checked, and a new one fails until it is. */
class TourTest {
    private static final List<LectureScene> SCENES = Tour.session().get(Settings.SCENES);

    private static Mode mode(Session session) {
        return SolveRequest.forFile(session).solver().mode(session.pocket(), 0);
    }

    private static Optional<Complex> plateau(Session session) {
        return SolveRequest.forFile(session).solver().curve(session.pocket(), 0).plateau();
    }

    private static double plateauHertz() {
        Session session = state(3);
        return plateau(session).orElseThrow().getImaginary() * Drive.hertzPerOmega(session.pocket());
    }

    private static double volumeShare(Session session) {
        return new MovedVolume(SampledShape.of(mode(session))).share();
    }

    private static Session state(int number) {
        return SCENES.get(number - 1).state();
    }

    private static String rounded(double value) {
        return Long.toString(Math.round(value));
    }

    private static String input(int scene, Input input) {
        return Numbers.brief(
                input.shownUnit().count(Session.of(state(scene).pocket()).get(input)));
    }

    @Test
    void theCaptionsStateTheSolversNumbersAndNoOthers() {
        int loudest = SolveRequest.forFile(state(8))
                .solver()
                .loudest(state(8).pocket())
                .orElseThrow()
                .number();
        Map<Integer, List<String>> stated = Map.of(
                2, List.of(rounded(mode(state(2)).frequency() / 1e3), "10000"),
                3, List.of(rounded(plateauHertz() / 1e3)),
                5, List.of(input(5, Input.P)),
                6, List.of(input(6, Input.P)),
                8, List.of(input(8, Input.P), Integer.toString(loudest)),
                10, List.of(input(10, Input.OH), "0"));
        for (int number = 1; number <= SCENES.size(); number++) {
            List<String> written = Pattern.compile("\\d+(\\.\\d+)?")
                    .matcher(SCENES.get(number - 1).caption())
                    .results()
                    .map(MatchResult::group)
                    .toList();
            assertEquals(stated.getOrDefault(number, List.of()), written, "scene " + number);
        }
    }

    @Test
    void theSceneThatAsksForAPredictionDoesNotShowTheAnswer() {
        Figure slide =
                Drawing.ofScene(SolveRequest.forFile(state(2)), SCENES.get(1)).figure();
        assertTrue(SCENES.get(1).caption().contains("?"));
        assertFalse(slide.description().contains("plateau"), slide.description());
        assertTrue(slide.data(Map.of()).stream().allMatch(point -> point.x() <= state(2).get(Input.P)));
    }

    @Test
    void theTourIsNoLongerThanTenMinutes() {
        assertTrue(SCENES.size() <= 11);
        assertTrue(SCENES.stream().mapToInt(scene -> scene.caption().length()).sum() <= 1950);
    }

    @Test
    void noCaptionNeedsTheWindowsControlsOrItsLayout() {
        for (LectureScene scene : SCENES) {
            assertFalse(
                    scene.caption().matches("(?i).*\\b(drag|click|mouse|program|slider|watch|left|right)\\b.*"),
                    scene.caption());
        }
    }

    @Test
    void theFourthSceneShowsTheRingThatKeepsTheVolumeAndASoftGasHasNone() {
        assertEquals(1, SampledShape.of(mode(state(4))).nodes().size());
        assertTrue(volumeShare(state(4)) < 0.01);
        assertEquals(
                0, SampledShape.of(mode(state(4).with(Input.P, 30))).nodes().size());
    }

    @Test
    void theLoudestModeStillSqueezesTheGasAndTheLowestSparesIt() {
        List<Mode> modes = SolveRequest.forFile(state(8)).solver().modes(state(8).pocket());
        assertTrue(modes.get(2).gasShare() > 0.2 && modes.get(0).gasShare() < 0.05);
    }

    @Test
    void theViscousSceneHasLostThePlateauAndKeepsSqueezingTheGas() {
        assertTrue(plateau(state(10)).isEmpty());
        assertTrue(mode(state(10).with(Input.P, 1e4)).gasShare() > 0.9);
        assertTrue(volumeShare(state(10)) > 0.8);
        assertEquals(new MapInputs(Input.P, Input.OH), MapInputs.of(state(10)));
        assertTrue(volumeShare(state(10).with(Input.OH, 0.03).with(Input.P, 3000)) < 0.05);
    }

    @Test
    void noSceneIsRefusedOrStretched() {
        for (LectureScene scene : SCENES) {
            assertEquals(
                    List.of(),
                    Drawing.ofScene(SolveRequest.forScreen(scene.state()), scene)
                            .warnings(),
                    scene.caption());
        }
    }
}
