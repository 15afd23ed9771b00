package gaspocket.app.model;

import gaspocket.study.Session;
import javafx.application.Platform;

/** What the parts of one window share. */
public record Context(Explorer explorer, Appearance appearance, Notes notes, Clock clock, Errand errand) {
    public static Context of(Session session) {
        return new Context(
                new Explorer(session), new Appearance(), new Notes(), new Clock(), new Errand(Platform::runLater));
    }
}
