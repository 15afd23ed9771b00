package gaspocket.app.model;

import gaspocket.errors.UserFacingException;
import gaspocket.io.AtomicFile;
import gaspocket.io.session.SavedWindowState;
import gaspocket.io.session.SessionFile;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Opening and saving sessions, and the list of recent ones. A file that is refused changes nothing. */
public final class SessionDocuments {
    private final SessionEditor editor;
    private final UserMessages messages;
    private final ObservableList<String> recent = FXCollections.observableArrayList();

    private final List<Runnable> onOpened = new ArrayList<>();
    private Question question = (sentence, accept, action) -> action.run();

    /** Asks whether to go on with something that would lose scenes. */
    @FunctionalInterface
    public interface Question {
        void ask(String sentence, String accept, Runnable action);
    }

    public SessionDocuments(SessionEditor editor, UserMessages messages) {
        this.editor = editor;
        this.messages = messages;
    }

    /**
     * The session that a window starts with when the command line gives one. Scenes that were left in the window stay. If
     * the given session has scenes too, the window starts as it was left, and {@link #finishLaunch} opens that session.
     */
    public static Session atLaunch(Session left, Session given) {
        List<LectureScene> kept = left.get(Settings.SCENES);
        return bothHaveScenes(left, given) ? left : kept.isEmpty() ? given : given.with(Settings.SCENES, kept);
    }

    /**
     * Once the window can ask, lets given scenes replace those that were left, as the scenes of an opened file do. The file
     * that the given session started from becomes a recent one, so its scenes count as saved.
     */
    public void finishLaunch(Session left, Session given, Optional<Path> source) {
        Runnable opened = () -> source.filter(Files::isRegularFile).ifPresent(path -> remember(path, "Opened "));
        if (bothHaveScenes(left, given)) {
            replace(given, opened);
        } else {
            opened.run();
        }
    }

    private static boolean bothHaveScenes(Session left, Session given) {
        return !left.get(Settings.SCENES).isEmpty()
                && !given.get(Settings.SCENES).isEmpty();
    }

    /** Absolute paths, the latest first. */
    public ObservableList<String> recent() {
        return recent;
    }

    public void open(String name) {
        messages.attempt(() -> {
            Path path = AtomicFile.path(name);
            Session session = SessionFile.read(path);
            replace(session, () -> remember(path, "Opened "));
        });
    }

    /** Puts another session in the window, and then calls {@code done}. */
    public void replace(Session session, Runnable done) {
        Runnable replace = () -> {
            editor.endTour();
            editor.edit(current -> session);
            onOpened.forEach(Runnable::run);
            done.run();
        };
        if (session.get(Settings.SCENES).equals(editor.ownSession().get(Settings.SCENES))) {
            replace.run();
        } else {
            afterAskingAboutScenes("Opening another session removes", "Open it", replace);
        }
    }

    public void askThrough(Question asker) {
        question = asker;
    }

    public void addOpenListener(Runnable listener) {
        onOpened.add(listener);
    }

    /**
     * Runs an action that drops the user's scenes: at once if a recent file holds them, and otherwise if the user agrees.
     *
     * @param threat the start of a sentence whose object is the scenes
     */
    public void afterAskingAboutScenes(String threat, String accept, Runnable action) {
        List<LectureScene> scenes = editor.ownSession().get(Settings.SCENES);
        if (scenes.isEmpty() || nameOf(scenes).isPresent()) {
            action.run();
        } else {
            question.ask(
                    threat + " your " + (scenes.size() == 1 ? "scene, which is" : scenes.size() + " scenes, which are")
                            + " not in any file as " + (scenes.size() == 1 ? "it stands." : "they stand."),
                    accept,
                    action);
        }
    }

    /** The name of the latest recent file that holds these scenes, without its folder and its extension. */
    public Optional<String> nameOf(List<LectureScene> scenes) {
        return recent.stream()
                .filter(name -> holds(name, scenes))
                .findFirst()
                .map(name -> new File(name).getName().replaceFirst("(.)\\.[^.]*$", "$1"));
    }

    /** A pipe or a terminal keeps nothing, and reading it again could wait for ever. */
    private static boolean holds(String name, List<LectureScene> scenes) {
        try {
            Path path = AtomicFile.path(name);
            return Files.isRegularFile(path)
                    && SessionFile.read(path).get(Settings.SCENES).equals(scenes);
        } catch (UserFacingException goneOrDamaged) {
            return false;
        }
    }

    /** Saves the user's own session, even while the tour is on show. {@code saved} runs only once the file is written. */
    public void save(String name, Runnable saved) {
        messages.attempt(() -> {
            Path path = AtomicFile.path(name);
            SessionFile.write(editor.ownSession(), path);
            remember(path, editor.touring().get() ? "Saved your own session, not the tour, as " : "Saved ");
            saved.run();
        });
    }

    private void remember(Path path, String verb) {
        String name = path.toAbsolutePath().normalize().toString();
        recent.setAll(SavedWindowState.mostRecent(List.of(name), recent));
        messages.showInfo(verb + name);
    }
}
