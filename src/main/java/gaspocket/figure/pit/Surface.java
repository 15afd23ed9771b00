package gaspocket.figure.pit;

import gaspocket.figure.paint.Box;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Moment;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Sheet;
import gaspocket.figure.paint.Tone;
import gaspocket.figure.paint.Type;
import gaspocket.study.Profile;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * The meniscus in three dimensions, in a block of the solid, with its nodal lines.
 *
 * @param turn about the axis, in degrees
 * @param tilt above the plane, in degrees
 */
public record Surface(Profile profile, double turn, double tilt) implements Figure {
    private static final double AMPLITUDE = 0.36;
    private static final double BLOCK_RADIUS = 1.16;
    private static final double BLOCK_DEPTH = 0.38;
    private static final int RING_STEP = 2;
    private static final Camera.Point LIGHT = new Camera.Point(-0.45, 0.6, 0.66);
    private static final Camera.Point GLINT = new Camera.Point(-0.247, 0.329, 0.911);

    @Override
    public Extent needs(double aspect) {
        return new Extent(240, 210);
    }

    @Override
    public Object stillKey() {
        return Surface.class;
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        Type note = Type.SMALL.math().centred();
        sheet.text("red is up, blue is down, dark lines are nodes", box.centreX(), box.bottom() - 25, note);
        sheet.text(Section.exaggeration(AMPLITUDE), box.centreX(), box.bottom() - 11, note);
        sheet.offer(new Hotspot.Solid(box));
    }

    @Override
    public void paintMoving(Sheet sheet, Box box, Moment moment) {
        Box room = box.inset(4, 8, 38, 8);
        double up = Math.toRadians(tilt);
        double below = BLOCK_RADIUS * Math.sin(up) + BLOCK_DEPTH * Math.cos(up);
        double above = Math.max(BLOCK_RADIUS * Math.sin(up), 0.9 * Math.sin(up) + AMPLITUDE * Math.cos(up)) + 0.02;
        double size = Math.min(room.width() / (2 * BLOCK_RADIUS + 0.02), room.height() / (above + below + 0.02));
        double centreY = room.centreY() + size * (above - below) / 2;
        Camera.Frame frame = new Camera(Math.toRadians(turn), up, room.centreX(), centreY, size).frame();
        Complex swing = moment.swing(0);
        Color solid = sheet.color(Tone.SOLID);
        List<Patch> patches = List.of(meniscus(frame, swing), block(frame, solid, true), block(frame, solid, false));

        double half = size * (BLOCK_RADIUS + 0.01);
        DepthBuffer buffer = new DepthBuffer(
                sheet, new Box(room.centreX() - half, centreY - size * above, 2 * half, size * (above + below + 0.01)));
        patches.forEach(buffer::fill);
        if (sheet.look().vector()) {
            Patch.drawAsShapes(sheet, patches);
        } else {
            buffer.smoothEdges();
            buffer.drawOn(sheet);
        }
        paintLines(sheet, frame, buffer, swing);
    }

    private Patch meniscus(Camera.Frame frame, Complex swing) {
        int m = profile.azimuthal();
        Patch patch = new Patch(Profile.STEPS / RING_STEP + 1);
        double[] heights = new double[patch.rings];
        double[] slopes = new double[patch.rings];
        for (int ring = 0; ring < patch.rings; ring++) {
            int i = ring * RING_STEP;
            int outer = Math.min(i + 1, Profile.STEPS);
            heights[ring] = profile.height(i, swing);
            slopes[ring] =
                    (profile.height(outer, swing) - profile.height(i - 1, swing)) * Profile.STEPS / (outer - i + 1);
        }
        for (int sector = 0; sector <= Patch.SECTORS; sector++) {
            double angle = 2 * Math.PI * sector / Patch.SECTORS;
            double cos = Math.cos(angle + Math.toRadians(turn));
            double sin = Math.sin(angle + Math.toRadians(turn));
            double wave = Math.cos(m * angle);
            double waveSlope = -m * Math.sin(m * angle);
            for (int ring = 0; ring < patch.rings; ring++) {
                double r = ring / (patch.rings - 1.0);
                double radial = AMPLITUDE * slopes[ring] * wave;
                double around = AMPLITUDE * (ring == 0 ? slopes[0] : heights[ring] / r) * waveSlope;
                Camera.Point normal = frame.view(around * sin - radial * cos, -around * cos - radial * sin, 1);
                double height = heights[ring] * wave;
                patch.set(
                        ring,
                        sector,
                        frame.project(r * cos, r * sin, AMPLITUDE * height),
                        lit(Diverging.rgb(0.85 * height, false), normal, 0.3));
            }
        }
        return patch;
    }

