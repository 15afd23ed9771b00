package gaspocket.app.model;

import gaspocket.study.Session;
import javafx.application.Platform;

/** What the parts of one window share. */
public record Context(
        Explorer explorer, Appearance appearance, Notes notes, Clock clock, Errand errand, Documents documents) {
    public static Context of(Session session) {
        Explorer explorer = new Explorer(session);
        Notes notes = new Notes();
        return new Context(
                explorer,
                new Appearance(),
                notes,
                new Clock(),
                new Errand(Platform::runLater),
                new Documents(explorer, notes));
    }
}
