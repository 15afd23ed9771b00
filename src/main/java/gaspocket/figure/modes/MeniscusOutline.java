package gaspocket.figure.modes;

import gaspocket.figure.paint.Figure.DataPoint;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.study.result.SampledShape;
import gaspocket.units.Numbers;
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
    /** From rim to rim, at an instant. */
    public Path2D line(Complex phasor) {
        return trace(i -> shape.height(i, phasor));
    }

    /** The upper or lower bound of the motion. */
    public Path2D envelope(int sign) {
        return trace(i -> sign * shape.at(i).abs() / shape.peak());
    }

    /** The area between the meniscus and its rest position, above (+1) or below (−1), with a slight overlap. */
    public Path2D displacedArea(int side, Complex phasor) {
        double overlap = 1.2 / peakHeight;
        Path2D region = trace(i -> side * Math.max(-overlap, side * shape.height(i, phasor)));
        region.lineTo(centre + radius, level + side * 1.2);
        region.lineTo(centre - radius, level + side * 1.2);
        region.closePath();
        return region;
    }

    /** The drawn elevation at a signed distance from the axis, both in mouth radii; zero on the wall. */
    public double elevation(double r, Complex phasor) {
        double position = Numbers.clamp(r, -1, 1 - 1e-9) * SampledShape.STEPS;
        int left = (int) Math.floor(position);
        double share = position - left;
        return peakHeight
                / radius
                * ((1 - share) * shape.height(left, phasor) + share * shape.height(left + 1, phasor));
    }

    /** Where the meniscus is on the canvas, at a signed distance from the axis in mouth radii. */
    public Point2D pointAt(double r, Complex phasor) {
        return new Point2D.Double(centre + r * radius, level - radius * elevation(r, phasor));
    }

    public void paintRim(FigureCanvas canvas) {
        canvas.dot(centre - radius, level, 2.8, ThemeColor.INK, ThemeColor.INK);
        canvas.dot(centre + radius, level, 2.8, ThemeColor.INK, ThemeColor.INK);
    }

    public void paintNodes(FigureCanvas canvas, ThemeColor color) {
        for (double node : shape.nodes()) {
            canvas.dot(centre - node * radius, level, 3.2, ThemeColor.GROUND, color);
            canvas.dot(centre + node * radius, level, 3.2, ThemeColor.GROUND, color);
        }
    }

    private Path2D trace(IntToDoubleFunction height) {
        Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, 2 * SampledShape.STEPS + 4);
        path.moveTo(centre - radius, level);
        for (int i = 1 - SampledShape.STEPS; i <= SampledShape.STEPS; i++) {
            path.lineTo(centre + radius * i / SampledShape.STEPS, level - peakHeight * height.applyAsDouble(i));
        }
        return path;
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
                        (double) i / SampledShape.STEPS,
                        real ? "eta_re" : "eta_im",
                        real ? eta.getReal() : eta.getImaginary()));
            }
        }
        return data;
    }
}
