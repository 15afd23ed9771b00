package gaspocket.app.tab;

import gaspocket.app.control.FigureView;
import gaspocket.app.control.HotspotButton;
import gaspocket.app.model.SessionEditor;
import gaspocket.figure.FigureName;
import gaspocket.figure.view.Composition;
import gaspocket.figure.view.Hand;
import gaspocket.figure.view.Layout;
import gaspocket.figure.view.View;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;

/** One tab: where it shows the panels of a {@link Composition}, and its own controls. */
public abstract class TabView {
    private final BorderPane node = new BorderPane();
    private List<Node> tools = List.of();
    private List<FigureView> views = List.of();
    private Optional<Places> places = Optional.empty();

    private record Places(View view, Layout layout) {}

    /** Called once, by the constructor of a tab. The views are in the order of the panels. */
    final void assemble(SessionEditor editor, List<Node> tabTools, FigureView... figureViews) {
        node.setMinSize(0, 0);
        tools = tabTools;
        views = List.of(figureViews);
        views.forEach(view -> HotspotButton.addEnlarger(view, editor));
    }

    /** The panels of a view in their places, with any controls that stand among them. */
    Node arranged(View view, Layout layout) {
        return SplitLayout.of(layout, views.toArray(Node[]::new));
    }

    /** Shows a composition. The pictures move only now, together with their figures, so none is ever drawn in another's shape. */
    final void show(Composition composition) {
        place(new Places(composition.view(), composition.layout()));
        for (int i = 0; i < composition.panels().size(); i++) {
            views.get(i).show(composition.panels().get(i));
        }
        follow(composition);
    }

    /** Shows the controls of a view, and no pictures. */
    final void clear(View view) {
        place(new Places(view, view.layout()));
        views.forEach(FigureView::clear);
    }

    private void place(Places next) {
        if (!places.equals(Optional.of(next))) {
            places = Optional.of(next);
            Optional<Node> focused = Optional.ofNullable(node.getScene()).map(Scene::getFocusOwner);
            views.forEach(FigureView::clear);
            node.setCenter(null);
            node.setCenter(arranged(next.view, next.layout));
            // A figure is painted at its view's size, so that must be settled first.
            node.applyCss();
            node.layout();
            focused.filter(owner -> owner.getScene() != null).ifPresent(Node::requestFocus);
        }
    }

    final Node node() {
        return node;
    }

    /** The controls that sit beside the tabs while this one is open. */
    final List<Node> tools() {
        return tools;
    }

    public final List<FigureView> views() {
        return views;
    }

    /** The figures that the export dialog offers first. */
    public abstract List<FigureName> exports(Session session);

    /** A tab's own figure, and the fit's if the session holds a measured sweep. */
    static List<FigureName> withFitOfSweep(FigureName own, Session session) {
        return session.get(Settings.MEASUREMENT).isSweep() ? List.of(own, FigureName.FIT) : List.of(own);
    }

    /** What the hand is doing in its pictures. */
    public Hand hand() {
        return Hand.AWAY;
    }

    /** The axes that are zoomed or held, for a view that is solved over what is on show. */
    List<LectureScene.Zoom> zoomsToSolve() {
        return List.of();
    }

    /** Brings its other controls up to date with what its views have just been given. */
    void follow(Composition shown) {}
}
