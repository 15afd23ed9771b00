package gaspocket.app.command;

import gaspocket.app.control.DialogOverlay;
import gaspocket.app.model.WindowContext;
import gaspocket.figure.FigureName;
import gaspocket.io.AtomicFile;
import gaspocket.io.export.FileExtension;
import gaspocket.io.export.PagePreset;
import gaspocket.io.export.SceneDeck;
import gaspocket.study.result.SolveRequest;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.stage.FileChooser;
import javafx.stage.Stage;

/** Asks where the scenes are to go, and writes them in the background. */
record SceneExport(WindowContext context, Stage stage, DialogOverlay overlay) {
    private static final List<SceneDeck.Format> FORMATS = List.of(SceneDeck.Format.values());

    /** The sidebar has room for this many. */
    private static final int MOST_WARNINGS = 2;

    void choose() {
        FileChooser chooser = FileDialogsAndDrops.chooserNearLatest(context.documents(), "Export the scenes");
        FORMATS.forEach(format -> chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(label(format), "*" + FileExtension.of(format))));
        chooser.setInitialFileName("lecture");
        File typed = chooser.showSaveDialog(stage);
        if (typed != null) {
            int chosen = Math.max(0, chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter()));
            context.messages().attempt(() -> exportAs(typed, FORMATS.get(chosen)));
        }
    }

    /** Each scene shows its own warnings again when it is opened. */
    static List<String> shortened(List<String> warnings) {
        int more = warnings.size() - MOST_WARNINGS;
        return more <= 1
                ? warnings
                : Stream.concat(
                                warnings.stream().limit(MOST_WARNINGS),
                                Stream.of("There are " + more + " more warnings in the scenes."))
                        .toList();
    }

    private static String label(SceneDeck.Format format) {
        return switch (format) {
            case PDF -> "One PDF";
            case PNG -> "A numbered PNG for each scene";
            case HTML -> "A web page with live sliders";
        };
    }

    /** The system's dialog has asked about the name as typed, but not about that name with a number or an extension added. */
    private void exportAs(File typed, SceneDeck.Format chosen) {
        String name = typed.getPath()
                + (FileExtension.find(typed.getPath(), FORMATS).isPresent() ? "" : FileExtension.of(chosen));
        SceneDeck deck = new SceneDeck(
                SolveRequest.forFile(context.editor().session()),
                PagePreset.SLIDE.size(FigureName.MODES),
                AtomicFile.path(name));
        List<Path> files = deck.files();
        String saved = "Saved " + files.get(0)
                + (files.size() > 1 ? " to " + files.get(files.size() - 1).getFileName() : "");
        Runnable write = () -> context.job()
                .start(
                        "Writing the scenes",
                        progress -> {
                            List<String> warnings = deck.write(progress);
                            return () -> context.messages().showOutcome(saved, shortened(warnings));
                        },
                        context.messages()::showError);
        files.stream()
                .filter(file -> Files.exists(file) && !file.toFile().equals(typed))
                .findFirst()
                .ifPresentOrElse(file -> overlay.askToReplace(String.valueOf(file.getFileName()), write), write);
    }
}
