package gaspocket.app.model;

import gaspocket.figure.paper.PaperFigure;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;

/**
 * The order in which a presentation remote steps: through the tabs, and then through the paper's figures. It stops at
 * both ends.
 */
public final class PresentationOrder {
    private PresentationOrder() {}

    /** The session one step on (+1) or back (−1). */
    public static Session step(Session session, int direction) {
        List<Settings.Tab> tabs = List.of(Settings.Tab.values());
        int figure = session.get(Settings.PAPER_FIGURE) + direction;
        if (session.get(Settings.TAB) == Settings.Tab.PAPER && figure >= 1) {
            return session.with(Settings.PAPER_FIGURE, Math.min(figure, PaperFigure.values().length));
        }
        Settings.Tab tab = tabs.get(Math.max(0, tabs.indexOf(session.get(Settings.TAB)) + direction));
        Session moved = session.with(Settings.TAB, tab);
        return tab == Settings.Tab.PAPER ? moved.with(Settings.PAPER_FIGURE, 1) : moved;
    }
}
