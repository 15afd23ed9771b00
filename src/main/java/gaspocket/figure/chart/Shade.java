package gaspocket.figure.chart;

import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.numerics.Interval;
import java.awt.Color;
import java.util.Optional;

/** A stretch of a chart's x axis that is tinted, with a few words on why. */
public record Shade(Interval stretch, String label, ThemeColor color) {
    void paint(FigureCanvas canvas, Hotspot.Graph graph) {
        Rect area = within(graph);
        if (area.width() > 0) {
            canvas.fill(area, tint(canvas));
        }
    }

    /**
     * Writes its words at the top, over any curves, and returns the room that they take. They read upward in a narrow stretch, and
     * are left out of a sliver.
     */
    Optional<Rect> paintLabel(FigureCanvas canvas, Hotspot.Graph graph) {
        Rect area = within(graph);
        TextStyle style = TextStyle.SMALL.withColor(ThemeColor.INK).centred();
        double length = style.width(label) + 6;
        double height = style.size() + 3;
        if (area.width() < height) {
            return Optional.empty();
        }
        boolean upward = area.width() < length;
        double width = upward ? height : length;
        Rect plate = new Rect(area.centreX() - width / 2, area.y() + 2, width, upward ? length : height);
        canvas.fill(plate, tint(canvas));
        if (upward) {
            canvas.uprightText(label, plate.centreX(), plate.centreY(), style);
        } else {
            canvas.text(label, plate.centreX(), plate.centreY(), style);
        }
        return Optional.of(plate);
    }

    private Color tint(FigureCanvas canvas) {
        return ThemeColor.mix(canvas.color(ThemeColor.GROUND), canvas.color(color), 0.35);
    }

    private Rect within(Hotspot.Graph graph) {
        Rect box = graph.box();
        double left = Math.max(box.x(), graph.canvasX(stretch.min()));
        return new Rect(left, box.y(), Math.min(box.right(), graph.canvasX(stretch.max())) - left, box.height());
    }
}
