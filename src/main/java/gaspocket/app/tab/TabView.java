package gaspocket.app.tab;

import gaspocket.app.control.FigureView;
import gaspocket.app.model.AnimationClock;
import gaspocket.figure.FigureName;
import gaspocket.figure.paint.Figure;
import gaspocket.study.session.Session;
import java.util.List;
import javafx.scene.Node;

/** One tab: what it solves, where it shows the result, and its own controls. */
public interface TabView {
    /**
     * A solved session, ready to show.
     *
     * @param figures one for each of the page's views
     * @param show updates the page's other controls
     */
    record Outcome(List<Figure> figures, List<AnimationClock.Motion> motions, List<String> warnings, Runnable show) {
        Outcome(List<Figure> figures, List<AnimationClock.Motion> motions, List<String> warnings) {
            this(figures, motions, warnings, () -> {});
        }
    }

    Node node();

    /** The controls that sit beside the tabs while this page is open. */
    List<Node> tools();

    List<FigureView> views();

    /** What the export card offers first. */
    List<FigureName> exports(Session session);

    /** Runs on the solver's thread, so it must touch no control. */
    Outcome solve(Session session);
}
