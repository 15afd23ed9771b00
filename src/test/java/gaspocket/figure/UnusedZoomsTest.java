package gaspocket.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.Sentences;
import gaspocket.cli.Run;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.view.Hand;
import gaspocket.figure.view.Views;
import gaspocket.rules.Input;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnusedZoomsTest {
    private static final LectureScene SCENE = new LectureScene(
            "",
            Session.INITIAL.with(Settings.ENLARGED, PictureName.FREQUENCY),
            List.of(
                    new LectureScene.Zoom("P", 1, 100, false),
                    new LectureScene.Zoom("frequency", 0, 5e5, false),
                    new LectureScene.Zoom("frequency_hz", 0, 5e5, false)),
            false);
    private static final Session TALK = SCENE.shownIn(Session.INITIAL.with(Settings.SCENES, List.of(SCENE)));
    private static final List<String> WARNINGS = List.of(
            "Scene 1: the zoom of 'P' is left out, because its \"log\" must be true for that axis.",
            "Scene 1: the zoom of 'frequency' is left out, because its \"axis\" must be 'P' or 'frequency_hz'.");

    @Test
    void theWindowWarnsOnlyWhileItShowsTheScene() {
        Figure figure = Views.open(SolveRequest.forScreen(TALK), Hand.AWAY).whole();
        assertEquals(WARNINGS, Sentences.of(UnusedZooms.inWindow(TALK, figure)));
        assertEquals(List.of(), UnusedZooms.inWindow(TALK.with(Input.P, 3), figure));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "png", "html"})
    void everyExportNamesTheScene(String format, @TempDir Path folder) {
        Run run = Run.ofScenes(TALK, folder.resolve("a." + format));
        assertEquals(
                WARNINGS.stream().map(warning -> "Warning: " + warning).toList(),
                run.err().lines().toList());
    }
}
