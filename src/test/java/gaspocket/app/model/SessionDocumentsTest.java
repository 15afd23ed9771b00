package gaspocket.app.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.io.session.SessionFile;
import gaspocket.study.lecture.Tour;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionDocumentsTest {
    private static final Session GIVEN = Session.INITIAL.with(Settings.RADIATION, true);

    /** What the user has been asked to agree to. */
    private final List<Runnable> questions = new ArrayList<>();

    @TempDir
    Path folder;

    private SessionDocuments documents;

    private static Session withScene(Session session, String caption) {
        return session.with(Settings.SCENES, List.of(new LectureScene(caption, Session.INITIAL)));
    }

    private SessionEditor launch(Session left, Session given) {
        return launch(left, given, Optional.empty());
    }

    private SessionEditor launch(Session left, Session given, Optional<Path> source) {
        SessionEditor editor = new SessionEditor(SessionDocuments.atLaunch(left, given));
        documents = new SessionDocuments(editor, new UserMessages());
        documents.askThrough((sentence, accept, action) -> questions.add(action));
        documents.finishLaunch(left, given, source);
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

    private Optional<Path> fileOf(Session session) {
        Path file = folder.resolve("talk.gaspocket");
        SessionFile.write(session, file);
        return Optional.of(file);
    }

    private boolean quitsWithoutAQuestion() {
        AtomicBoolean quit = new AtomicBoolean();
        documents.afterAskingAboutScenes("Quitting drops", "Quit", () -> quit.set(true));
        return quit.get();
    }

    @Test
    void theScenesOfTheFileThatFlagsStartedFromAreSavedUntilTheyChange() {
        SessionEditor editor =
                launch(Session.INITIAL, withScene(GIVEN, "given"), fileOf(withScene(Session.INITIAL, "given")));
        assertTrue(quitsWithoutAQuestion());
        editor.edit(session -> withScene(session, "changed"));
        assertFalse(quitsWithoutAQuestion());
    }

    @Test
    void aGivenFileDoesNotVouchForTheScenesThatWereLeft() {
        Session left = withScene(Session.INITIAL, "left");
        launch(left, GIVEN, fileOf(GIVEN));
        assertFalse(quitsWithoutAQuestion());
        launch(left, withScene(GIVEN, "given"), fileOf(withScene(GIVEN, "given")));
        Runnable openIt = questions.get(questions.size() - 1);
        assertFalse(quitsWithoutAQuestion());
        openIt.run();
        assertTrue(quitsWithoutAQuestion());
    }

    @Test
    void duringTheTourTheUsersOwnSessionIsSaved() {
        Session own = withScene(GIVEN, "own");
        launch(Session.INITIAL, own).startTour(Tour.session());
        Path file = folder.resolve("own.gaspocket");
        documents.save(file.toString(), () -> {});
        assertEquals(own, SessionFile.read(file));
        assertTrue(quitsWithoutAQuestion());
    }

    @Test
    void whatWaitsForASaveRunsOnlyOnceTheFileIsWritten() {
        launch(Session.INITIAL, withScene(GIVEN, "own"));
        List<String> done = new ArrayList<>();
        documents.save(folder.resolve("missing/talk.gaspocket").toString(), () -> done.add("missing"));
        documents.save(folder.resolve("talk.gaspocket").toString(), () -> done.add("written"));
        assertEquals(List.of("written"), done);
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

    @Test
    void scenesAreNamedAfterTheRecentFileThatHoldsThem() {
        Session talk = withScene(GIVEN, "given");
        launch(Session.INITIAL, talk, fileOf(talk));
        assertEquals(Optional.of("talk"), documents.nameOf(talk.get(Settings.SCENES)));
        assertEquals(
                Optional.empty(), documents.nameOf(withScene(GIVEN, "other").get(Settings.SCENES)));
    }
}
