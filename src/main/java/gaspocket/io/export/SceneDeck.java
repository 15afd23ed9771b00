package gaspocket.io.export;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.figure.handout.HandoutScene;
import gaspocket.io.AtomicFile;
import gaspocket.io.export.web.WebPage;
import gaspocket.study.lecture.Tour;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The scenes of a session as one PDF, numbered PNGs or a web page. */
public final class SceneDeck {
    /** What a lecturer needs to know about a web page. */
    public static final String SEND_A_LINK =
            "Put the page on a web server and send a link. A phone's preview of a file, and a course system such as Canvas, run no scripts and show only stills.";

    private final SolveRequest lecture;
    private final List<LectureScene> scenes;
    private final PageSize size;
    private final Path path;
    private final ExportFormat format;

    /** The extension of {@code path} picks the format. A web page fits any screen, so it takes no notice of {@code size}. */
    public SceneDeck(SolveRequest lecture, PageSize size, Path path) {
        this.lecture = lecture;
        this.size = size;
        this.path = path;
        format = FileExtension.require(path, ExportFormat.OF_SCENES);
        scenes = lecture.get(Settings.SCENES);
        if (scenes.isEmpty()) {
            throw new InvalidInputException("This session has no scenes; keep some in the window's Lecture menu.");
        }
    }

    public ExportFormat format() {
        return format;
    }

    /** The files that it writes: deck.pdf, deck.html, or deck-01.png and on. */
    public List<Path> files() {
        if (format != ExportFormat.PNG) {
            return List.of(path);
        }
        String extension = String.valueOf(path.getFileName()).substring(stem().length());
        return IntStream.rangeClosed(1, scenes.size())
                .mapToObj(n -> scenes.size() < 100
                        ? String.format(Locale.ROOT, "-%02d", n)
                        : String.format(Locale.ROOT, "-%03d", n))
                .map(number -> path.resolveSibling(stem() + number + extension))
                .toList();
    }

    private String stem() {
        String name = String.valueOf(path.getFileName());
        return name.substring(0, name.length() - FileExtension.of(format).length());
    }

    /** The name of a lecturer's file is the only name that their lecture has. */
    private String title() {
        return scenes.equals(Tour.session().get(Settings.SCENES)) || stem().isBlank() ? Tour.TITLE : stem();
    }

    /** Writes each file whole or not at all, and returns the scenes' warnings. Interrupting the thread cancels it. */
    public List<Reason> write(DoubleConsumer progress) {
        List<Reason> warnings = new ArrayList<>();
        IntFunction<ExportPage> slide = inTurn(
                scene -> ExportPage.ofScene(scene, lecture, size), ExportFormat.PDF::warnings, warnings, progress);
        IntFunction<HandoutScene> handout =
                inTurn(scene -> HandoutScene.of(scene, lecture), HandoutScene::warnings, warnings, progress);
        switch (format) {
            case PDF ->
                AtomicFile.write(
                        path,
                        out -> PdfWriter.write(
                                title(), IntStream.range(0, scenes.size()).mapToObj(slide), out));
            case PNG -> {
                List<Path> files = files();
                IntStream.range(0, scenes.size())
                        .forEach(i -> ExportFormat.PNG.write(slide.apply(i), files.get(i), share -> {}));
            }
            case HTML -> AtomicFile.write(path, out -> WebPage.write(title(), scenes.size(), handout, out));
            default -> throw new IllegalStateException("Scenes cannot be written as " + format);
        }
        progress.accept(1);
        return warnings;
    }

    /** Makes each scene when it is asked for by its place, and adds its warnings to a list. */
    private <T> IntFunction<T> inTurn(
            Function<LectureScene, T> make,
            Function<T, List<Reason>> warningsOf,
            List<Reason> warnings,
            DoubleConsumer progress) {
        return i -> {
            AtomicFile.stopIfCancelled();
            progress.accept((double) i / scenes.size());
            T made = make.apply(scenes.get(i));
            warningsOf.apply(made).forEach(warning -> warnings.add(Note.IN_SCENE.of(i + 1, warning)));
            return made;
        };
    }
}
