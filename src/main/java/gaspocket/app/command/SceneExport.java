package gaspocket.app.command;

import gaspocket.app.control.DialogOverlay;
import gaspocket.app.model.WindowContext;
import gaspocket.figure.FigureName;
import gaspocket.io.AtomicFile;
import gaspocket.io.export.PagePreset;
import gaspocket.io.export.SceneDeck;
import gaspocket.study.result.SolveRequest;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.stage.FileChooser;
import javafx.stage.Stage;

/** Asks where the scenes are to go, and writes them in the background. */
record SceneExport(WindowContext context, Stage stage, DialogOverlay overlay) {
    void choose() {
        FileChooser chooser = FileDialogsAndDrops.chooserNearLatest(context.documents(), "Export the scenes");
        FileChooser.ExtensionFilter png = new FileChooser.ExtensionFilter("A numbered PNG for each scene", "*.png");
        chooser.getExtensionFilters().addAll(new FileChooser.ExtensionFilter("One PDF", "*.pdf"), png);
        chooser.setInitialFileName("lecture");
        File typed = chooser.showSaveDialog(stage);
        if (typed != null) {
            context.messages()
                    .attempt(() -> exportAs(typed, png.equals(chooser.getSelectedExtensionFilter()) ? ".png" : ".pdf"));
        }
    }

    /** The system's dialog has asked about the name as typed, but not about that name with a number or an extension added. */
    private void exportAs(File typed, String extension) {
        String name = typed.getPath().matches("(?is).*\\.(pdf|png)") ? typed.getPath() : typed.getPath() + extension;
        SceneDeck deck = new SceneDeck(
                SolveRequest.forFile(context.editor().session()),
                PagePreset.SLIDE.size(FigureName.MODES),
                AtomicFile.path(name));
        List<Path> files = deck.files();
        Runnable write = () -> context.job()
                .start(
                        "Writing the scenes",
                        progress -> {
                            deck.write(progress);
                            return () -> context.messages()
                                    .showInfo("Saved " + files.get(0)
                                            + (files.size() > 1
                                                    ? " to "
                                                            + files.get(files.size() - 1)
                                                                    .getFileName()
                                                    : ""));
                        },
                        context.messages()::showError);
        files.stream()
                .filter(file -> Files.exists(file) && !file.toFile().equals(typed))
                .findFirst()
                .ifPresentOrElse(file -> overlay.askToReplace(String.valueOf(file.getFileName()), write), write);
    }
}
