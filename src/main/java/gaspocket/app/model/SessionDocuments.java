package gaspocket.app.model;

import gaspocket.io.AtomicFile;
import gaspocket.io.session.SavedWindowState;
import gaspocket.io.session.SessionFile;
import gaspocket.study.session.Session;
import java.nio.file.Path;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Opening and saving sessions, and the list of recent ones. A file that is refused changes nothing. */
public final class SessionDocuments {
    private final SessionEditor editor;
    private final UserMessages messages;
    private final ObservableList<String> recent = FXCollections.observableArrayList();

    public SessionDocuments(SessionEditor editor, UserMessages messages) {
        this.editor = editor;
        this.messages = messages;
    }

    /** Absolute paths, the latest first. */
    public ObservableList<String> recent() {
        return recent;
    }

    public void open(String name) {
        messages.attempt(() -> {
            Path path = AtomicFile.path(name);
            Session session = SessionFile.read(path);
            editor.edit(current -> session);
            remember(path, "Opened ");
        });
    }

    public void save(String name) {
        messages.attempt(() -> {
            Path path = AtomicFile.path(name);
            SessionFile.write(editor.session(), path);
            remember(path, "Saved ");
        });
    }

    private void remember(Path path, String verb) {
        String name = path.toAbsolutePath().normalize().toString();
        recent.setAll(SavedWindowState.mostRecent(List.of(name), recent));
        messages.showInfo(verb + name);
    }
}
