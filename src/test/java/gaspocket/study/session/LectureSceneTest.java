package gaspocket.study.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.errors.InvalidInputException;
import gaspocket.io.session.SessionFile;
import gaspocket.rules.Input;
import gaspocket.study.fit.ExampleSweep;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LectureSceneTest {
    private static final Session MEASURED = ExampleSweep.example().shownIn(Session.INITIAL);

    @Test
    void aSceneLeavesTheMeasurementToTheSession() {
        LectureScene scene = new LectureScene("", MEASURED.with(Input.P, 7));
        assertEquals(Measurement.NONE, scene.state().get(Settings.MEASUREMENT));
        assertEquals(MEASURED.with(Input.P, 7), scene.shownIn(MEASURED));
    }

    @Test
    void theLargestLectureSurvivesItsData() {
        Session pinned =
                Session.forNewWindow().with(Settings.PINS, Collections.nCopies(4, PinnedCurves.of(Session.INITIAL)));
        List<LectureScene> scenes = IntStream.range(0, LectureScene.MAX_COUNT)
                .mapToObj(i -> new LectureScene(
                        "\"é\" <" + i + ">",
                        pinned.with(Input.RADIUS, 1e-6 * (i + 1)),
                        List.of(new LectureScene.Zoom("P", 2, 30, true)),
                        i % 2 == 0))
                .toList();
        Session session = Session.INITIAL.with(Settings.SCENES, scenes);
        assertEquals(session, Session.fromData(session.toData()));
        assertTrue(SessionFile.toText(session).length() < 1_000_000);
    }

    @Test
    void aLongCaptionAZoomThatFallsAndScenesWithinAreRefused() {
        assertThrows(InvalidInputException.class, () -> new LectureScene("x".repeat(601), Session.INITIAL));
        assertThrows(InvalidInputException.class, () -> new LectureScene.Zoom("P", 3, 2, false));
        assertThrows(
                InvalidInputException.class,
                () -> Session.fromData(Map.of("scenes", List.of(Map.of("state", Map.of("scenes", List.of()))))));
    }

    @Test
    void aCaptionHasSixHundredCharactersAndLineBreaksOfAnyKind() {
        assertEquals("(a)\n(b)\n\n(c)", new LectureScene("(a)\r\n(b)\n\r(c)\n", Session.INITIAL).caption());
        assertEquals(
                1200,
                new LectureScene("𠮷".repeat(600), Session.INITIAL).caption().length());
    }

    @Test
    void aRefusalNamesTheScene() {
        Map<String, Object> data = Map.of("scenes", List.of(Map.of(), Map.of("caption", "x".repeat(601))));
        assertEquals(
                "Scene 2: a caption holds at most 600 characters, not 601.",
                assertThrows(InvalidInputException.class, () -> Session.fromData(data))
                        .getMessage());
    }
}
