package gaspocket.figure.view;

import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.layout.Enlargeable;
import gaspocket.figure.layout.MessageFigure;
import gaspocket.figure.layout.SideBySide;
import gaspocket.figure.layout.VerticalSplit;
import gaspocket.figure.paint.Figure;
import gaspocket.study.advice.Remedies;
import gaspocket.study.result.Remark;
import gaspocket.study.result.Solved;
import gaspocket.study.session.PictureName;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A view of one state, ready for the window or for a page.
 *
 * @param solved absent if the whole view is refused, and for the paper's figures
 * @param layout where its panels go. It leaves out those that are not on show
 * @param panels a figure for each panel of the view
 * @param refusal why there is no answer at the inputs as they are set. It stands in the place of a figure
 * @param generalRemarks those that hold whatever is on show
 * @param charts the remarks and the refinement that apply only while a chart is on show
 */
public record Composition(
        View view,
        Optional<Solved> solved,
        Layout layout,
        List<Figure> panels,
        List<Motion> motions,
        Optional<Reason> refusal,
        List<Remark> generalRemarks,
        Charts charts) {
    /** The next step, and a few words on how far the work has come. */
    public record Refinement(String progress, Supplier<Composition> next) {}

    /** What the charts leave out, and the next, finer composition while their curves fill in. */
    public record Charts(List<Remark> remarks, Optional<Refinement> refinement) {
        static final Charts NONE = new Charts(List.of(), Optional.empty());
    }

    static Composition of(View view, Solved solved, List<Motion> motions, Figure... panels) {
        return new Composition(
                view,
                Optional.of(solved),
                view.layout(),
                List.of(panels),
                motions,
                solved.refusal(),
                solved.remarks(),
                new Charts(solved.remarksOnCharts(), Optional.empty()));
    }

    /** Panels that no result stands behind. */
    static Composition unsolved(View view, List<Figure> panels, Optional<Reason> refusal) {
        return new Composition(
                view, Optional.empty(), view.layout(), panels, List.of(), refusal, List.of(), Charts.NONE);
    }

    /** A message in place of every figure, so that none stays beside new inputs. */
    public static Composition blank(View view, MessageFigure message) {
        return unsolved(view, messageAlone(view, message), Optional.empty());
    }

    /** The same for a view that has no answer at all. */
    static Composition refused(View view, Reason refusal) {
        return unsolved(view, messageAlone(view, new MessageFigure(refusal)), Optional.of(refusal));
    }

    private static List<Figure> messageAlone(View view, MessageFigure message) {
        return IntStream.range(0, view.layout().size())
                .<Figure>mapToObj(number -> number == view.refusalPanel ? message : new MessageFigure(""))
                .toList();
    }

    /** Every remark. The refusal comes first, and is a note if the panel that says it is not on show. */
    public List<Remark> remarks() {
        return Remark.joined(
                refusal.stream()
                        .map(reason -> new Remark(reason, showsMessage() ? Remark.Level.DRAWN : Remark.Level.NOTE))
                        .toList(),
                generalRemarks,
                charts.remarks);
    }

    private boolean showsMessage() {
        return whole() instanceof MessageFigure || layout.size() > 1;
    }

    /**
     * The view's refusal, and the reasons for which a remedy may be offered. Those are the remarks in the sidebar,
     * except the notes about gaps in a chart.
     */
    public Remedies.Outcome outcome() {
        return new Remedies.Outcome(
                refusal,
                remarks().stream()
                        .filter(remark -> remark.level() != Remark.Level.DRAWN)
                        .map(Remark::reason)
                        .filter(reason -> !reason.is(Note.GAP))
                        .toList());
    }

    public Optional<Refinement> refinement() {
        return charts.refinement;
    }

    public Composition withRemarks(List<Remark> more) {
        return new Composition(
                view, solved, layout, panels, motions, refusal, Remark.joined(generalRemarks, more), charts);
    }

    Composition withRemarksOnCharts(List<Remark> more) {
        return with(new Charts(Remark.joined(charts.remarks, more), charts.refinement));
    }

    /** With a next step, unless its result is complete. */
    Composition refinedBy(String progress, Supplier<Composition> next) {
        return solved.filter(Solved::isComplete).isPresent()
                ? this
                : with(new Charts(charts.remarks, Optional.of(new Refinement(progress, next))));
    }

    private Composition with(Charts other) {
        return new Composition(view, solved, layout, panels, motions, refusal, generalRemarks, other);
    }

    Composition withPanel(int number, Figure figure) {
        List<Figure> changed = new ArrayList<>(panels);
        changed.set(number, figure);
        return new Composition(view, solved, layout, List.copyOf(changed), motions, refusal, generalRemarks, charts);
    }

    Composition withLayout(Layout other) {
        return new Composition(view, solved, other, panels, motions, refusal, generalRemarks, charts);
    }

    /** With one panel in all the room. If it has no chart, nothing is said of the charts, and they are not filled in. */
    public Composition only(int panel) {
        return withLayout(new Layout.Panel(panel))
                .with(Chart.axesOf(panels.get(panel)).isEmpty() ? Charts.NONE : charts);
    }

    /** With one picture in all the room, if it has that picture. */
    Composition enlarging(PictureName name) {
        for (int number = 0; number < panels.size(); number++) {
            Optional<Figure> picture = Enlargeable.find(panels.get(number), name);
            if (picture.isPresent()) {
                return withPanel(number, picture.get()).only(number);
            }
        }
        return this;
    }

    /** After every step of its refinement. */
    public Composition completed() {
        Composition step = this;
        while (step.refinement().isPresent()) {
            step = step.refinement().get().next.get();
        }
        return step;
    }

    /** Its result, if that is of a type. */
    public <T extends Solved> Optional<T> solvedAs(Class<T> type) {
        return solved.filter(type::isInstance).map(type::cast);
    }

    /** The panels on show, as one figure. */
    public Figure whole() {
        return layout.<Figure>build(panels::get, VerticalSplit::new, SideBySide::new);
    }
}
