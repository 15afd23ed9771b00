package gaspocket.figure.view;

import gaspocket.figure.layout.Enlargeable;
import gaspocket.figure.layout.MessageFigure;
import gaspocket.figure.layout.SideBySide;
import gaspocket.figure.layout.VerticalSplit;
import gaspocket.figure.paint.Figure;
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
 * @param refinement the next, finer composition, while curves fill in
 */
public record Composition(
        View view,
        Optional<Solved> solved,
        Layout layout,
        List<Figure> panels,
        List<Motion> motions,
        List<Remark> remarks,
        Optional<Refinement> refinement) {
    /** The next step, and a few words on how far the work has come. */
    public record Refinement(String progress, Supplier<Composition> next) {}

    static Composition of(View view, Solved solved, List<Motion> motions, Figure... panels) {
        return new Composition(
                view, Optional.of(solved), view.layout(), List.of(panels), motions, solved.remarks(), Optional.empty());
    }

    /** A sentence in place of every figure, so that none stays beside new inputs. */
    public static Composition refused(View view, String sentence) {
        List<Figure> panels = IntStream.range(0, view.layout().size())
                .<Figure>mapToObj(number -> new MessageFigure(number == view.refusalPanel ? sentence : ""))
                .toList();
        return new Composition(view, Optional.empty(), view.layout(), panels, List.of(), List.of(), Optional.empty());
    }

    public Composition withRemarks(List<Remark> more) {
        return new Composition(view, solved, layout, panels, motions, Remark.joined(remarks, more), refinement);
    }

    Composition withPanel(int number, Figure figure) {
        List<Figure> changed = new ArrayList<>(panels);
        changed.set(number, figure);
        return new Composition(view, solved, layout, List.copyOf(changed), motions, remarks, refinement);
    }

    Composition withLayout(Layout other) {
        return new Composition(view, solved, other, panels, motions, remarks, refinement);
    }

    /** With one picture in all the room, if it has that picture. What only the hidden ones said becomes a note. */
    Composition enlarging(PictureName name) {
        for (int number = 0; number < panels.size(); number++) {
            Optional<Figure> picture = Enlargeable.find(panels.get(number), name);
            if (picture.isPresent()) {
                List<Remark> said = remarks.stream()
                        .map(remark -> remark.level() == Remark.Level.DRAWN
                                        && !picture.get().description().contains(remark.sentence())
                                ? new Remark(remark.sentence(), Remark.Level.NOTE, remark.remedies())
                                : remark)
                        .toList();
                return new Composition(view, solved, new Layout.Panel(number), panels, motions, said, refinement)
                        .withPanel(number, picture.get());
            }
        }
        return this;
    }

    /** With a next step, unless its result is complete. */
    Composition refinedBy(String progress, Supplier<Composition> next) {
        return solved.filter(Solved::isComplete).isPresent()
                ? this
                : new Composition(
                        view, solved, layout, panels, motions, remarks, Optional.of(new Refinement(progress, next)));
    }

    /** After every step of its refinement. */
    public Composition completed() {
        Composition step = this;
        while (step.refinement.isPresent()) {
            step = step.refinement.get().next.get();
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
