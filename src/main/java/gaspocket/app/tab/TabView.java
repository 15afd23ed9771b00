package gaspocket.app.tab;

import gaspocket.app.control.FigureView;
import gaspocket.app.model.AnimationClock;
import gaspocket.figure.FigureName;
import gaspocket.figure.layout.MessageFigure;
import gaspocket.figure.paint.Figure;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.Region;

/** One tab: what it solves, where it shows the result, and its own controls. */
public abstract class TabView {
    private Node node = new Region();
    private List<Node> tools = List.of();
    private List<FigureView> views = List.of();

    /**
     * A solved session, ready to show.
     *
     * @param figures one for each of the tab's views
     * @param refinement the next, finer outcome, which is solved if no new input has come by then
     * @param show updates the tab's other controls
     */
    public record Outcome(
            List<Figure> figures,
            List<AnimationClock.Motion> motions,
            List<String> warnings,
            Runnable show,
            Optional<Refinement> refinement) {
        Outcome(List<Figure> figures, List<AnimationClock.Motion> motions, List<String> warnings, Runnable show) {
            this(figures, motions, warnings, show, Optional.empty());
        }

        Outcome(List<Figure> figures, List<AnimationClock.Motion> motions, List<String> warnings) {
            this(figures, motions, warnings, () -> {});
        }
    }

    /** The next step of a result that fills in, and a few words on how far it has come. */
    public record Refinement(String progress, Supplier<Outcome> next) {}

    /** Called once, by the constructor of a tab. */
    final void assemble(Node content, List<Node> tabTools, FigureView... figureViews) {
        node = content;
        tools = tabTools;
        views = List.of(figureViews);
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

    /** Runs on the solver's thread, so it must touch no control. */
    public abstract Outcome solve(SolveRequest request);

    /** What is shown when {@link #solve} throws: the sentence replaces the figures, so that none stays beside new inputs. */
    public final Outcome refusal(String sentence) {
        List<Figure> figures = new ArrayList<>(Collections.nCopies(views.size(), new MessageFigure("")));
        figures.set(0, new MessageFigure(sentence));
        return new Outcome(figures, List.of(), List.of());
    }
}
