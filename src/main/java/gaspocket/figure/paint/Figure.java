package gaspocket.figure.paint;

import gaspocket.errors.Reason;
import gaspocket.study.session.FigureStyle;
import java.util.List;
import java.util.Map;

/** A drawing, in two layers so that an animation repaints only what moves. Figures are immutable. */
public interface Figure {
    /** The room that a drawing needs, in units of the canvas. */
    record Size(double width, double height) {}

    /**
     * A point of a figure's data. The quantities are named as columns are, with their SI unit: {@code frequency_hz}.
     */
    record DataPoint(String series, String xQuantity, double x, String yQuantity, double y) {}

    /** The part of the figure that does not move, laid out in a box. */
    StillLayer stillLayer(Rect box);

    /** Paints what moves or follows the mouse, over the rest. */
    default void paintMoving(FigureCanvas canvas, Rect box, AnimationFrame frame) {}

    /** The part of its box whose lower right corner is free of numbers. */
    default Rect drawingIn(Rect box) {
        return box;
    }

    /** The phase of its motion, in radians, at which a still picture shows it. */
    default double stillPhase() {
        return parts().stream()
                .mapToDouble(Figure::stillPhase)
                .filter(phase -> phase != 0)
                .findFirst()
                .orElse(0);
    }

    /** The least room in which nothing overlaps, on a canvas of this width over height. */
    Size minimumSize(double aspect);

    /** What it shows, in plain text, for somebody who cannot see it. */
    String description();

    /** Its texts that a user may have typed, with their dollar signs. */
    default List<String> typedTexts() {
        return parts().stream().flatMap(part -> part.typedTexts().stream()).toList();
    }

    /** This figure without the parts that a style leaves out, and with the words that it has for labels. */
    default Figure styled(FigureStyle style) {
        return this;
    }

    /** The figures that this one is made of. */
    default List<Figure> parts() {
        return List.of();
    }

    /** The numbers drawn, over the given ranges where axes are zoomed. */
    default List<DataPoint> data(Map<String, AxisRange> ranges) {
        return List.of();
    }

    /** Why its data has empty values that the picture does not show as gaps. */
    default List<Reason> remarksOnData() {
        return parts().stream().flatMap(part -> part.remarksOnData().stream()).toList();
    }

    /** The greatest scale at which the figure fits a target of this size. */
    default double scaleToFit(double width, double height) {
        Size needed = minimumSize(width / height);
        return Math.min(width / needed.width(), height / needed.height());
    }
}
