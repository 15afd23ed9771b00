package gaspocket.figure.pit;

import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.DivergingColors;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.study.sampling.SampledShape;
import gaspocket.study.session.Cap;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * The meniscus in three dimensions, in a block of the solid, with its nodal lines.
 *
 * @param turn about the axis, in degrees
 * @param tilt above the plane, in degrees
 */
public record Surface3d(SampledShape shape, double turn, double tilt) implements Figure {
    /** The drawn peak of the motion, in mouth radii. Set by eye. */
    private static final double AMPLITUDE = 0.36;
    /** The radius of the solid block, in mouth radii. Set by eye. */
    private static final double BLOCK_RADIUS = 1.16;
    /** The depth of the solid block, in mouth radii. Set by eye. */
    private static final double BLOCK_DEPTH = 0.38;
    /** The number of shape samples from one ring of the mesh to the next. It must divide SampledShape.STEPS. */
    private static final int RING_STEP = 2;

    private static final Camera.Point LIGHT = new Camera.Point(-0.45, 0.6, 0.66);
    private static final Camera.Point GLINT = new Camera.Point(-0.247, 0.329, 0.911);

    @Override
    public String description() {
        return "The meniscus in three dimensions, with its nodal lines.";
    }

    @Override
    public Size minimumSize(double aspect) {
        return new Size(240, 210);
    }

    @Override
    public StillLayer stillLayer(Rect box) {
        return layout(box);
    }

    /** Where the block stands: its radius on the canvas, and how many of those it reaches above and below its centre. */
    private record Layout(Rect box, double centreY, double size, double above, double below, String scaleNote)
            implements StillLayer {
        @Override
        public void paint(FigureCanvas canvas) {
            TextStyle note = TextStyle.SMALL.centred();
            double foot = centreY + size * below;
            canvas.text("gold is up, blue is down, dark lines are nodes", box.centreX(), foot + 13, note);
            canvas.text(scaleNote, box.centreX(), foot + 27, note);
            canvas.addHotspot(new Hotspot.Solid(box));
        }
    }

    private Layout layout(Rect box) {
        Rect room = box.inset(4, 8, 38, 8);
        double up = Math.toRadians(tilt);
        double below = BLOCK_RADIUS * Math.sin(up) + blockDepth() * Math.cos(up);
        double above = Math.max(BLOCK_RADIUS * Math.sin(up), 0.9 * Math.sin(up) + AMPLITUDE * Math.cos(up)) + 0.02;
        above += Math.max(0, shape.cap().height()) * (1 - Math.sin(up)) * 0.9
                + 0.1 * Math.max(0, shape.cap().height());
        above = Math.max(above, neck() == 0 ? 0 : BLOCK_RADIUS * Math.sin(up) + neck() * Math.cos(up) + 0.02);
        double size = Math.min(room.width() / (2 * BLOCK_RADIUS + 0.02), room.height() / (above + below + 0.02));
        return new Layout(
                box,
                room.centreY() + size * (above - below) / 2,
                size,
                above,
                below,
                CrossSection.amplitudeNote(amplitude()) + (shape.cap().neck() > neck() ? "; neck cut short" : ""));
    }

    @Override
    public void paintMoving(FigureCanvas canvas, Rect box, AnimationFrame frame) {
        Layout at = layout(box);
        Camera.Projection projection =
                new Camera(Math.toRadians(turn), Math.toRadians(tilt), box.centreX(), at.centreY, at.size).projection();
        Complex phasor = frame.phasor(0);
        Color solid = canvas.color(ThemeColor.SOLID);
        List<SurfaceMesh> meshes = new ArrayList<>(
                List.of(meniscus(projection, phasor), block(projection, solid, true), block(projection, solid, false)));
        if (neck() > 0) {
            meshes.addAll(halfNeck(projection, solid));
        }

        double half = at.size * (BLOCK_RADIUS + 0.01);
        DepthBuffer buffer = new DepthBuffer(
                canvas,
                new Rect(
                        box.centreX() - half,
                        at.centreY - at.size * at.above,
                        2 * half,
                        at.size * (at.above + at.below + 0.01)));
        meshes.forEach(buffer::fill);
        if (canvas.options().vector()) {
            SurfaceMesh.drawAsShapes(canvas, meshes);
        } else {
            buffer.smoothEdges();
            buffer.drawOn(canvas);
        }
        paintLines(canvas, projection, buffer, phasor);
    }

    /** The neck is cut short where it would shrink the meniscus. */
    private double neck() {
        return Math.min(shape.cap().neck(), 1.5);
    }

    /** The far half of the neck: its bore, its top, and the two faces of the cut that opens it to view. */
    private List<SurfaceMesh> halfNeck(Camera.Projection projection, Color color) {
        List<SurfaceMesh> parts =
                Stream.generate(() -> new SurfaceMesh(2)).limit(4).toList();
        int top = lit(color.getRGB(), projection.view(0, 0, 1), 0);
        int face = lit(color.getRGB(), projection.view(0, -1, 0), 0);
        for (int sector = 0; sector <= SurfaceMesh.SECTORS; sector++) {
            double share = (double) sector / SurfaceMesh.SECTORS;
            double cos = Math.cos(Math.PI * share);
            double sin = Math.sin(Math.PI * share);
            for (int ring = 0; ring < 2; ring++) {
                double r = ring == 0 ? 1 : BLOCK_RADIUS;
                parts.get(0)
                        .set(
                                ring,
                                sector,
                                projection.project(cos, sin, ring * neck()),
                                lit(color.getRGB(), projection.view(-cos, -sin, 0), 0));
                parts.get(1).set(ring, sector, projection.project(r * cos, r * sin, neck()), top);
                parts.get(2).set(ring, sector, projection.project(r, 0, share * neck()), face);
                parts.get(3).set(ring, sector, projection.project(-r, 0, share * neck()), face);
            }
        }
        return parts;
    }

