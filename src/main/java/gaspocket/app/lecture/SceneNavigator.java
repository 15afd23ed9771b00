package gaspocket.app.lecture;

import gaspocket.app.control.FigureView;
import gaspocket.app.model.PresentationOrder;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.SliderSweep;
import gaspocket.app.model.WindowContext;
import gaspocket.app.tab.AnimationPlayer;
import gaspocket.app.tab.PluckHandler;
import gaspocket.app.tab.TabHost;
import gaspocket.figure.FigureName;
import gaspocket.figure.paint.AxisRange;
import gaspocket.study.lecture.Tour;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;

/** Which scene is on show, and the way to another. */
public final class SceneNavigator {
    private final WindowContext context;
    private final SessionEditor editor;
    private final TabHost tabHost;
    private final AnimationPlayer player;
    private final ReadOnlyIntegerWrapper current = new ReadOnlyIntegerWrapper(-1);
    private final ReadOnlyIntegerWrapper count = new ReadOnlyIntegerWrapper();

    private final ReadOnlyBooleanWrapper changed = new ReadOnlyBooleanWrapper();
    private List<LectureScene> listed = List.of();

    /** The zoom that the user has given the charts since a scene was last shown, if any. */
    private Optional<Map<String, AxisRange>> zoomedByHand = Optional.empty();

    /** Puts back the scene and the zoom that the tour interrupted. */
    private Runnable afterTour = () -> {};

    public SceneNavigator(WindowContext context, TabHost tabHost, AnimationPlayer player) {
        this.context = context;
        this.tabHost = tabHost;
        this.player = player;
        editor = context.editor();
        editor.watch(Settings.SCENES, this::follow);
        editor.watch(Function.identity(), session -> noteChanges());
        current.addListener((property, before, place) -> noteChanges());
        player.glide.running().addListener((property, before, on) -> noteChanges());
        player.sweep.undisturbed().addListener((property, before, on) -> noteChanges());
        tabHost.addEventHandler(FigureView.ZOOMED, event -> {
            zoomedByHand = Optional.of(tabHost.zoomed());
            noteChanges();
        });
        editor.touring().addListener((property, before, on) -> {
            if (!on) {
                afterTour.run();
            }
        });
        context.documents().addOpenListener(this::recognise);
        recognise();
    }

    /** The place of the scene on show, from 0; −1 for none. The sliders may have moved since. */
    public ReadOnlyIntegerProperty current() {
        return current.getReadOnlyProperty();
    }

    /** Whether the window has moved away from the scene on show. The glide to it and its own sweep do not count. */
    public ReadOnlyBooleanProperty changed() {
        return changed.getReadOnlyProperty();
    }

    private void noteChanges() {
        Session session = editor.session();
        boolean movedByItself =
                player.glide.running().get() || player.sweep.undisturbed().get();
        changed.set(currentScene()
                .filter(scene -> hasOtherZoom(scene)
                        || !(movedByItself || scene.shownIn(session).equals(session)))
                .isPresent());
    }

    private boolean hasOtherZoom(LectureScene scene) {
        return zoomedByHand
                .filter(zooms -> !zooms.equals(AxisRange.ofZooms(scene.zooms())))
                .isPresent();
    }

    /**
     * Finds the scene on show again after the list has changed, which an undo can do in any way. It looks for a scene
     * with the same state as before, and then for one that matches the window.
     */
    private void follow(List<LectureScene> scenes) {
        Optional<Session> before = Optional.of(current.get())
                .filter(i -> i >= 0 && i < listed.size())
                .map(i -> listed.get(i).state());
        listed = scenes;
        if (!currentScene().map(LectureScene::state).equals(before) || before.isEmpty()) {
            int same = before.map(this::placeOf).orElse(-1);
            current.set(same >= 0 ? same : placeOf(editor.session()));
        }
        count.set(scenes.size());
    }

