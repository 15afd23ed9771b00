package gaspocket.figure.chart;

import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.numerics.Interval;
import java.awt.Color;

/** A stretch of a chart's x axis that is tinted, with a few words on why. */
public record Shade(Interval stretch, String label, ThemeColor color) {
    void paint(FigureCanvas canvas, Hotspot.Graph graph) {
        Rect area = within(graph);
        if (area.width() > 0) {
            canvas.fill(area, tint(canvas));
        }
    }

    /** The words go over any curves, at the top. They read upward in a narrow stretch, and are left out of a sliver. */
    void paintLabel(FigureCanvas canvas, Hotspot.Graph graph) {
        Rect area = within(graph);
        TextStyle style = TextStyle.SMALL.withColor(ThemeColor.INK).centred();
        double length = style.width(label) + 6;
        double height = style.size() + 3;
        if (area.width() > length) {
            canvas.fill(new Rect(area.centreX() - length / 2, area.y() + 2, length, height), tint(canvas));
            canvas.text(label, area.centreX(), area.y() + 2 + height / 2, style);
        } else if (area.width() > height) {
            canvas.fill(new Rect(area.centreX() - height / 2, area.y() + 2, height, length), tint(canvas));
            canvas.uprightText(label, area.centreX(), area.y() + 2 + length / 2, style);
        }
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
