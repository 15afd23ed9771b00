package gaspocket.figure.pit;

import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.PitWall;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.physics.Cavity;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.study.session.Cap;
import gaspocket.study.session.Session;
import java.awt.Color;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;

/**
 * Where the parts of a cross-section stand. The scene is cut down to the pit, so that little of it is bare solid.
 *
 * @param radius of the mouth, on the canvas
 * @param level the y of the meniscus's rim
 * @param sphere the radius of a spherical cavity in mouth radii, or 0 for a cylinder
 * @param floor the y of the cavity's bottom
 */
record PitLayout(Rect scene, double radius, double level, double floor, double sphere, Cap cap) implements StillLayer {
    /** The solid beside the cavity, and the least and the most liquid above the wall, in mouth radii. */
    private static final double SIDE = 0.22;

    private static final double MIN_HEADROOM = 0.62;
    private static final double MAX_HEADROOM = 1.5;

    /** The solid under the pit, on the canvas. */
    private static final double BASE = 26;

    /** A cavity deeper than {@code deepest} radii is cut short, or its mouth would shrink to nothing. */
    static PitLayout of(Pocket pocket, Rect box, double deepest) {
        Cap cap = Cap.of(pocket);
        Rect room = box.inset(6, 6, 8, 10);
        double sphere = sphereOf(pocket);
        double depth = Math.min(depthOf(pocket), deepest);
        double halfWidth = Math.max(1, Math.min(sphere, deepest / 2 + 1)) + SIDE;
        double below = depth + cap.drawnNeck();
        double rise = Math.max(0, cap.height() - cap.drawnNeck());
        double radius =
                Math.min(room.width() / (2 * halfWidth), (room.height() - BASE) / (MIN_HEADROOM + 0.8 * rise + below));
        double height = Math.min(room.height(), (MAX_HEADROOM + below) * radius + BASE);
        double width = Math.min(room.width(), Math.max(2 * halfWidth * radius, 150));
        Rect scene = new Rect(room.centreX() - width / 2, room.centreY() - height / 2, width, height);
        return new PitLayout(scene, radius, scene.bottom() - BASE - depth * radius, scene.bottom() - BASE, sphere, cap);
    }

    static double sphereOf(Pocket pocket) {
        return pocket.cavity() == Cavity.SPHERE
                ? Session.of(pocket).cavityWidth() / 2 / pocket.get(Parameter.RADIUS)
                : 0;
    }

    /** From the rim to the bottom, in mouth radii. */
    static double depthOf(Pocket pocket) {
        double sphere = sphereOf(pocket);
        return sphere == 0 ? 1 / pocket.get(Parameter.LAMBDA) : sphere + Math.sqrt(sphere * sphere - 1);
    }

    PitWall wall() {
        return new PitWall(scene, radius, level, cap);
    }

    /** Paints the solid, the liquid in the neck, and the gas under the rim. */
    void paintPit(FigureCanvas canvas, Color gas) {
        wall().paint(canvas);
        paintCavity(canvas, gas);
    }

    /** Paints the gas under the rim. */
    void paintCavity(FigureCanvas canvas, Color gas) {
        if (sphere == 0) {
            canvas.fill(new Rect(scene.centreX() - radius, level, 2 * radius, floor - level), gas);
            return;
        }
        double size = sphere * radius;
        Area ball = new Area(new Ellipse2D.Double(
                scene.centreX() - size, level + Math.sqrt(size * size - radius * radius) - size, 2 * size, 2 * size));
        ball.intersect(new Area(new Rect(scene.x(), level - 0.5, scene.width(), floor - level + 0.5).shape()));
        canvas.fill(ball, gas);
    }

    @Override
    public void paint(FigureCanvas canvas) {
        canvas.fill(scene, ThemeColor.LIQUID);
        Rect grip = new Rect(
                scene.centreX() - radius,
                level - (0.55 + Math.max(0, cap.height())) * radius,
                2 * radius,
                (1.1 + Math.abs(cap.height())) * radius);
        canvas.addHotspot(new Hotspot.Mouth(grip, scene.centreX(), level, radius, cap));
    }
}
