package gaspocket.figure.paint;

import java.util.List;
import java.util.Map;

/** A drawing, in two layers so that an animation repaints only what moves. Figures are immutable. */
public interface Figure {
    /** The room that a drawing needs, in units of the sheet. */
    record Extent(double width, double height) {}

    /** Paints what stands still. */
    void paint(Sheet sheet, Box box);

    /** Paints what moves or follows the mouse, over the rest. */
    default void paintMoving(Sheet sheet, Box box, Moment moment) {}

    /** Equal for two figures whose still layers are the same. */
    default Object stillKey() {
        return this;
    }

    /** The least room in which nothing overlaps, on a sheet of this width over height. */
    Extent needs(double aspect);

    /** The numbers drawn, over the given spans where axes are zoomed. */
    default List<Datum> data(Map<String, Span> spans) {
        return List.of();
    }

    /** The greatest scale at which the figure fits a target of this size. */
    default double scaleToFit(double width, double height) {
        Extent needed = needs(width / height);
        return Math.min(width / needed.width(), height / needed.height());
    }
}