    /** A sagging cap needs a deeper block. */
    private double blockDepth() {
        return BLOCK_DEPTH + Math.max(0, -shape.cap().height());
    }

    private double amplitude() {
        return amplitude(shape.cap());
    }

    private static double amplitude(Cap cap) {
        return AMPLITUDE / (1 + 0.8 * Math.abs(cap.height()));
    }

    private SurfaceMesh meniscus(Camera.Projection projection, Complex phasor) {
        int m = shape.azimuthal();
        SurfaceMesh mesh = new SurfaceMesh(SampledShape.STEPS / RING_STEP + 1);
        double[] heights = new double[mesh.rings];
        double[] slopes = new double[mesh.rings];
        for (int ring = 0; ring < mesh.rings; ring++) {
            int i = ring * RING_STEP;
            int outer = Math.min(i + 1, SampledShape.STEPS);
            heights[ring] = shape.height(i, phasor);
            slopes[ring] =
                    (shape.height(outer, phasor) - shape.height(i - 1, phasor)) * SampledShape.STEPS / (outer - i + 1);
        }
        for (int sector = 0; sector <= SurfaceMesh.SECTORS; sector++) {
            double angle = 2 * Math.PI * sector / SurfaceMesh.SECTORS;
            double cos = Math.cos(angle + Math.toRadians(turn));
            double sin = Math.sin(angle + Math.toRadians(turn));
            double wave = Math.cos(m * angle);
            double waveSlope = -m * Math.sin(m * angle);
            for (int ring = 0; ring < mesh.rings; ring++) {
                double r = ring / (mesh.rings - 1.0);
                double lean = r * shape.cap().angle();
                double radial = amplitude() * slopes[ring] * wave;
                double around = amplitude() * (ring == 0 ? slopes[0] : heights[ring] / r) * waveSlope;
                // The flat meniscus's normal, tilted outward with the cap.
                double outward = Math.sin(lean) - radial * Math.cos(lean);
                Camera.Point normal = projection.view(
                        around * sin + outward * cos,
                        outward * sin - around * cos,
                        Math.cos(lean) + radial * Math.sin(lean));
                double height = heights[ring] * wave;
                double distance = shape.cap().r(r, amplitude() * height);
                mesh.set(
                        ring,
                        sector,
                        projection.project(
                                distance * cos, distance * sin, shape.cap().z(r, amplitude() * height)),
                        lit(DivergingColors.rgb(0.85 * height, false), normal, 0.3));
            }
        }
        return mesh;
    }

    /** The top of the block, or its side. */
    private SurfaceMesh block(Camera.Projection projection, Color color, boolean top) {
        SurfaceMesh mesh = new SurfaceMesh(2);
        for (int sector = 0; sector <= SurfaceMesh.SECTORS; sector++) {
            double angle = 2 * Math.PI * sector / SurfaceMesh.SECTORS + Math.toRadians(turn);
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            int shade = lit(color.getRGB(), top ? projection.view(0, 0, 1) : projection.view(cos, sin, 0), 0);
            mesh.set(0, sector, projection.project(BLOCK_RADIUS * cos, BLOCK_RADIUS * sin, 0), shade);
            double r = top ? 1 : BLOCK_RADIUS;
            mesh.set(1, sector, projection.project(r * cos, r * sin, top ? 0 : -blockDepth()), shade);
        }
        return mesh;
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

    private void paintLines(FigureCanvas canvas, Camera.Projection projection, DepthBuffer buffer, Complex phasor) {
        int m = shape.azimuthal();
        Path2D nodes = new Path2D.Double();
        buffer.traceVisible(nodes, t -> projection.projectPolar(1, 2 * Math.PI * t, 0));
        for (double r : shape.nodes()) {
            double height = amplitude()
                    * shape.height((int) Math.round(r * SampledShape.STEPS), new Complex(0, phasor.getImaginary()));
            buffer.traceVisible(
                    nodes,
                    t -> projection.projectPolar(
                            shape.cap().r(r, height),
                            2 * Math.PI * t,
                            shape.cap().z(r, height * Math.cos(2 * Math.PI * m * t))));
        }
        for (int line = 0; line < m; line++) {
            double angle = (line + 0.5) * Math.PI / m;
            buffer.traceVisible(nodes, t -> projection.projectPolar(2 * t - 1, angle, 0));
        }
        // The surface is light in both themes, so its lines are dark in both.
        canvas.graphics().setColor(ThemeColor.INK.toAwt(false));
        canvas.graphics().setStroke(canvas.stroke(Pen.of(ThemeColor.INK, 1.4)));
        canvas.graphics().draw(nodes);
        Path2D edge = new Path2D.Double();
        buffer.traceVisible(edge, t -> projection.projectPolar(BLOCK_RADIUS, 2 * Math.PI * t, 0));
        buffer.traceVisible(
                edge,
                t -> projection.projectPolar(BLOCK_RADIUS, Math.PI * (1 + t) - Math.toRadians(turn), -blockDepth()));
        for (double r : neck() > 0 ? List.of(1.0, BLOCK_RADIUS) : List.<Double>of()) {
            buffer.traceVisible(
                    edge, t -> projection.project(r * Math.cos(Math.PI * t), r * Math.sin(Math.PI * t), neck()));
            buffer.traceVisible(edge, t -> projection.project(r, 0, t * neck()));
            buffer.traceVisible(edge, t -> projection.project(-r, 0, t * neck()));
        }
        canvas.draw(edge, Pen.of(ThemeColor.RULE, 1.3));
    }
}
