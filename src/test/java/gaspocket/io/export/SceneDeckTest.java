package gaspocket.io.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.figure.FigureName;
import gaspocket.figure.paint.Figure.DataPoint;
import gaspocket.study.lecture.Tour;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SceneDeckTest {
    @TempDir
    Path folder;

    @Test
    void aWebPageReportsItsProgressAndACancelledOneLeavesTheOldFile() throws IOException {
        Path page = Files.writeString(folder.resolve("lecture.html"), "old");
        SceneDeck deck =
                new SceneDeck(SolveRequest.forFile(Tour.session()), PagePreset.SLIDE.size(FigureName.MODES), page);
        List<Double> shares = new ArrayList<>();
        assertThrows(
                CancellationException.class,
                () -> deck.write(share -> {
                    shares.add(share);
                    if (share > 0) {
                        Thread.currentThread().interrupt();
                    }
                }));
        assertTrue(Thread.interrupted());
        assertEquals(List.of(0.0, 1.0 / Tour.session().get(Settings.SCENES).size()), shares);
        assertEquals("old", Files.readString(page));
        assertEquals(1, folder.toFile().list().length);
    }

    @Test
    void theSlideOfATraceThatItsSweepDrawsHasTheFinishedCurves() {
        LectureScene asking = new LectureScene("", Session.INITIAL.withTrace(true));
        Function<LectureScene, List<DataPoint>> drawn =
                scene -> ExportPage.ofScene(scene, SolveRequest.forFile(Session.INITIAL), new PageSize(640, 360, 96))
                        .figure()
                        .data(Map.of());
        List<DataPoint> whole = drawn.apply(new LectureScene("", Session.INITIAL));
        assertEquals(whole, drawn.apply(asking.withSweep(true)));
        assertNotEquals(whole, drawn.apply(asking));
    }
}
