package gaspocket.figure;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.Note;
import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.study.result.Remark;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The warnings for a scene's zooms that fit none of its axes. This can happen when a zoom was typed into a session
 * file.
 */
public final class UnusedZooms {
    private UnusedZooms() {}

    /** For the figure that a scene shows. */
    public static List<Remark> of(LectureScene scene, Figure figure) {
        List<Axis> axes = Chart.axesOf(figure);
        return Remark.warnings(scene.zooms().stream()
                .flatMap(zoom ->
                        reasonAgainst(zoom, axes)
                                .map(reason -> Note.ZOOM_LEFT_OUT.of(ErrorPhrases.quote(zoom.axis()), reason))
                                .stream())
                .toList());
    }

    /** For the window, while it shows a scene as that was kept. Two scenes may differ only in their zooms, so each is named. */
    public static List<Remark> inWindow(Session session, Figure figure) {
        List<LectureScene> scenes = session.get(Settings.SCENES);
        return Remark.warnings(IntStream.range(0, scenes.size())
                .filter(i -> !scenes.get(i).zooms().isEmpty()
                        && scenes.get(i).shownIn(session).equals(session))
                .boxed()
                .flatMap(
                        i -> of(scenes.get(i), figure).stream().map(remark -> Note.IN_SCENE.of(i + 1, remark.reason())))
                .toList());
    }

    private static Optional<String> reasonAgainst(LectureScene.Zoom zoom, List<Axis> axes) {
        Optional<Axis> named =
                axes.stream().filter(axis -> axis.id().equals(zoom.axis())).findFirst();
        if (named.isPresent()) {
            return named.filter(axis -> !axis.takes(new AxisRange(zoom.min(), zoom.max(), zoom.log())))
                    .map(axis -> "its \"log\" must be " + axis.natural().log() + " for that axis");
        }
        List<String> ids =
                axes.stream().map(axis -> ErrorPhrases.quote(axis.id())).toList();
        return Optional.of(
                ids.isEmpty() ? "the scene has no chart" : "its \"axis\" must be " + ErrorPhrases.either(ids));
    }
}
