package gaspocket.app.lecture;

import gaspocket.app.model.WindowContext;
import gaspocket.errors.InvalidInputException;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Changes to the list of scenes. Each is one step of the history. */
public record SceneEditor(WindowContext context, SceneNavigator navigator) {
    /** Keeps the present state as a new scene, after the one on show or else at the end. */
    public void keep() {
        if (navigator.count().get() == LectureScene.MAX_COUNT) {
            throw new InvalidInputException("A session holds at most " + LectureScene.MAX_COUNT
                    + " scenes; remove one, or start another session.");
        }
        LectureScene scene = navigator.capture("");
        int index = place() < 0 ? navigator.count().get() : place() + 1;
        change(scenes -> scenes.add(index, scene));
        navigator.select(index);
        if (scene.state().isTracing()) {
            context.messages()
                    .showInfo("To show the whole curves at the next click, switch Trace off and keep another scene.");
        }
    }

    /** Makes the scene on show hold the present state. */
    public void update() {
        navigator.currentScene().ifPresent(old -> {
            LectureScene now = navigator.capture(old.caption());
            int index = place();
            edit(index, same -> now.withSweep(now.sweeps() || old.sweeps()));
            navigator.select(index);
            context.messages().showInfo("Scene " + (place() + 1) + " now holds what is on show.");
        });
    }

    public void edit(int index, UnaryOperator<LectureScene> edit) {
        change(scenes -> scenes.set(index, edit.apply(scenes.get(index))));
    }

    /** Moves the scene on show to a place, or to the nearer end. */
    public void moveTo(int wanted) {
        int index = Math.max(0, Math.min(navigator.count().get() - 1, wanted));
        change(scenes -> scenes.add(index, scenes.remove(place())));
        navigator.select(index);
    }

    /** Removes the scene on show, and leaves the sliders as they are. */
    public void remove() {
        int index = place();
        change(scenes -> scenes.remove(index));
        navigator.select(-1);
        context.messages().showInfo("Scene " + (index + 1) + " is removed; Undo brings it back.");
    }

    public void removeAll() {
        context.documents().afterAskingAboutScenes("This removes", "Remove", () -> change(List::clear));
    }

    public int place() {
        return navigator.current().get();
    }

    private void change(Consumer<List<LectureScene>> change) {
        List<LectureScene> scenes = new ArrayList<>(context.editor().get(Settings.SCENES));
        change.accept(scenes);
        navigator.settle();
        context.editor().set(Settings.SCENES, List.copyOf(scenes));
    }
}
