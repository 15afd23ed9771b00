package gaspocket.figure.modes;

import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.study.result.SampledShape;
import gaspocket.study.session.Cap;
import org.apache.commons.math3.complex.Complex;

/** A meniscus oscillating across the mouth of its pit, with its envelope and nodes. */
public record MeniscusScene(SampledShape shape, ThemeColor color, int phasorIndex) {
    /** As a share of the scene's width. */
    private static final double MOUTH_RADIUS = 0.42;

    private MeniscusOutline meniscus(Rect scene) {
        Background at = new Background(scene, shape.cap());
        double apex = at.radius() * Math.abs(shape.cap().height());
        // A high cap leaves less room. It moves by a quarter of the radius at most, so that a dome is not drawn as a
        // sag.
        double peak = Math.min(
                0.43 * scene.height() - 0.44 * apex,
                0.25 * at.radius() / Math.min(1, 4 * Math.abs(shape.cap().height())));
        return new MeniscusOutline(shape, scene.centreX(), at.level(), at.radius(), peak);
    }

    /** How high the peak is drawn, in mouth radii. */
    public double peakOverRadius(Rect scene) {
        return meniscus(scene).peakHeight() / meniscus(scene).radius();
    }

    /** The walls, the gas and the liquid at rest. */
    public record Background(Rect scene, Cap cap) implements StillLayer {
        /** The mouth narrows as far as it must for the cap to fit, to scale. */
        public double radius() {
            return Math.min(MOUTH_RADIUS * scene.width(), 0.62 * scene.height() / Math.abs(cap.height()));
        }

        double level() {
            return scene.centreY() + 0.55 * radius() * cap.height();
        }

        @Override
        public void paint(FigureCanvas canvas) {
            double wall = scene.width() / 2 - radius();
            Rect lower = scene.inset(level() - scene.y(), 0, 0, 0);
            // A neck rises out of the picture unless it is short.
            double mouth = Math.max(0, level() - cap.neck() * radius() - scene.y());
            canvas.fill(scene, ThemeColor.LIQUID);
            canvas.fill(scene.inset(mouth, 0, 0, 0), ThemeColor.SOLID);
            canvas.fill(scene.inset(0, wall, 0, wall), ThemeColor.LIQUID);
            canvas.fill(lower.inset(0, wall, 0, wall), ThemeColor.GAS);
            MeniscusOutline.paintCap(canvas, cap, scene.centreX(), level(), radius(), canvas.color(ThemeColor.GAS));
        }
    }

    public void paintMoving(FigureCanvas canvas, Rect scene, AnimationFrame frame) {
        MeniscusOutline meniscus = meniscus(scene);
        Complex now = frame.phasor(phasorIndex);
        // Only what the meniscus sweeps differs from the still layer.
        canvas.fill(meniscus.sweptArea(1, now), ThemeColor.GAS);
        canvas.fill(meniscus.sweptArea(-1, now), ThemeColor.LIQUID);
        Pen faint = Pen.of(color, 0.9).faded(0.5);
        if (shape.cap().angle() != 0) {
            canvas.draw(
                    meniscus.line(Complex.ZERO), Pen.of(ThemeColor.MUTED, 0.9).dashed(Pen.Dash.DASHED));
        }
        canvas.draw(meniscus.envelope(1), faint);
        canvas.draw(meniscus.envelope(-1), faint);
        canvas.draw(meniscus.line(now), Pen.of(color, 2.6));
        meniscus.paintRim(canvas);
        meniscus.paintNodes(canvas, color);
    }
}
