package gaspocket.figure.pit;

import gaspocket.figure.modes.Meniscus;
import gaspocket.figure.paint.Box;
import gaspocket.figure.paint.Datum;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Moment;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Sheet;
import gaspocket.figure.paint.Span;
import gaspocket.figure.paint.Tone;
import gaspocket.figure.paint.Type;
import gaspocket.physics.Pocket;
import gaspocket.study.Input;
import gaspocket.study.Profile;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/** A cut through a cylindrical pit, to scale, with the gas tinted by its compression. */
public record Section(Profile profile, Pocket pocket, Tone tone) implements Figure {
    /** Half the width shown, and the height of liquid, in mouth radii. */
    private static final double HALF_WIDTH = 1.4;

    private static final double HEADROOM = 0.8;
    /** A deeper pit is drawn broken, or its mouth would shrink to nothing. */
    private static final double DEEPEST = 7;

    private static final double AMPLITUDE = 0.25;

    @Override
    public Extent needs(double aspect) {
        return new Extent(200, 210);
    }

    @Override
    public Object stillKey() {
        return Section.class;
    }

    private double depth() {
        return 1 / Input.LAMBDA.in(pocket);
    }

    private double amplitude() {
        return Math.min(AMPLITUDE, 0.8 * depth());
    }

    private static Box scene(Box box) {
        return box.inset(6, 6, 36, 10);
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        sheet.fill(scene(box), Tone.LIQUID);
    }

    @Override
    public void paintMoving(Sheet sheet, Box box, Moment moment) {
        Box scene = scene(box);
        double drawnDepth = Math.min(depth(), DEEPEST);
        double room = scene.height() - 34;
        double radius = Math.min(scene.width() / (2 * HALF_WIDTH), room / (HEADROOM + drawnDepth));
        double level = scene.y() + Math.max(HEADROOM * radius, Math.min(0.42 * room, room - drawnDepth * radius));
        double floor = level + drawnDepth * radius;
        Meniscus meniscus = new Meniscus(profile, scene.centreX(), level, radius, amplitude() * radius);
        Box cavity = new Box(scene.centreX() - radius, level, 2 * radius, floor - level);
        Complex swing = moment.swing(0);

        sheet.fill(scene.inset(level - scene.y(), 0, 0, 0), Tone.SOLID);
        double growth = Numbers.clamp(profile.volume(swing) / 0.35, -1, 1);
        Color gas = Tone.mix(
                sheet.color(Tone.GAS), sheet.color(growth < 0 ? Tone.COMPRESSED : Tone.EXPANDED), Math.abs(growth));
        sheet.fill(cavity, gas);
        sheet.fill(meniscus.beyondRest(1, swing), gas);
        sheet.fill(meniscus.beyondRest(-1, swing), Tone.LIQUID);
        sheet.draw(meniscus.line(swing), Pen.of(tone, 2.6));
        meniscus.paintRim(sheet);
        meniscus.paintNodes(sheet, tone);
        if (depth() > DEEPEST) {
            paintBreak(sheet, scene, level + 0.7 * cavity.height());
        }

        Type name = Type.BODY.in(Tone.INK);
        sheet.text("liquid", scene.x() + 8, scene.y() + 13, name);
        sheet.text("solid", scene.x() + 8, scene.bottom() - 13, name);
        if (cavity.height() - meniscus.reach() > 20 && radius > 13) {
            sheet.text("gas", cavity.centreX(), floor - 12, name.centred());
        }
        paintScaleBar(sheet, scene, radius);
        String size = "*a* = " + Quantity.LENGTH.format(Input.RADIUS.in(pocket), 3) + ", depth "
                + Quantity.LENGTH.format(Input.DEPTH.in(pocket), 3);
        sheet.text(size, scene.centreX(), scene.bottom() + 11, Type.SMALL.math().centred());
        sheet.text(
                exaggeration(amplitude()),
                scene.centreX(),
                scene.bottom() + 25,
                Type.SMALL.math().centred());
    }

    /** Says how large the motion is drawn, in mouth radii. Linear theory itself fixes no amplitude. */
    static String exaggeration(double amplitude) {
        return (amplitude > 0.1 ? "amplitude exaggerated to " : "amplitude drawn as ") + Numbers.format(amplitude, 2)
                + " *a*";
    }

    private static void paintBreak(Sheet sheet, Box scene, double y) {
        Path2D zigzag = new Path2D.Double();
        zigzag.moveTo(scene.x(), y);
        for (int i = 1; i <= 24; i++) {
            zigzag.lineTo(scene.x() + scene.width() * i / 24, y + (i % 2) * 5);
        }
        sheet.draw(zigzag, Pen.of(Tone.GROUND, 6));
    }

    private void paintScaleBar(Sheet sheet, Box scene, double radius) {
        double perMetre = radius / Input.RADIUS.in(pocket);
        double longest = 0.35 * scene.width() / perMetre;
        double decade = Math.pow(10, Math.floor(Math.log10(longest)));
        double length = decade * (longest >= 5 * decade ? 5 : longest >= 2 * decade ? 2 : 1);
        double right = scene.right() - 10;
        sheet.line(right - length * perMetre, scene.bottom() - 8, right, scene.bottom() - 8, Pen.of(Tone.INK, 2.5));
        sheet.text(Quantity.LENGTH.format(length, 2), right, scene.bottom() - 19, Type.BODY.right());
    }

    @Override
    public List<Datum> data(Map<String, Span> spans) {
        return Meniscus.data("meniscus", profile);
    }
}
