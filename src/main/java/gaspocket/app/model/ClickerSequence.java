package gaspocket.app.model;

import gaspocket.figure.paper.PaperFigure;
import gaspocket.study.Session;
import gaspocket.study.Settings;
import java.util.List;

/** The order in which a clicker steps: through the tabs, and then through the paper's figures. It stops at both ends. */
public final class ClickerSequence {
    private ClickerSequence() {}

    /** The session one step on (+1) or back (−1). */
    public static Session step(Session session, int direction) {
        List<Settings.Page> pages = List.of(Settings.Page.values());
        int figure = session.get(Settings.PAPER_FIGURE) + direction;
        if (session.get(Settings.PAGE) == Settings.Page.PAPER && figure >= 1) {
            return session.with(Settings.PAPER_FIGURE, Math.min(figure, PaperFigure.values().length));
        }
        Settings.Page page = pages.get(Math.max(0, pages.indexOf(session.get(Settings.PAGE)) + direction));
        Session moved = session.with(Settings.PAGE, page);
        return page == Settings.Page.PAPER ? moved.with(Settings.PAPER_FIGURE, 1) : moved;
    }
}