    /** The top of the block, or its side. */
    private Patch block(Camera.Frame frame, Color color, boolean top) {
        Patch patch = new Patch(2);
        for (int sector = 0; sector <= Patch.SECTORS; sector++) {
            double angle = 2 * Math.PI * sector / Patch.SECTORS + Math.toRadians(turn);
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            int shade = lit(color.getRGB(), top ? frame.view(0, 0, 1) : frame.view(cos, sin, 0), 0);
            patch.set(0, sector, frame.project(BLOCK_RADIUS * cos, BLOCK_RADIUS * sin, 0), shade);
            double r = top ? 1 : BLOCK_RADIUS;
            patch.set(1, sector, frame.project(r * cos, r * sin, top ? 0 : -BLOCK_DEPTH), shade);
        }
        return patch;
    }

    private static int lit(int rgb, Camera.Point normal, double gloss) {
        double length = Math.sqrt(dot(normal, normal));
        double diffuse = 0.56 + 0.44 * Math.max(0, dot(normal, LIGHT) / length);
        double glint = Math.max(0, dot(normal, GLINT) / length);
        for (int squarings = 0; squarings < 4; squarings++) {
            glint *= glint;
        }
        int lit = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            double channel = ((rgb >> shift) & 0xff) * diffuse;
            lit |= (int) (channel + (255 - channel) * gloss * glint) << shift;
        }
        return lit;
    }

    private static double dot(Camera.Point a, Camera.Point b) {
        return a.x() * b.x() + a.y() * b.y() + a.near() * b.near();
    }

    private void paintLines(Sheet sheet, Camera.Frame frame, DepthBuffer buffer, Complex swing) {
        int m = profile.azimuthal();
        Path2D nodes = new Path2D.Double();
        trace(nodes, buffer, t -> frame.projectPolar(1, 2 * Math.PI * t, 0));
        for (double r : profile.nodes()) {
            double height = AMPLITUDE
                    * profile.height((int) Math.round(r * Profile.STEPS), new Complex(0, swing.getImaginary()));
            trace(nodes, buffer, t -> frame.projectPolar(r, 2 * Math.PI * t, height * Math.cos(2 * Math.PI * m * t)));
        }
        for (int line = 0; line < m; line++) {
            double angle = (line + 0.5) * Math.PI / m;
            trace(nodes, buffer, t -> frame.projectPolar(2 * t - 1, angle, 0));
        }
        // The surface is light in both themes, so its lines are dark in both.
        sheet.graphics().setColor(Tone.INK.color(false));
        sheet.graphics().setStroke(sheet.stroke(Pen.of(Tone.INK, 1.4)));
        sheet.graphics().draw(nodes);
        Path2D edge = new Path2D.Double();
        trace(edge, buffer, t -> frame.projectPolar(BLOCK_RADIUS, 2 * Math.PI * t, 0));
        trace(
                edge,
                buffer,
                t -> frame.projectPolar(BLOCK_RADIUS, Math.PI * (1 + t) - Math.toRadians(turn), -BLOCK_DEPTH));
        sheet.draw(edge, Pen.of(Tone.RULE, 1.3));
    }

    /** Adds the visible parts of a curve, given for t from 0 to 1. */
    private static void trace(Path2D path, DepthBuffer buffer, DoubleFunction<Camera.Point> curve) {
        boolean drawing = false;
        for (int i = 0; i <= 2 * Patch.SECTORS; i++) {
            Camera.Point point = curve.apply(i / (2.0 * Patch.SECTORS));
            boolean visible = buffer.shows(point);
            if (visible && drawing) {
                path.lineTo(point.x(), point.y());
            } else if (visible) {
                path.moveTo(point.x(), point.y());
            }
            drawing = visible;
        }
    }
}
