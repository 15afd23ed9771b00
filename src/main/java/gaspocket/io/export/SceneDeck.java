package gaspocket.io.export;

import gaspocket.errors.InvalidInputException;
import gaspocket.io.AtomicFile;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The scenes of a session as slides: one PDF, or numbered PNGs. */
public final class SceneDeck {
    private static final List<ExportFormat> FORMATS = List.of(ExportFormat.PDF, ExportFormat.PNG);

    private final SolveRequest lecture;
    private final List<LectureScene> scenes;
    private final PageSize size;
    private final Path path;
    private final ExportFormat format;

    /** The extension of {@code path} picks the format. */
    public SceneDeck(SolveRequest lecture, PageSize size, Path path) {
        this.lecture = lecture;
        this.size = size;
        this.path = path;
        format = ExportFormat.of(path, FORMATS);
        scenes = lecture.get(Settings.SCENES);
        if (scenes.isEmpty()) {
            throw new InvalidInputException("This session has no scenes; keep some in the window's Lecture menu.");
        }
    }

    /** The files that it writes: deck.pdf, or deck-01.png and on. */
    public List<Path> files() {
        if (format == ExportFormat.PDF) {
            return List.of(path);
        }
        String name = String.valueOf(path.getFileName());
        int dot = name.length() - format.extension().length();
        return IntStream.rangeClosed(1, scenes.size())
                .mapToObj(n -> scenes.size() < 100
                        ? String.format(Locale.ROOT, "-%02d", n)
                        : String.format(Locale.ROOT, "-%03d", n))
                .map(number -> path.resolveSibling(name.substring(0, dot) + number + name.substring(dot)))
                .toList();
    }

    /** Writes each file whole or not at all, and returns the scenes' warnings. Interrupting the thread cancels it. */
    public List<String> write(DoubleConsumer progress) {
        List<String> warnings = new ArrayList<>();
        IntFunction<ExportPage> page = i -> {
            AtomicFile.stopIfCancelled();
            progress.accept((double) i / scenes.size());
            ExportPage made = ExportPage.ofScene(scenes.get(i), lecture, size);
            made.drawing().warnings().forEach(warning -> warnings.add("Scene " + (i + 1) + ": " + warning));
            return made;
        };
        if (format == ExportFormat.PDF) {
            AtomicFile.write(
                    path,
                    out -> PdfWriter.write(IntStream.range(0, scenes.size()).mapToObj(page), out));
        } else {
            List<Path> files = files();
            IntStream.range(0, scenes.size()).forEach(i -> format.write(page.apply(i), files.get(i), share -> {}));
        }
        progress.accept(1);
        return warnings;
    }
}
