package gaspocket.app.command;

import gaspocket.app.control.DialogOverlay;
import gaspocket.app.model.SessionDocuments;
import gaspocket.io.OperatingSystem;
import gaspocket.io.session.SessionFile;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.scene.Scene;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.stage.FileChooser;
import javafx.stage.Stage;

/** The ways of choosing a file: the system's dialogs, the recent list and a drop. */
public record FileDialogsAndDrops(
        SessionDocuments documents, Stage stage, DialogOverlay overlay, CommandDispatcher dispatcher) {
    /** The file that the user picks among sessions or, if asked, among tables. */
    Optional<File> choose(boolean table) {
        FileChooser chooser = chooser(table ? "Open a measurement" : "Open a session");
        if (table) {
            chooser.getExtensionFilters()
                    .set(
                            0,
                            new FileChooser.ExtensionFilter(
                                    "Tables",
                                    Stream.of(
                                                    "csv", "txt", "tsv", "dat", "dta", "lvm", "xlsx", "uff", "unv",
                                                    "s1p", "s2p", "ts")
                                            .flatMap(name ->
                                                    Stream.of("*." + name, "*." + name.toUpperCase(Locale.ROOT)))
                                            .toList()));
        }
        return Optional.ofNullable(chooser.showOpenDialog(stage));
    }

    /** Asks where to save the session. {@code saved} does not run if the user cancels or the file cannot be written. */
    public void save(Runnable saved) {
        FileChooser chooser = chooserNearLatest(documents, "Save the session");
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("Sessions", "*" + SessionFile.EXTENSION));
        chooser.setInitialFileName(SessionFile.withExtension(
                latest().map(File::getName).orElse("pocket").replaceFirst("(?i)\\.png$", "")));
        File file = chooser.showSaveDialog(stage);
        if (file != null) {
            saveAs(file, saved);
        }
    }

    /** The dialog has asked about replacing the name as typed, but not that name with the extension added. */
    public void saveAs(File typed, Runnable saved) {
        File file = new File(SessionFile.withExtension(typed.getPath()));
        if (file.exists() && !file.equals(typed)) {
            overlay.askToReplace(file.getName(), () -> documents.save(file.getPath(), saved));
        } else {
            documents.save(file.getPath(), saved);
        }
    }

    void acceptDrops(Scene scene, Consumer<Clipboard> take) {
        scene.addEventFilter(DragEvent.DRAG_OVER, event -> {
            if (event.getDragboard().hasFiles() || event.getDragboard().hasString()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.addEventFilter(DragEvent.DRAG_DROPPED, event -> {
            if (event.getDragboard().hasFiles() || event.getDragboard().hasString()) {
                overlay.closeAll();
                dispatcher.guarded(() -> take.accept(event.getDragboard())).run();
                event.setDropCompleted(true);
                event.consume();
            }
        });
    }

    /** GTK matches patterns by case, and on Linux "*.*" would hide a name with no dot. */
    public static List<FileChooser.ExtensionFilter> filters(OperatingSystem system) {
        return List.of(
                new FileChooser.ExtensionFilter(
                        "Sessions and exported pictures",
                        "*" + SessionFile.EXTENSION,
                        "*" + SessionFile.EXTENSION.toUpperCase(Locale.ROOT),
                        "*.json",
                        "*.png"),
                new FileChooser.ExtensionFilter("All files", system == OperatingSystem.LINUX ? "*" : "*.*"));
    }

    /** Keeps a menu's items equal to the recent files. */
    public void listRecent(List<MenuItem> items) {
        Runnable refresh = () -> {
            items.clear();
            for (String name : documents.recent()) {
                MenuItem item = new MenuItem(name);
                item.setMnemonicParsing(false);
                item.setOnAction(
                        event -> dispatcher.guarded(() -> documents.open(name)).run());
                items.add(item);
            }
            if (items.isEmpty()) {
                MenuItem none = new MenuItem("No recent sessions");
                none.setDisable(true);
                items.add(none);
            }
        };
        refresh.run();
        documents.recent().addListener((InvalidationListener) changed -> refresh.run());
    }

    private Optional<File> latest() {
        return documents.recent().stream().findFirst().map(File::new);
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = chooserNearLatest(documents, title);
        chooser.getExtensionFilters().addAll(filters(OperatingSystem.current()));
        return chooser;
    }

    /** A system dialog that opens in the folder of the latest session, or else at home. Left to itself, that of Windows opens at the list of drives. */
    private static FileChooser chooserNearLatest(SessionDocuments documents, String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        documents.recent().stream()
                .findFirst()
                .map(File::new)
                .map(File::getParentFile)
                .filter(File::isDirectory)
                .or(() -> Optional.of(new File(System.getProperty("user.home"))).filter(File::isDirectory))
                .ifPresent(chooser::setInitialDirectory);
        return chooser;
    }
}
