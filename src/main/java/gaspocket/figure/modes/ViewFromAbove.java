package gaspocket.figure.modes;

import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.SwingingColor;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.study.sampling.SampledShape;
import java.awt.geom.Ellipse2D;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;

/** A small disc that shows the meniscus from above, so that the two lobes by the rim of a cut are seen to be one wide ring. */
record ViewFromAbove(MeniscusScene meniscus) {
    /** The width of a ring of one colour, in samples of the shape. */
    private static final int RING = 4;

    /** The share of the peak at which a ring has its full shade. The ring by the rim moves little, and must still show. */
    private static final double FULL_SHADE = 0.15;

    /** A smaller disc would show no rings, and is left out. */
    private static final double LEAST_RADIUS = 6;

    /** Paints it in the upper right corner of a scene. A sagging meniscus has its rim high up, and the disc shrinks to stay above it. */
    void paint(FigureCanvas canvas, Rect scene, AnimationFrame frame) {
        SampledShape shape = meniscus.shape();
        double aboveRim = new MeniscusScene.Background(scene, shape.cap()).level() - scene.y();
        double radius = Math.min(Math.min(0.16 * scene.height(), 0.1 * scene.width()), aboveRim / 2 - 4);
        if (radius < LEAST_RADIUS) {
            return;
        }
        double x = scene.right() - radius - 4;
        double y = scene.y() + radius + 4;
        DoubleFunction<Ellipse2D> circle = place -> {
            double r = radius * shape.cap().r(place, 0);
            return new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r);
        };
        // Each ring is a whole disc, which those inside it then cover.
        for (int edge = SampledShape.STEPS; edge > 0; edge -= RING) {
            Complex swing = shape.at(edge - RING / 2).divide(FULL_SHADE * shape.peak());
            SwingingColor.Recipe shade =
                    new SwingingColor.Recipe(swing, ThemeColor.SUNK, ThemeColor.GAS, ThemeColor.RISEN);
            canvas.fill(
                    circle.apply((double) edge / SampledShape.STEPS),
                    shade.at(canvas, frame.phasor(meniscus.phasorIndex())));
        }
        shape.nodes().forEach(node -> canvas.draw(circle.apply(node), Pen.of(meniscus.color(), 1)));
        canvas.draw(circle.apply(1), Pen.of(ThemeColor.INK, 1));
        canvas.text("top view", x - radius - 3, scene.y() + 9, TextStyle.SMALL.right());
    }
}
