package gaspocket.figure.streaming;

import gaspocket.figure.modes.MeniscusOutline;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.PitWall;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.solver.streaming.Streamline;
import gaspocket.study.sampling.Tracers;
import gaspocket.study.session.Cap;
import gaspocket.units.Numbers;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.stream.IntStream;

/**
 * The pit under its faint streamlines, to scale.
 *
 * @param radius of the mouth, on the canvas
 * @param level the y of the meniscus's rim
 * @param metres the mouth's radius
 */
record StreamingScene(Rect scene, double radius, double level, Tracers tracers, double metres) implements StillLayer {
    /** The least half-width and height above the wall that are shown, and the depth shown under the meniscus, in mouth radii. */
    private static final double HALF_WIDTH = 2.1;

    private static final double HEIGHT = 2.2;
    private static final double UNDER = 0.42;

    /** As much of the tracers' region as fills a room. */
    static StreamingScene in(Rect room, Tracers tracers, double metres) {
        Cap cap = tracers.cap();
        double under = UNDER + Math.max(0, -cap.height());
        double below = under + cap.drawnNeck();
        double radius = Math.min(
                room.width() / (2 * HALF_WIDTH),
                room.height() / (HEIGHT + 0.7 * Math.max(0, cap.height() - cap.neck()) + below));
        double width = Math.min(room.width(), 2 * Tracers.HALF_WIDTH * radius);
        double height = Math.min(room.height(), (Tracers.HEIGHT + below) * radius);
        Rect scene = new Rect(room.centreX() - width / 2, room.y(), width, height);
        return new StreamingScene(scene, radius, scene.bottom() - under * radius, tracers, metres);
    }

    double x(int side, double r) {
        return scene.centreX() + side * r * radius;
    }

    /** NaN in the stretch of a long neck that is left out. */
    double y(double z) {
        return level - radius * tracers.cap().drawn(z);
    }

    /** Liquid that turns as a fountain does is blue, and the other way orange. */
    static ThemeColor colorOf(Streamline line) {
        return line.level() > 0 ? ThemeColor.BLUE : ThemeColor.VERMILION;
    }

    @Override
    public void paint(FigureCanvas canvas) {
        Cap cap = tracers.cap();
        double left = scene.centreX() - radius;
        PitWall wall = new PitWall(scene, radius, level, cap);
        canvas.fill(scene, ThemeColor.LIQUID);
        wall.paint(canvas);
        canvas.fill(new Rect(left, level, 2 * radius, scene.bottom() - level), ThemeColor.GAS);
        MeniscusOutline.paintCap(canvas, cap, scene.centreX(), level, radius, canvas.color(ThemeColor.GAS));
        canvas.clipped(
                scene.shape(),
                () -> tracers.streamlines().forEach(line -> {
                    paintStreamline(canvas, line, -1);
                    paintStreamline(canvas, line, 1);
                }));
        Path2D meniscus = new Path2D.Double();
        meniscus.moveTo(left, level);
        IntStream.rangeClosed(-32, 32)
                .forEach(i -> meniscus.lineTo(x(1, cap.r(i / 32.0, 0)), level - radius * cap.z(i / 32.0, 0)));
        canvas.draw(meniscus, Pen.of(ThemeColor.INK, 1.8));
        canvas.dot(left, level, 2.4, ThemeColor.INK, ThemeColor.INK);
        canvas.dot(left + 2 * radius, level, 2.4, ThemeColor.INK, ThemeColor.INK);
        wall.paintBreak(canvas);
        canvas.text("gas", scene.centreX(), scene.bottom() - 11, TextStyle.BODY.centred());
        double length = Numbers.roundDown(Math.min(1.05, scene.width() / radius / 2 - 1.2) * metres, 1, 2, 5);
        wall.paintScaleBar(canvas, length, metres);
        canvas.addHotspot(new Hotspot.Liquid(scene, level, radius, cap));
    }

    /** An arrowhead at its top tells the direction in a still picture, and in grey. */
    private void paintStreamline(FigureCanvas canvas, Streamline line, int side) {
        Path2D path = new Path2D.Float();
        boolean drawing = false;
        int top = 0;
        for (int k = 0; k < line.points(); k++) {
            boolean near =
                    line.r(k) < 2 * Tracers.HALF_WIDTH && line.z(k) < 2 * Tracers.HEIGHT && !Double.isNaN(y(line.z(k)));
            if (near && drawing) {
                path.lineTo(x(side, line.r(k)), y(line.z(k)));
            } else if (near) {
                path.moveTo(x(side, line.r(k)), y(line.z(k)));
            }
            drawing = near;
            top = line.z(k) > line.z(top) ? k : top;
        }
        Color ink = canvas.color(colorOf(line));
        canvas.graphics().setColor(ThemeColor.mix(canvas.color(ThemeColor.LIQUID), ink, 0.3));
        canvas.graphics().setStroke(canvas.stroke(Pen.of(ThemeColor.INK, 0.7)));
        canvas.graphics().draw(path);
        double x = x(side, line.r(top));
        double y = y(line.z(top));
        if (path.getBounds2D().getWidth() > 24 && scene.contains(x, y)) {
            double forward = 4 * side * Math.signum(line.level());
            Path2D head = new Path2D.Double();
            head.moveTo(x + forward, y);
            head.lineTo(x - forward, y - 3);
            head.lineTo(x - forward, y + 3);
            canvas.fill(head, ThemeColor.mix(canvas.color(ThemeColor.LIQUID), canvas.color(ThemeColor.INK), 0.75));
        }
    }
}
