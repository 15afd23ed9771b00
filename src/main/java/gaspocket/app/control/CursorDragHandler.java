package gaspocket.app.control;

import gaspocket.app.model.WindowContext;
import gaspocket.errors.InvalidInputException;
import gaspocket.figure.paint.Hotspot;
import gaspocket.units.Numbers;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Lets a drag across a chart or a map move its cursor, as one step of the history. */
public final class CursorDragHandler {
    private Hotspot.@Nullable Graph grabbed;

    /** Where on the canvas the drag began, or last moved the cursor to. */
    private Point2D lastAllowed = Point2D.ZERO;

    /** Moves a cursor to a point of its chart. */
    @FunctionalInterface
    public interface Setter {
        void moveTo(double x, double y);
    }

    private CursorDragHandler() {}

    /** Gives {@code setter} the values under the mouse, with as many digits as one pixel is worth. */
    public static void install(FigureView view, WindowContext context, Setter setter) {
        CursorDragHandler drag = new CursorDragHandler();
        view.addEventHandler(
                MouseEvent.MOUSE_MOVED,
                event -> view.setCursor(view.hotspotAt(Hotspot.Graph.class, event.getX(), event.getY())
                        .map(graph -> graph.isMap() ? Cursor.CROSSHAIR : Cursor.H_RESIZE)
                        .orElse(Cursor.DEFAULT)));
        view.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            drag.grabbed = view.hotspotAt(Hotspot.Graph.class, event.getX(), event.getY())
                    .orElse(null);
            drag.lastAllowed = onCanvas(view, event);
        });
        view.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> {
            Hotspot.Graph graph = drag.grabbed;
            // A slight movement of the mouse during a double click must not move the cursor.
            if (graph != null && !event.isStillSincePress()) {
                context.editor().setDragging(true);
                context.messages().attempt(() -> drag.moveTo(onCanvas(view, event), graph, setter));
            }
        });
        view.addEventHandler(
                MouseEvent.MOUSE_RELEASED, event -> context.editor().setDragging(false));
    }

    private static Point2D onCanvas(FigureView view, MouseEvent event) {
        return new Point2D(view.toCanvas(event.getX()), view.toCanvas(event.getY()));
    }

    private void moveTo(Point2D end, Hotspot.Graph graph, Setter setter) {
        Point2D start = lastAllowed;
        DoubleConsumer move = share -> {
            Point2D place = start.interpolate(end, share);
            setter.moveTo(
                    rounded(graph.valueAt(place.getX()), graph::canvasX),
                    rounded(graph.heightAt(place.getY()), graph::canvasY));
            lastAllowed = place;
        };
        try {
            move.accept(1);
        } catch (InvalidInputException refusal) {
            RefusedDrag.approach(0, 1, move);
            throw refusal;
        }
    }

    private static double rounded(double exact, DoubleUnaryOperator toCanvas) {
        int digits = 3;
        while (digits < 8
                && Math.abs(toCanvas.applyAsDouble(Numbers.round(exact, digits)) - toCanvas.applyAsDouble(exact))
                        > 0.5) {
            digits++;
        }
        return Numbers.round(exact, digits);
    }
}
