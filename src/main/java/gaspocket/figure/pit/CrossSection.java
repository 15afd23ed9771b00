package gaspocket.figure.pit;

import gaspocket.figure.modes.MeniscusOutline;
import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.physics.Pocket;
import gaspocket.study.result.SampledShape;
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
public record CrossSection(SampledShape shape, Pocket pocket, ThemeColor color) implements Figure {
    /** Half the width shown, in mouth radii. Set by eye. */
    private static final double HALF_WIDTH = 1.4;

    /** The least height of liquid shown, in mouth radii. Set by eye. */
    private static final double HEADROOM = 0.8;
    /** The greatest depth drawn, in mouth radii. A deeper pit is drawn with a break, to keep its mouth visible. */
    private static final double DEEPEST = 7;

    /** The drawn peak of the motion, in mouth radii; less in a shallow pit. Set by eye. */
    private static final double AMPLITUDE = 0.25;

    @Override
    public Size minimumSize(double aspect) {
        return new Size(200, 210);
    }

    private double depth() {
        return 1 / PocketInput.LAMBDA.valueIn(pocket);
    }

    private double amplitude() {
        return Math.min(AMPLITUDE, 0.8 * depth());
    }

    private static Rect scene(Rect box) {
        return box.inset(6, 6, 36, 10);
    }

    @Override
    public StillLayer stillLayer(Rect box) {
        return new Background(box);
    }

    private record Background(Rect box) implements StillLayer {
        @Override
        public void paint(FigureCanvas canvas) {
            canvas.fill(scene(box), ThemeColor.LIQUID);
        }
    }

    @Override
    public void paintMoving(FigureCanvas canvas, Rect box, AnimationFrame frame) {
        Rect scene = scene(box);
        double drawnDepth = Math.min(depth(), DEEPEST);
        double room = scene.height() - 34;
        double radius = Math.min(scene.width() / (2 * HALF_WIDTH), room / (HEADROOM + drawnDepth));
        double level = scene.y() + Math.max(HEADROOM * radius, Math.min(0.42 * room, room - drawnDepth * radius));
        double floor = level + drawnDepth * radius;
        MeniscusOutline meniscus = new MeniscusOutline(shape, scene.centreX(), level, radius, amplitude() * radius);
        Rect cavity = new Rect(scene.centreX() - radius, level, 2 * radius, floor - level);
        Complex phasor = frame.phasor(0);

        canvas.fill(scene.inset(level - scene.y(), 0, 0, 0), ThemeColor.SOLID);
        double growth = Numbers.clamp(shape.volume(phasor) / 0.35, -1, 1);
        Color gas = ThemeColor.mix(
                canvas.color(ThemeColor.GAS),
                canvas.color(growth < 0 ? ThemeColor.COMPRESSED : ThemeColor.EXPANDED),
                Math.abs(growth));
        canvas.fill(cavity, gas);
        canvas.fill(meniscus.displacedArea(1, phasor), gas);
        canvas.fill(meniscus.displacedArea(-1, phasor), ThemeColor.LIQUID);
        canvas.draw(meniscus.line(phasor), Pen.of(color, 2.6));
        meniscus.paintRim(canvas);
        meniscus.paintNodes(canvas, color);
        if (depth() > DEEPEST) {
            paintBreak(canvas, scene, level + 0.7 * cavity.height());
        }

        TextStyle name = TextStyle.BODY.withColor(ThemeColor.INK);
        canvas.text("liquid", scene.x() + 8, scene.y() + 13, name);
        canvas.text("solid", scene.x() + 8, scene.bottom() - 13, name);
        if (cavity.height() - meniscus.peakHeight() > 20 && radius > 13) {
            canvas.text("gas", cavity.centreX(), floor - 12, name.centred());
        }
        paintScaleBar(canvas, scene, radius);
        String size = "*a* = " + Quantity.LENGTH.format(PocketInput.RADIUS.valueIn(pocket), 3) + ", depth "
                + Quantity.LENGTH.format(PocketInput.DEPTH.valueIn(pocket), 3);
        canvas.text(
                size,
                scene.centreX(),
                scene.bottom() + 11,
                TextStyle.SMALL.math().centred());
        canvas.text(
                amplitudeNote(amplitude()),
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
                right - length * perMetre, scene.bottom() - 8, right, scene.bottom() - 8, Pen.of(ThemeColor.INK, 2.5));
        canvas.text(Quantity.LENGTH.format(length, 2), right, scene.bottom() - 19, TextStyle.BODY.right());
    }

    @Override
    public List<DataPoint> data(Map<String, AxisRange> ranges) {
        return MeniscusOutline.data("meniscus", shape);
    }
}
