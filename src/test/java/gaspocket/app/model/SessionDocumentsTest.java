package gaspocket.app.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SessionDocumentsTest {
    private static final Session GIVEN = Session.INITIAL.with(Settings.RADIATION, true);

    /** What the user has been asked to agree to. */
    private final List<Runnable> questions = new ArrayList<>();

    private static Session withScene(Session session, String caption) {
        return session.with(Settings.SCENES, List.of(new LectureScene(caption, Session.INITIAL)));
    }

    private SessionEditor launch(Session left, Session given) {
        SessionEditor editor = new SessionEditor(SessionDocuments.atLaunch(left, given));
        SessionDocuments documents = new SessionDocuments(editor, new UserMessages());
        documents.askThrough((sentence, accept, action) -> questions.add(action));
        documents.finishLaunch(left, given, Optional.empty());
        return editor;
    }

    @Test
    void theScenesOfEitherSessionAloneAreKeptWithoutAQuestion() {
        assertEquals(
                withScene(GIVEN, "left"),
                launch(withScene(Session.INITIAL, "left"), GIVEN).session());
        assertEquals(
                withScene(GIVEN, "given"),
                launch(Session.INITIAL, withScene(GIVEN, "given")).session());
        assertEquals(List.of(), questions);
    }

    @Test
    void givenScenesReplaceUnsavedOnesOnlyIfTheUserAgrees() {
        Session left = withScene(Session.INITIAL, "left");
        SessionEditor editor = launch(left, withScene(GIVEN, "given"));
        assertEquals(left, editor.session());
        assertEquals(1, questions.size());
        questions.get(0).run();
        assertEquals(withScene(GIVEN, "given"), editor.session());
    }
}
