package gaspocket.figure.modes;

import gaspocket.figure.paint.Figure.DataPoint;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.study.sampling.SampledShape;
import gaspocket.study.session.Cap;
import gaspocket.units.Numbers;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * Where a profile is drawn: a mouth of half-width {@code radius} about {@code centre}, at the height {@code level},
 * with the profile's peak {@code peakHeight} above it.
 */
public record MeniscusOutline(SampledShape shape, double centre, double level, double radius, double peakHeight) {
    /** A cap at rest is drawn in this many straight pieces from the axis to the rim. */
    private static final int CAP_STEPS = 24;

    /** From rim to rim, at an instant. */
    public Path2D line(Complex phasor) {
        return trace(i -> shape.height(i, phasor));
    }

    /** The upper or lower bound of the motion. */
    public Path2D envelope(int sign) {
        return trace(i -> sign * reach(i));
    }

    /**
     * Shades the space between the meniscus and its rest, in one colour where it has risen and in another where it has sunk. Each
     * corner is linear in the phasor, so that a web page can move it.
     */
    public void paintDisplacement(FigureCanvas canvas, Complex phasor) {
        Path2D displaced = line(phasor);
        alongRest(displaced);
        canvas.fill(displaced, ThemeColor.RISEN);
        canvas.clipped(belowRest(), () -> canvas.fill(displaced, ThemeColor.SUNK));
        if (shape.cap().angle() != 0) {
            canvas.draw(line(Complex.ZERO), Pen.of(ThemeColor.RULE, 1));
        }
    }

    private Path2D belowRest() {
        // The sides stand clear of the rim, where a sagging cap can swing outward.
        double side = radius + peakHeight;
        double bottom = level + radius + peakHeight;
        Path2D below = new Path2D.Double();
        below.moveTo(centre - side, level);
        below.lineTo(centre - side, bottom);
        below.lineTo(centre + side, bottom);
        below.lineTo(centre + side, level);
        alongRest(below);
        return below;
    }

    /** Closes a path along the meniscus at rest, from the right rim to the left. */
    private void alongRest(Path2D path) {
        int steps = shape.cap().angle() == 0 ? 1 : CAP_STEPS;
        for (int i = steps; i >= -steps; i--) {
            lineTo(path, (double) i / steps, 0);
        }
        path.closePath();
    }

    private double reach(int sample) {
        return shape.at(sample).abs() / shape.peak();
    }

    /** The drawn displacement of a place along its normal, in mouth radii. */
    public double displacement(double place, Complex phasor) {
        double position = Numbers.clamp(place, -1, 1 - 1e-9) * SampledShape.STEPS;
        int left = (int) Math.floor(position);
        double share = position - left;
        return peakHeight
                / radius
                * ((1 - share) * shape.height(left, phasor) + share * shape.height(left + 1, phasor));
    }

    /** How far the meniscus is drawn above its rest position, at a signed distance from the axis; zero on the wall. In mouth radii. */
    public double elevation(double r, Complex phasor) {
        double place = shape.cap().placeAt(r);
        return displacement(place, phasor) * Math.cos(place * shape.cap().angle());
    }

    /** Where on the canvas a place is, or a point so many units further along its normal. */
    public Point2D pointAt(double place, Complex phasor, double further) {
        double out = displacement(place, phasor) + further / radius;
        return new Point2D.Double(
                centre + radius * shape.cap().r(place, out),
                level - radius * shape.cap().z(place, out));
    }

    public void paintRim(FigureCanvas canvas) {
        canvas.dot(centre - radius, level, 2.8, ThemeColor.INK, ThemeColor.INK);
        canvas.dot(centre + radius, level, 2.8, ThemeColor.INK, ThemeColor.INK);
    }

    public void paintNodes(FigureCanvas canvas, ThemeColor color) {
        for (double node : shape.nodes()) {
            for (int side : new int[] {-1, 1}) {
                Point2D at = pointAt(side * node, Complex.ZERO, 0);
                canvas.dot(at.getX(), at.getY(), 3.2, ThemeColor.GROUND, color);
            }
        }
    }

    /** Paints the space between a cap at rest and the wall's plane: gas if it bulges, and liquid if it sags. */
    public static void paintCap(FigureCanvas canvas, Cap cap, double centre, double level, double radius, Color gas) {
        if (cap.angle() != 0) {
            Path2D segment = new Path2D.Double();
            // The base overlaps the plane by a hair, so that no seam shows.
            segment.moveTo(centre - radius, level + Math.signum(cap.angle()));
            for (int i = -CAP_STEPS; i <= CAP_STEPS; i++) {
                double place = (double) i / CAP_STEPS;
                segment.lineTo(centre + radius * cap.r(place, 0), level - radius * cap.z(place, 0));
            }
            segment.lineTo(centre + radius, level + Math.signum(cap.angle()));
            canvas.fill(segment, cap.angle() > 0 ? gas : canvas.color(ThemeColor.LIQUID));
        }
    }

    private Path2D trace(IntToDoubleFunction height) {
        Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, 4 * SampledShape.STEPS + 4);
        path.moveTo(centre - radius, level);
        for (int i = 1 - SampledShape.STEPS; i <= SampledShape.STEPS; i++) {
            lineTo(path, (double) i / SampledShape.STEPS, peakHeight * height.applyAsDouble(i));
        }
        return path;
    }

    private void lineTo(Path2D path, double place, double out) {
        path.lineTo(
                centre + radius * shape.cap().r(place, out / radius),
                level - radius * shape.cap().z(place, out / radius));
    }

    /** The real and imaginary parts of a profile, as a figure's data. */
    public static List<DataPoint> data(String name, SampledShape shape) {
        List<DataPoint> data = new ArrayList<>();
        for (boolean real : List.of(true, false)) {
            for (int i = 0; i <= SampledShape.STEPS; i++) {
                Complex eta = shape.at(i);
                data.add(new DataPoint(
                        name,
                        "r_over_a",
                        shape.cap().r((double) i / SampledShape.STEPS, 0),
                        real ? "eta_re" : "eta_im",
                        real ? eta.getReal() : eta.getImaginary()));
            }
        }
        return data;
    }
}
