package gaspocket.app.lecture;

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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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

    /** Puts back the scene and the zoom that the tour interrupted. */
    private Runnable afterTour = () -> {};

    public SceneNavigator(WindowContext context, TabHost tabHost, AnimationPlayer player) {
        this.context = context;
        this.tabHost = tabHost;
        this.player = player;
        editor = context.editor();
        editor.watch(Settings.SCENES, scenes -> {
            current.set(Math.min(current.get(), scenes.size() - 1));
            count.set(scenes.size());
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
        Session session = editor.session();
        List<LectureScene> scenes = session.get(Settings.SCENES);
        current.set(IntStream.range(0, scenes.size())
                .filter(i -> scenes.get(i).shownIn(session).equals(session))
                .findFirst()
                .orElse(-1));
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

    /** A presentation starts at the scene on show, or at the first if that is the last or there is none. */
    public void startPresenting() {
        if (count.get() > 0 && (current.get() < 0 || current.get() == count.get() - 1)) {
            show(0);
        }
    }

    public void show(int index) {
        LectureScene scene = editor.get(Settings.SCENES).get(index);
        Map<String, AxisRange> zooms = AxisRange.ofZooms(scene.zooms());
        Session target = scene.shownIn(editor.session());
        player.sweep.stop();
        current.set(index);
        player.glide.start(scene.sweeps() ? SliderSweep.atStart(target) : target, () -> {
            tabHost.zoomTo(zooms);
            if (FigureName.shownBy(target) == FigureName.PLUCK) {
                PluckHandler.pluck(context, target.get(Settings.PLUCK_START));
            }
            if (scene.sweeps()) {
                player.sweep.toggle();
            }
        });
        tabHost.zoomTo(zooms);
    }

    /** The window's present state as a scene. */
    LectureScene capture(String caption) {
        player.glide.finish();
        boolean sweeps = player.sweep.running().get();
        player.sweep.stop();
        List<LectureScene.Zoom> zooms = new ArrayList<>();
        tabHost.zoomed().forEach((axis, range) -> zooms.add(range.asZoomOf(axis)));
        return new LectureScene(caption, editor.session(), zooms, sweeps);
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
                player.sweep.stop();
                current.set(place);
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
        });
    }
}
