package gaspocket.app.model;

import gaspocket.io.Preferences;
import gaspocket.io.SessionFile;
import gaspocket.io.WholeFile;
import gaspocket.study.Session;
import java.nio.file.Path;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Opening and saving sessions, and the list of recent ones. A file that is refused changes nothing. */
public final class Documents {
    private final Explorer explorer;
    private final Notes notes;
    private final ObservableList<String> recent = FXCollections.observableArrayList();

    public Documents(Explorer explorer, Notes notes) {
        this.explorer = explorer;
        this.notes = notes;
    }

    /** Absolute paths, the latest first. */
    public ObservableList<String> recent() {
        return recent;
    }

    public void open(String name) {
        notes.attempt(() -> {
            Path path = WholeFile.path(name);
            Session session = SessionFile.read(path);
            explorer.edit(current -> session);
            remember(path, "Opened ");
        });
    }

    public void save(String name) {
        notes.attempt(() -> {
            Path path = WholeFile.path(name);
            SessionFile.write(explorer.session(), path);
            remember(path, "Saved ");
        });
    }

    private void remember(Path path, String verb) {
        String name = path.toAbsolutePath().normalize().toString();
        recent.setAll(Preferences.mostRecent(List.of(name), recent));
        notes.tell(verb + name);
    }
}
