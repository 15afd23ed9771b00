package gaspocket.figure.pit;

import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.ReusableBuffers;
import gaspocket.figure.paint.ThemeColor;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * Smoothly shaded triangles with hidden surfaces removed, in software. JavaFX's own 3D is blank without a GPU, and
 * Java2D has no way to blend three colours across a triangle.
 */
final class DepthBuffer {
    /** The most pixels along a side of the buffer. It bounds the memory of a large export. */
    private static final int LONGEST_SIDE = 4000;

    /** How far a line may lie behind an outline and still be drawn, in units of the canvas. */
    private static final double REACH = 2;

    /** How many points on either side have a say in whether a point of a line is drawn. */
    private static final int NEIGHBOURS = 3;

    private final int width;
    private final int height;
    private final BufferedImage image;
    private final int[] colors;
    private final float[] nearest;
    private final Rect area;
    private final float density;

    /** An empty buffer that lies on whole pixels of a canvas, over an area. */
    DepthBuffer(FigureCanvas canvas, Rect over) {
        double perUnit = Math.min(canvas.scale(), LONGEST_SIDE / Math.max(over.width(), over.height()));
        density = (float) perUnit;
        width = (int) Math.ceil(over.width() * perUnit);
        height = (int) Math.ceil(over.height() * perUnit);
        area = new Rect(
                Math.floor(over.x() * perUnit) / perUnit,
                Math.floor(over.y() * perUnit) / perUnit,
                width / perUnit,
                height / perUnit);
        ReusableBuffers scratch = ReusableBuffers.of(width, height);
        image = scratch.image;
        colors = FigureCanvas.pixelsOf(image);
        nearest = scratch.depths;
        Arrays.fill(colors, canvas.color(ThemeColor.GROUND).getRGB());
        Arrays.fill(nearest, Float.NEGATIVE_INFINITY);
    }

    void fill(SurfaceMesh mesh) {
        mesh.forEachFacet((a, b, c, d) -> {
            triangle(mesh, a, b, c);
            triangle(mesh, a, c, d);
        });
    }

    /**
     * Adds the visible parts of a curve, given for t from 0 to 1. Where it grazes an outline, the pixels show and hide it by turns, so
     * each point is drawn if most of the points around it are visible.
     */
    void traceVisible(Path2D path, DoubleFunction<Camera.Point> curve) {
        int steps = 2 * SurfaceMesh.SECTORS;
        List<Camera.Point> points = IntStream.rangeClosed(0, steps)
                .mapToObj(i -> curve.apply((double) i / steps))
                .toList();
        int[] votes =
                points.stream().mapToInt(point -> isVisible(point) ? 1 : -1).toArray();
        boolean drawing = false;
        for (int i = 0; i <= steps; i++) {
            boolean visible = Arrays.stream(votes, Math.max(0, i - NEIGHBOURS), Math.min(steps, i + NEIGHBOURS) + 1)
                            .sum()
                    > 0;
            if (visible && drawing) {
                path.lineTo(points.get(i).x(), points.get(i).y());
            } else if (visible) {
                path.moveTo(points.get(i).x(), points.get(i).y());
            }
            drawing = visible;
        }
    }

    /** A line has a width, so it is visible if the surface just above or below it is. */
    private boolean isVisible(Camera.Point point) {
        return isClear(point, 0) || isClear(point, -REACH) || isClear(point, REACH);
    }

    /** Whether nothing that is drawn so far below a point lies more than a small tolerance in front of it. */
    private boolean isClear(Camera.Point point, double below) {
        int x = (int) ((point.x() - area.x()) * density);
        int y = (int) ((point.y() + below - area.y()) * density);
        return x >= 0 && y >= 0 && x < width && y < height && nearest[y * width + x] < point.near() + 0.06;
    }

    void drawOn(FigureCanvas canvas) {
        canvas.image(
                canvas.options().transparent()
                        ? FigureCanvas.cutOut(image, i -> nearest[i] > Float.NEGATIVE_INFINITY)
                        : image,
                area);
    }

    private void triangle(SurfaceMesh mesh, int a, int b, int c) {
        float x0 = (mesh.x[a] - (float) area.x()) * density;
        float y0 = (mesh.y[a] - (float) area.y()) * density;
        float x1 = (mesh.x[b] - mesh.x[a]) * density;
        float y1 = (mesh.y[b] - mesh.y[a]) * density;
        float x2 = (mesh.x[c] - mesh.x[a]) * density;
        float y2 = (mesh.y[c] - mesh.y[a]) * density;
        float twiceArea = x1 * y2 - x2 * y1;
        if (Math.abs(twiceArea) < 1e-6f) {
            return;
        }
        int left = Math.max(0, (int) (x0 + Math.min(0, Math.min(x1, x2))));
        int right = Math.min(width - 1, (int) (x0 + Math.max(0, Math.max(x1, x2))));
        int top = Math.max(0, (int) (y0 + Math.min(0, Math.min(y1, y2))));
        int bottom = Math.min(height - 1, (int) (y0 + Math.max(0, Math.max(y1, y2))));
        float inverse = 1 / twiceArea;
        for (int y = top; y <= bottom; y++) {
            float dy = y + 0.5f - y0;
            for (int x = left; x <= right; x++) {
                float dx = x + 0.5f - x0;
                float u = (dx * y2 - x2 * dy) * inverse;
                float v = (x1 * dy - dx * y1) * inverse;
                // The slack closes the cracks that rounding would leave between neighbours.
                if (u >= -1e-3f && v >= -1e-3f && u + v <= 1.001f) {
                    float near = mesh.near[a] + u * (mesh.near[b] - mesh.near[a]) + v * (mesh.near[c] - mesh.near[a]);
                    if (near > nearest[y * width + x]) {
                        nearest[y * width + x] = near;
                        colors[y * width + x] =
                                blend(mesh.rgb[a], mesh.rgb[b], mesh.rgb[c], (int) (256 * u), (int) (256 * v));
                    }
                }
            }
        }
    }

    /** Weights are out of 256. Red and blue share one multiplication. */
    private static int blend(int a, int b, int c, int ofB, int ofC) {
        int ofA = 256 - ofB - ofC;
        int redBlue = ((a & 0xff00ff) * ofA + (b & 0xff00ff) * ofB + (c & 0xff00ff) * ofC) >>> 8;
        int green = ((a & 0xff00) * ofA + (b & 0xff00) * ofB + (c & 0xff00) * ofC) >>> 8;
        return (redBlue & 0xff00ff) | (green & 0xff00);
    }

    /** Softens the steps along outlines, where the depth jumps, by averaging those pixels with their neighbours. */
    void smoothEdges() {
        for (int i = width; i < colors.length - width; i++) {
            float here = nearest[i];
            if (Math.abs(here - nearest[i - width]) > 0.08f || Math.abs(here - nearest[i - 1]) > 0.08f) {
                colors[i] = blend(colors[i], colors[i - 1], colors[i - width], 64, 64);
            }
        }
    }
}
