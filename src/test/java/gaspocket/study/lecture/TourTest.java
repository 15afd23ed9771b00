package gaspocket.study.lecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.figure.Drawing;
import gaspocket.physics.Mode;
import gaspocket.rules.Input;
import gaspocket.study.result.Drive;
import gaspocket.study.result.SampledShape;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.LectureScene;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every number in a caption is checked, and a new one fails until it is. */
class TourTest {
    private static final List<LectureScene> SCENES = Tour.session().get(Settings.SCENES);

    private static Mode mode(Session session) {
        return SolveRequest.forFile(session).solver().mode(session.pocket(), 0);
    }

    private static Optional<Complex> plateau(Session session) {
        return SolveRequest.forFile(session).solver().curve(session.pocket(), 0).plateau();
    }

    private static double plateauHertz(int mode) {
        Session session = state(3);
        return SolveRequest.forFile(session)
                        .solver()
                        .curve(session.pocket(), mode)
                        .plateau()
                        .orElseThrow()
                        .getImaginary()
                * Drive.hertzPerOmega(session.pocket());
    }

    private static double shareOfPlateau(int mode, double p) {
        Session session = state(3).with(Input.P, p);
        return SolveRequest.forFile(session)
                        .solver()
                        .mode(session.pocket(), mode)
                        .frequency()
                / plateauHertz(mode);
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
                2, List.of(input(2, Input.RADIUS), rounded(mode(state(2)).frequency() / 1e3)),
                3, List.of("0", "5", rounded(plateauHertz(0) / 1e3), "200", "1", rounded(plateauHertz(1) / 1e3), "500"),
                4, List.of(input(4, Input.P)),
                5, List.of(input(5, Input.P)),
                6, List.of("30"),
                7,
                        List.of(
                                rounded(100 * mode(state(7).with(Input.P, 40)).gasShare()),
                                "0",
                                "40",
                                "1",
                                input(7, Input.P)),
                8, List.of(input(8, Input.P), Integer.toString(loudest), "0"),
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

    @ParameterizedTest
    @CsvSource({"0, 200", "1, 500"})
    void aModeComesWithinFivePerCentOfItsPlateauWhereTheCaptionSays(int mode, double p) {
        assertTrue(shareOfPlateau(mode, p) > 0.95 && shareOfPlateau(mode, 0.8 * p) < 0.95);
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
    void theBandByTheRimIsGoneBelow30() {
        assertEquals(1, SampledShape.of(mode(state(6))).nodes().size());
        assertEquals(
                0, SampledShape.of(mode(state(6).with(Input.P, 30))).nodes().size());
    }

    @Test
    void theGasHoldsUnderOnePerCentAt10000() {
        assertTrue(mode(state(7).with(Input.P, 1e4)).gasShare() < 0.01);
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
    }

    @Test
    void noSceneIsRefusedOrStretched() {
        for (LectureScene scene : SCENES) {
            assertEquals(
                    List.of(),
                    Drawing.ofScene(SolveRequest.forScreen(scene.state()), scene.caption())
                            .warnings(),
                    scene.caption());
        }
    }
}
