package gaspocket.figure.chart;

import gaspocket.figure.paint.Box;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Sheet;
import gaspocket.figure.paint.Tone;
import gaspocket.figure.paint.Type;
import gaspocket.units.Numbers;
import java.util.List;

/** The cursor of a chart: a labelled vertical line, with a dot on each curve that it reads. */
public record Crosshair(double x, String label, List<Dot> dots) {
    /** A value at the cursor. */
    public record Dot(double y, Tone tone) {}

    void paint(Sheet sheet, Hotspot.Graph graph) {
        Box area = graph.box();
        double exact = graph.sheetX(x);
        double at = Numbers.clamp(exact, area.x(), area.right());
        boolean inside = Math.abs(at - exact) < 0.5;
        String text = inside ? label : exact < at ? "← " + label : label + " →";
        sheet.badge(text, at, area.y() - 12, Type.BODY.math().in(Tone.GROUND), Tone.INK, area);
        if (!inside) {
            return;
        }
        sheet.line(at, area.y() - 4, at, area.bottom(), Pen.of(Tone.INK, 1.1));
        for (Dot dot : dots) {
            double height = graph.sheetY(dot.y);
            if (height < area.y()) {
                sheet.arrow(at, area.y() + 20, at, area.y(), Pen.of(dot.tone, 2.6));
            } else if (height <= area.bottom() + 0.5) {
                sheet.dot(at, height, 4.8, dot.tone, Tone.GROUND);
            }
        }
    }
}
