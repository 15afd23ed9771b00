package gaspocket.app;

import gaspocket.app.model.Documents;
import gaspocket.io.SessionFile;
import java.io.File;
import java.util.List;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.scene.control.MenuItem;
import javafx.stage.FileChooser;
import javafx.stage.Stage;

/** Asks for a session file with the system's dialog. */
record SessionChooser(Documents documents, Stage stage) {
    void open() {
        File file = chooser("Open a session").showOpenDialog(stage);
        if (file != null) {
            documents.open(file.getPath());
        }
    }

    void save() {
        FileChooser chooser = chooser("Save the session");
        chooser.setInitialFileName(latest().map(File::getName).orElse("pocket" + SessionFile.EXTENSION));
        File file = chooser.showSaveDialog(stage);
        if (file != null) {
            // The dialog asked about replacing the name as typed, so an extension is only added to make a new name.
            File extended = new File(file.getPath() + SessionFile.EXTENSION);
            documents.save((file.getName().contains(".") || extended.exists() ? file : extended).getPath());
        }
    }

    /** Keeps a menu's items equal to the recent files. */
    void listRecent(List<MenuItem> items) {
        Runnable refresh = () -> {
            items.clear();
            for (String name : documents.recent()) {
                MenuItem item = new MenuItem(name);
                item.setMnemonicParsing(false);
                item.setOnAction(event -> documents.open(name));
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
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter("Sessions", "*" + SessionFile.EXTENSION, "*.json"),
                        new FileChooser.ExtensionFilter("All files", "*"));
        latest().map(File::getParentFile).filter(File::isDirectory).ifPresent(chooser::setInitialDirectory);
        return chooser;
    }
}
