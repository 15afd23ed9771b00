package gaspocket.figure.modes;

import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.SwingingColor;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.study.result.SampledShape;
import java.awt.geom.Ellipse2D;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** A small disc that shows the meniscus from above, so that the two lobes by the rim of a cut are seen to be one wide ring. */
record ViewFromAbove(MeniscusScene meniscus) {
    /** Paints it in the upper right corner of a scene. */
    void paint(FigureCanvas canvas, Rect scene, AnimationFrame frame) {
        SampledShape shape = meniscus.shape();
        double radius = 0.11 * Math.min(scene.height(), scene.width());
        double x = scene.right() - Math.max(radius, 26) - 8;
        double y = scene.y() + radius + 8;
        List<Double> edges = Stream.of(List.of(0.0), shape.nodes(), List.of(1.0))
                .flatMap(List::stream)
                .toList();
        // Each ring is a whole disc, which those inside it then cover.
        for (int i = edges.size() - 1; i > 0; i--) {
            double r = radius * shape.cap().r(edges.get(i), 0);
            Ellipse2D disc = new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r);
            Complex middle = shape.at((int) (SampledShape.STEPS * (edges.get(i - 1) + edges.get(i)) / 2));
            SwingingColor.Recipe shade = new SwingingColor.Recipe(
                    middle.divide(middle.abs()), ThemeColor.SUNK, ThemeColor.GAS, ThemeColor.RISEN);
            canvas.fill(disc, shade.at(canvas, frame.phasor(meniscus.phasorIndex())));
            canvas.draw(disc, Pen.of(i == edges.size() - 1 ? ThemeColor.INK : meniscus.color(), 1));
        }
        canvas.text("from above", x, y + radius + 10, TextStyle.SMALL.centred());
    }
}
