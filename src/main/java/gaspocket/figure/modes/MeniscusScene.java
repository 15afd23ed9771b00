package gaspocket.figure.modes;

import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.SwingingColor;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.study.sampling.SampledShape;
import gaspocket.study.session.Cap;
import java.awt.Color;
import org.apache.commons.math3.complex.Complex;

/** A meniscus oscillating across the mouth of its pit, over the tinted gas, with its envelope and nodes. */
public record MeniscusScene(SampledShape shape, ThemeColor color, int phasorIndex) {
    /** As a share of the scene's width. */
    private static final double MOUTH_RADIUS = 0.405;

    /** The greatest height of the drawn peak, in mouth radii. */
    private static final double STEEPEST = 0.65;

    private MeniscusOutline meniscus(Rect scene) {
        Background at = new Background(scene, shape.cap());
        double apex = at.radius() * Math.abs(shape.cap().height());
        // A high cap leaves less room. It moves by a quarter of the radius at most, so that a dome is not drawn as a
        // sag.
        double peak = Math.min(
                Math.min(0.43 * scene.height() - 0.44 * apex, STEEPEST * at.radius()),
                0.25 * at.radius() / Math.min(1, 4 * Math.abs(shape.cap().height())));
        return new MeniscusOutline(shape, scene.centreX(), at.level(), at.radius(), peak);
    }

    /** How high the peak is drawn, in mouth radii. */
    public double peakOverRadius(Rect scene) {
        return meniscus(scene).peakHeight() / meniscus(scene).radius();
    }

    /** The walls and the liquid. The gas changes its tint, so it is painted with what moves. */
    public record Background(Rect scene, Cap cap) implements StillLayer {
        /** The mouth narrows as far as it must for the cap to fit, to scale. */
        public double radius() {
            return Math.min(MOUTH_RADIUS * scene.width(), 0.62 * scene.height() / Math.abs(cap.height()));
        }

        double level() {
            return scene.centreY() + 0.55 * radius() * cap.height();
        }

        /** The width of the wall on either side of the mouth. */
        double wall() {
            return scene.width() / 2 - radius();
        }

        /** The y of the wall's face. A neck rises out of the picture unless it is short. */
        private double face() {
            return Math.max(scene.y(), level() - cap.neck() * radius());
        }

        @Override
        public void paint(FigureCanvas canvas) {
            canvas.fill(scene, ThemeColor.LIQUID);
            canvas.fill(scene.inset(face() - scene.y(), 0, 0, 0), ThemeColor.SOLID);
            canvas.fill(scene.inset(0, wall(), 0, wall()), ThemeColor.LIQUID);
        }

        private void paintGas(FigureCanvas canvas, Color gas) {
            canvas.fill(scene.inset(level() - scene.y(), wall(), 0, wall()), gas);
            MeniscusOutline.paintCap(canvas, cap, scene.centreX(), level(), radius(), gas);
        }
    }

    /** Names the liquid, the gas and the wall, in corners that the meniscus leaves free. */
    public void paintNames(FigureCanvas canvas, Rect scene) {
        Background at = new Background(scene, shape.cap());
        TextStyle name = TextStyle.SMALL.withColor(ThemeColor.INK);
        double inMouth = scene.x() + at.wall() + 4;
        double foot = scene.bottom() - 8;
        canvas.text("liquid", at.face() - scene.y() < 16 ? inMouth : scene.x() + 4, scene.y() + 9, name);
        // Under a high cap the corners are taken by the rim, and the middle is free.
        if (foot - at.level() < 16) {
            canvas.text("gas", scene.centreX(), foot, name.centred());
        } else {
            canvas.text("gas", scene.right() - at.wall() - 4, foot, name.right());
        }
        TextStyle onWall = name.centred();
        double wall = scene.x() + at.wall() / 2;
        if (at.wall() > onWall.width("wall") + 3) {
            canvas.text("wall", wall, at.level() - at.face() > 20 ? at.face() + 9 : foot, onWall);
        } else {
            canvas.uprightText("wall", wall, foot - 5, onWall);
        }
    }

    public void paintMoving(FigureCanvas canvas, Rect scene, AnimationFrame frame) {
        MeniscusOutline meniscus = meniscus(scene);
        Complex now = frame.phasor(phasorIndex);
        new Background(scene, shape.cap())
                .paintGas(canvas, SwingingColor.ofGas(shape.volumeChange()).at(canvas, now));
        meniscus.paintDisplacement(canvas, now);
        Pen faint = Pen.of(color, 0.9).faded(0.5);
        canvas.draw(meniscus.envelope(1), faint);
        canvas.draw(meniscus.envelope(-1), faint);
        canvas.draw(meniscus.line(now), Pen.of(color, 2.6));
        meniscus.paintRim(canvas);
        meniscus.paintNodes(canvas, color);
    }
}
