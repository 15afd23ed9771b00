package gaspocket.app.model;

import gaspocket.study.result.Overrides;
import gaspocket.study.result.RecentResults;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.result.SolverOptions;
import gaspocket.study.session.Session;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** What the parts of one window share. */
public record WindowContext(
        SessionEditor editor,
        Appearance appearance,
        UserMessages messages,
        AnimationClock clock,
        BackgroundJob job,
        SessionDocuments documents,
        BooleanProperty playing,
        RingPlayer ring,
        RecentResults recent) {
    public static WindowContext of(Session session) {
        SessionEditor editor = new SessionEditor(session);
        UserMessages messages = new UserMessages();
        return new WindowContext(
                editor,
                new Appearance(),
                messages,
                new AnimationClock(),
                new BackgroundJob(Platform::runLater),
                new SessionDocuments(editor, messages),
                new SimpleBooleanProperty(true),
                new RingPlayer(editor, messages, Platform::runLater, RingPlayer::systemDevice),
                new RecentResults());
    }

    /** A session to solve for this window's screen. */
    public SolveRequest request(Session session) {
        return new SolveRequest(session, SolverOptions.USUAL, false, Overrides.NONE, recent);
    }
}
