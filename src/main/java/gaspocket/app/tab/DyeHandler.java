package gaspocket.app.tab;

import gaspocket.app.control.FigureView;
import gaspocket.app.model.WindowContext;
import gaspocket.figure.FigureName;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.streaming.TracerFigure;
import gaspocket.study.sampling.Tracers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Drops dye where the liquid is clicked, or with Enter beside the jet. The drops last until the flow's pattern changes. */
final class DyeHandler {
    private static final int MOST_DROPS = 5;

    private final WindowContext context;
    private final Runnable solveAgain;
    private @Nullable Tracers shown;

    /** Read on the solver's thread. */
    private volatile Optional<Drops> drops = Optional.empty();

    private record Drops(Tracers in, List<TracerFigure.Dye> dyes) {}

    DyeHandler(WindowContext context, FigureView view, Runnable solveAgain) {
        this.context = context;
        this.solveAgain = solveAgain;
        Function<MouseEvent, Optional<Hotspot.Liquid>> under =
                event -> view.hotspotAt(Hotspot.Liquid.class, event.getX(), event.getY());
        view.addEventHandler(
                MouseEvent.MOUSE_MOVED,
                event -> view.setCursor(under.apply(event).isPresent() ? Cursor.CROSSHAIR : Cursor.DEFAULT));
        view.addEventHandler(
                MouseEvent.MOUSE_PRESSED,
                event -> under.apply(event)
                        .ifPresent(liquid -> drop(
                                (view.toCanvas(event.getX()) - liquid.box().centreX()) / liquid.radius(),
                                liquid.cap()
                                        .aboveWall((liquid.level() - view.toCanvas(event.getY())) / liquid.radius()))));
        view.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && shown != null) {
                drop(0.5, 0.5 + Math.max(0, shown.cap().height() - shown.cap().neck()));
            }
        });
        // Other views wrap the clock's phase, from which a drop's age is counted.
        context.editor().watch(FigureName::shownBy, figure -> drops = Optional.empty());
    }

    /** Notes the tracers that are on show, if any are. */
    void follow(@Nullable Tracers tracers) {
        shown = tracers;
        drops = drops.filter(kept -> kept.in.equals(tracers));
    }

    List<TracerFigure.Dye> in(Tracers tracers) {
        return drops.filter(kept -> kept.in.equals(tracers)).map(Drops::dyes).orElse(List.of());
    }

    private void drop(double r, double z) {
        Tracers tracers = shown;
        if (tracers != null) {
            List<TracerFigure.Dye> dyes = new ArrayList<>(in(tracers));
            dyes.add(new TracerFigure.Dye(
                    tracers.dye(Math.abs(r), z), r < 0 ? -1 : 1, context.clock().phase()));
            drops = Optional.of(new Drops(
                    tracers, List.copyOf(dyes.subList(Math.max(0, dyes.size() - MOST_DROPS), dyes.size()))));
            solveAgain.run();
        }
    }
}
