package gaspocket.app.export;

import gaspocket.app.control.Controls;
import gaspocket.app.control.ValidatedField;
import gaspocket.io.AtomicFile;
import gaspocket.io.export.ExportFormat;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;

/** The file of an export, typed or browsed for. Its extension and the chosen format follow each other. */
final class ExportFileField extends VBox {
    private final Supplier<@Nullable ExportFormat> format;
    private final Consumer<ExportFormat> setFormat;
    private final Supplier<List<ExportFormat>> formats;
    /** With no handler of its own, Enter reaches the dialog's Save button. */
    private final ValidatedField entry = new ValidatedField(
            new TextField(), "export-file", "File", "Where to save; the extension picks the format", this::accept);

    private Path path = Path.of(System.getProperty("user.home"), "figure.png");
    private boolean named;
    /** The file that the user has agreed to replace. */
    private @Nullable Path agreed;

    ExportFileField(
            Supplier<@Nullable ExportFormat> format,
            Consumer<ExportFormat> setFormat,
            Supplier<List<ExportFormat>> formats) {
        this.format = format;
        this.setFormat = setFormat;
        this.formats = formats;
        HBox.setHgrow(entry.field(), Priority.ALWAYS);
        entry.field().getStyleClass().add("path");
        HBox row = new HBox(
                8, entry.field(), Controls.button("export-browse", "Browse…", "Choose the file", this::browse));
        getChildren().addAll(new Label("File"), row, entry.errorLabel());
        setSpacing(4);
    }

    /** Names the file after what it holds, unless the user has named it. */
    void suggest(String stem) {
        if (!named) {
            path = path.resolveSibling(stem + ".png");
        }
        followFormat();
    }

    /** Lets the next suggestion name the file again. It stays in its folder. */
    void forgetName() {
        named = false;
    }

    void followFormat() {
        ExportFormat chosen = format.get();
        String name = String.valueOf(path.getFileName());
        if (chosen != null && !name.toLowerCase(Locale.ROOT).endsWith(chosen.extension())) {
            path = path.resolveSibling(name.substring(0, name.lastIndexOf('.')) + chosen.extension());
        }
        entry.show(path.toString());
    }

    Path path() {
        return path;
    }

    /**
     * The first of some files that writing would replace, and that the system's dialog has not already asked about. The user's
     * consent holds for one save only.
     */
    Optional<Path> firstToConfirm(List<Path> files) {
        Optional<Path> first = files.stream()
                .filter(file -> Files.isRegularFile(file) && !file.equals(agreed))
                .findFirst();
        agreed = null;
        return first;
    }

    void refuse(String sentence) {
        entry.showError(sentence);
    }

    private void accept(String text) {
        String home = System.getProperty("user.home");
        Path typed = Path.of(home).resolve(AtomicFile.path(text.strip().replaceFirst("^~[/\\\\]", "")));
        if (!String.valueOf(typed.getFileName()).matches(".*\\.\\p{Alpha}\\p{Alnum}{1,3}")
                && !Files.isDirectory(typed)) {
            typed = Path.of(typed + Objects.requireNonNull(format.get()).extension());
        }
        ExportFormat chosen = ExportFormat.of(typed, formats.get());
        path = typed;
        named = true;
        setFormat.accept(chosen);
        entry.show(path.toString());
    }

    private void browse() {
        FileChooser chooser = new FileChooser();
        chooser.setTitle("Export to");
        Path folder = path.getParent();
        chooser.setInitialDirectory(folder != null && Files.isDirectory(folder) ? folder.toFile() : null);
        chooser.setInitialFileName(String.valueOf(path.getFileName()));
        File chosen = chooser.showSaveDialog(getScene().getWindow());
        if (chosen != null && entry.attempt(() -> accept(chosen.getPath())) && chosen.exists()) {
            agreed = chosen.toPath();
        }
    }
}
