package gaspocket.figure.modes;

import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.study.result.SampledShape;
import org.apache.commons.math3.complex.Complex;

/** A meniscus oscillating across the mouth of its pit, with its envelope and nodes. */
public record MeniscusScene(SampledShape shape, ThemeColor color, int phasorIndex) {
    /** As a share of the scene's width. */
    static final double MOUTH_RADIUS = 0.42;

    private MeniscusOutline meniscus(Rect scene) {
        return new MeniscusOutline(
                shape, scene.centreX(), scene.centreY(), MOUTH_RADIUS * scene.width(), 0.43 * scene.height());
    }

    /** How high the peak is drawn, in mouth radii. */
    public double peakOverRadius(Rect scene) {
        return meniscus(scene).peakHeight() / meniscus(scene).radius();
    }

    /** The walls, the gas and the liquid at rest. */
    public record Background(Rect scene) implements StillLayer {
        @Override
        public void paint(FigureCanvas canvas) {
            double wall = scene.width() / 2 - MOUTH_RADIUS * scene.width();
            Rect lower = scene.inset(scene.height() / 2, 0, 0, 0);
            canvas.fill(scene, ThemeColor.LIQUID);
            canvas.fill(lower, ThemeColor.SOLID);
            canvas.fill(lower.inset(0, wall, 0, wall), ThemeColor.GAS);
        }
    }

    public void paintMoving(FigureCanvas canvas, Rect scene, AnimationFrame frame) {
        MeniscusOutline meniscus = meniscus(scene);
        Complex now = frame.phasor(phasorIndex);
        // Only what lies between the meniscus and its rest position differs from the still layer.
        canvas.fill(meniscus.displacedArea(1, now), ThemeColor.GAS);
        canvas.fill(meniscus.displacedArea(-1, now), ThemeColor.LIQUID);
        Pen faint = Pen.of(color, 0.9).faded(0.5);
        canvas.draw(meniscus.envelope(1), faint);
        canvas.draw(meniscus.envelope(-1), faint);
        canvas.draw(meniscus.line(now), Pen.of(color, 2.6));
        meniscus.paintRim(canvas);
        meniscus.paintNodes(canvas, color);
    }
}