    /** The first scene that shows as a session does, or −1. */
    private int placeOf(Session session) {
        Session state = new LectureScene("", session).state();
        return listed.stream().map(LectureScene::state).toList().indexOf(state);
    }

    public ReadOnlyIntegerProperty count() {
        return count.getReadOnlyProperty();
    }

    public Optional<LectureScene> currentScene() {
        List<LectureScene> scenes = editor.get(Settings.SCENES);
        return Optional.of(current.get())
                .filter(i -> i >= 0 && i < scenes.size())
                .map(scenes::get);
    }

    void select(int index) {
        current.set(index);
    }

    /** A session that was saved at one of its scenes opens at that scene. */
    private void recognise() {
        zoomedByHand = Optional.empty();
        current.set(placeOf(editor.session()));
        noteChanges();
        currentScene().ifPresent(scene -> tabHost.zoomTo(AxisRange.ofZooms(scene.zooms())));
    }

    /** A clicker's step, +1 or −1. With no scenes it goes through the tabs. */
    public void step(int direction) {
        if (count.get() == 0) {
            editor.edit(session -> PresentationOrder.step(session, direction));
        } else {
            show(Math.max(0, Math.min(count.get() - 1, current.get() + direction)));
        }
    }

    /**
     * A presentation starts at the scene on show. It starts at the first scene instead if none is on show, or if the
     * last one is.
     */
    public void startPresenting() {
        if (count.get() > 0 && (current.get() < 0 || current.get() == count.get() - 1)) {
            show(0);
        }
    }

    public void show(int index) {
        LectureScene scene = editor.get(Settings.SCENES).get(index);
        Map<String, AxisRange> zooms = AxisRange.ofZooms(scene.zooms());
        Session target = scene.shownIn(editor.session());
        zoomedByHand = Optional.empty();
        player.sweep.stop();
        current.set(index);
        player.glide.start(scene.sweeps() ? SliderSweep.atStart(target, zooms) : target, () -> {
            tabHost.zoomTo(zooms);
            if (FigureName.shownBy(target) == FigureName.PLUCK) {
                PluckHandler.pluck(context, target.get(Settings.PLUCK_START));
            }
            if (scene.sweeps()) {
                player.sweep.startForScene(tabHost::isUpToDate);
            }
        });
        tabHost.zoomTo(zooms);
    }

    /** The window's present state as a scene. */
    LectureScene capture(String caption) {
        player.glide.finish();
        boolean sweeps = player.sweep.running().get();
        zoomedByHand = Optional.empty();
        player.sweep.stop();
        return new LectureScene(caption, editor.session(), AxisRange.asZooms(tabHost.zoomed()), sweeps);
    }

    /** Ends whatever moves the sliders by itself. */
    public void settle() {
        player.glide.finish();
        player.sweep.stop();
    }

    public void startTour() {
        settle();
        if (!editor.touring().get()) {
            int place = current.get();
            Map<String, AxisRange> zooms = tabHost.zoomed();
            boolean playing = context.playing().get();
            afterTour = () -> {
                zoomedByHand = Optional.empty();
                player.sweep.stop();
                current.set(place);
                noteChanges();
                tabHost.zoomTo(zooms);
                context.playing().set(playing);
            };
        }
        context.messages().offersTour.set(false);
        editor.startTour(Tour.session());
        context.playing().set(true);
        show(0);
    }

    public void leaveTour() {
        settle();
        editor.endTour();
    }

    /** Makes the tour's scenes the user's own, as one step of the history. */
    public void adoptTour() {
        context.documents().afterAskingAboutScenes("The tour's scenes replace", "Replace", () -> {
            settle();
            Session tour = editor.session();
            int place = current.get();
            editor.endTour();
            editor.edit(
                    own -> new LectureScene("", tour).shownIn(own).with(Settings.SCENES, tour.get(Settings.SCENES)));
            current.set(place);
            context.messages().showInfo("The tour's scenes are now your lecture; Undo brings back what you had.");
        });
    }
}
