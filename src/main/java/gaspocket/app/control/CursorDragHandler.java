package gaspocket.app.control;

import gaspocket.app.model.WindowContext;
import gaspocket.errors.InvalidInputException;
import gaspocket.figure.paint.Hotspot;
import gaspocket.units.Numbers;
import java.util.function.DoubleConsumer;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Lets a drag across a chart move its cursor, as one step of the history. */
public final class CursorDragHandler {
    private Hotspot.@Nullable Graph grabbed;

    /** Where on the canvas the drag began, or last moved the cursor to. */
    private double lastAllowed;

    private CursorDragHandler() {}

    /** Gives {@code setter} the x under the mouse, with as many digits as one pixel is worth.  */
    public static void install(FigureView view, WindowContext context, DoubleConsumer setter) {
        CursorDragHandler drag = new CursorDragHandler();

        view.addEventHandler(
                MouseEvent.MOUSE_MOVED,
                event -> view.setCursor(
                        view.hotspotAt(Hotspot.Graph.class, event.getX(), event.getY())
                                        .isPresent()
                                ? Cursor.H_RESIZE
                                : Cursor.DEFAULT));
        view.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            drag.grabbed = view.hotspotAt(Hotspot.Graph.class, event.getX(), event.getY())
                    .orElse(null);
            drag.lastAllowed = view.toCanvas(event.getX());
        });
        view.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> {
            Hotspot.Graph graph = drag.grabbed;
            // A slight movement of the mouse during a double click must not move the cursor.
            if (graph != null && !event.isStillSincePress()) {
                context.editor().setDragging(true);
                context.messages().attempt(() -> drag.moveTo(view.toCanvas(event.getX()), graph, setter));
            }
        });
        view.addEventHandler(
                MouseEvent.MOUSE_RELEASED, event -> context.editor().setDragging(false));
    }

    private void moveTo(double x, Hotspot.Graph graph, DoubleConsumer setter) {
        DoubleConsumer move = place -> {
            setter.accept(valueAt(graph, place));
            lastAllowed = place;
        };
        try {
            move.accept(x);
        } catch (InvalidInputException refusal) {
            RefusedDrag.approach(lastAllowed, x, move);
            throw refusal;
        }
    }

    private static double valueAt(Hotspot.Graph graph, double x) {
        double exact = graph.valueAt(x);
        int digits = 3;
        while (digits < 8 && Math.abs(graph.canvasX(Numbers.round(exact, digits)) - graph.canvasX(exact)) > 0.5) {
            digits++;
        }
        return Numbers.round(exact, digits);
    }
}
