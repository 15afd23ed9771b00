package gaspocket.figure.pit;

import gaspocket.figure.modes.MeniscusOutline;
import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.physics.Pocket;
import gaspocket.study.result.SampledShape;
import gaspocket.study.session.Cap;
import gaspocket.study.session.PocketInput;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.jcodec.common.model.Size;

/** A cut through a cylindrical pit, to scale, with the gas tinted by its compression. */
public record CrossSection(Pocket pocket, Motion motion) implements Figure {
    /** Half the width shown, the least and the most liquid above the wall, and the solid under the pit, in mouth radii. */
    private static final double HALF_WIDTH = 1.22;

    private static final double MIN_HEADROOM = 0.62;
    private static final double MAX_HEADROOM = 1.5;
    private static final double FLOOR = 26;

    /** What moves in the pit. */
    public interface Motion {
        /** The meniscus at an instant. */
        Pose at(AnimationFrame frame);

        /** A pit deeper than this many radii is drawn broken, or its mouth would shrink to nothing. */
        double deepest();

        /** Paints the meniscus's line and whatever goes with it. */
        void decorate(FigureCanvas canvas, MeniscusOutline meniscus, AnimationFrame frame);

        /** A line for under the picture. */
        String note();

        List<DataPoint> data();
    }

    /** A shape, the factor on it, and the height at which its peak is drawn, in mouth radii. */
    public record Pose(SampledShape shape, Complex phasor, double amplitude) {}

    /** Where everything stands. The scene is cut down to the pit, so that little of it is bare solid. */
    private record Layout(Rect scene, double radius, double level, double floor, Cap cap) implements StillLayer {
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

    @Override
    public Size minimumSize(double aspect) {
        return new Size(200, 210);
    }

    private double depth() {
        return 1 / PocketInput.LAMBDA.valueIn(pocket);
    }

    /** The greatest amplitude up to {@code wanted} that stays clear of the bottom, in mouth radii. */
    static double clearAmplitude(Pocket pocket, double wanted) {
        return Math.min(wanted, 0.8 * (1 / PocketInput.LAMBDA.valueIn(pocket) + pocket.capHeight()));
    }

    private Layout layout(Rect box) {
        Rect room = box.inset(6, 6, 36, 10);
        double drawnDepth = Math.min(depth(), motion.deepest());
        double rise = Math.max(0, pocket.capHeight());
        double radius = Math.min(
                room.width() / (2 * HALF_WIDTH), (room.height() - FLOOR) / (MIN_HEADROOM + 0.8 * rise + drawnDepth));
        double height = Math.min(room.height(), (MAX_HEADROOM + drawnDepth) * radius + FLOOR);
        double width = Math.min(room.width(), Math.max(2 * HALF_WIDTH * radius, 150));
        Rect scene = new Rect(room.centreX() - width / 2, room.centreY() - height / 2, width, height);
        return new Layout(
                scene, radius, scene.bottom() - FLOOR - drawnDepth * radius, scene.bottom() - FLOOR, Cap.of(pocket));
    }

    @Override
    public StillLayer stillLayer(Rect box) {
        return layout(box);
    }

    @Override
    public void paintMoving(FigureCanvas canvas, Rect box, AnimationFrame frame) {
        Layout at = layout(box);
        Rect scene = at.scene;
        Pose pose = motion.at(frame);
        MeniscusOutline meniscus =
                new MeniscusOutline(pose.shape, scene.centreX(), at.level, at.radius, pose.amplitude * at.radius);
        Rect cavity = new Rect(scene.centreX() - at.radius, at.level, 2 * at.radius, at.floor - at.level);
        canvas.fill(scene.inset(at.level - scene.y(), 0, 0, 0), ThemeColor.SOLID);
        // The tint is full when the mean elevation is a third of the usual amplitude.
        double growth = Numbers.clamp(
                pose.shape.volume(pose.phasor) * pose.amplitude / clearAmplitude(pocket, 0.25) / 0.35, -1, 1);
        Color gas = ThemeColor.mix(
                canvas.color(ThemeColor.GAS),
                canvas.color(growth < 0 ? ThemeColor.COMPRESSED : ThemeColor.EXPANDED),
                Math.abs(growth));
        canvas.fill(cavity, gas);
        MeniscusOutline.paintCap(canvas, at.cap, scene.centreX(), at.level, at.radius, gas);
        canvas.fill(meniscus.displacedArea(1, pose.phasor), gas);
        canvas.fill(meniscus.displacedArea(-1, pose.phasor), ThemeColor.LIQUID);
        motion.decorate(canvas, meniscus, frame);
        meniscus.paintRim(canvas);
        if (depth() > motion.deepest()) {
            paintBreak(canvas, scene, at.level + 0.7 * cavity.height());
        }
        canvas.text("liquid", scene.x() + 8, scene.y() + 13, TextStyle.BODY);
        canvas.text("solid", scene.x() + 8, scene.bottom() - 13, TextStyle.BODY);
        if (cavity.height() + (pocket.capHeight() - 0.4) * at.radius > 20 && at.radius > 13) {
            canvas.text("gas", cavity.centreX(), at.floor - 12, TextStyle.BODY.centred());
        }
        paintScaleBar(canvas, scene, at.radius);
        String size = "*a* = " + Quantity.LENGTH.format(PocketInput.RADIUS.valueIn(pocket), 3) + ", depth "
                + Quantity.LENGTH.format(PocketInput.DEPTH.valueIn(pocket), 3);
        canvas.text(
                size,
                scene.centreX(),
                scene.bottom() + 11,
                TextStyle.SMALL.math().centred());
        canvas.text(
                motion.note(),
                scene.centreX(),
                scene.bottom() + 25,
                TextStyle.SMALL.math().centred());
    }

    /** Says how large the motion is drawn, in mouth radii. Linear theory itself fixes no amplitude. */
    static String amplitudeNote(double amplitude) {
        return (amplitude > 0.1 ? "amplitude exaggerated to " : "amplitude drawn as ") + Numbers.format(amplitude, 2)
                + " *a*";
    }

    private static void paintBreak(FigureCanvas canvas, Rect scene, double y) {
        Path2D zigzag = new Path2D.Double();
        zigzag.moveTo(scene.x(), y);
        for (int i = 1; i <= 24; i++) {
            zigzag.lineTo(scene.x() + scene.width() * i / 24, y + (i % 2) * 5);
        }
        canvas.draw(zigzag, Pen.of(ThemeColor.GROUND, 6));
    }

    private void paintScaleBar(FigureCanvas canvas, Rect scene, double radius) {
        double perMetre = radius / PocketInput.RADIUS.valueIn(pocket);
        double length = Numbers.roundDown(0.35 * scene.width() / perMetre, 1, 2, 5);
        double right = scene.right() - 10;
        canvas.line(
                right - length * perMetre, scene.bottom() - 6, right, scene.bottom() - 6, Pen.of(ThemeColor.INK, 2.5));
        canvas.text(Quantity.LENGTH.format(length, 2), right, scene.bottom() - 16, TextStyle.BODY.right());
    }

    @Override
    public List<DataPoint> data(Map<String, AxisRange> ranges) {
        return motion.data();
    }
}
