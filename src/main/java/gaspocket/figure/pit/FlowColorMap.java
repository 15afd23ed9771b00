package gaspocket.figure.pit;

import gaspocket.figure.modes.MeniscusOutline;
import gaspocket.figure.paint.DivergingColors;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.ReusableBuffers;
import gaspocket.physics.Flow;
import gaspocket.study.result.FlowField;
import gaspocket.study.session.Cap;
import gaspocket.units.Numbers;
import java.awt.image.BufferedImage;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;

/**
 * One quantity of a flow as pixels. The picture is stretched with the meniscus, so the boundary layer moves with it.
 */
final class FlowColorMap {
    /** The greatest width of the image, in pixels. It bounds the memory of a large export. */
    private static final int LONGEST_SIDE = 2400;

    private final FlowField field;

    private final boolean odd;
    private final int rows;

    /** The real and the imaginary part, over the full scale, by column and row. */
    private final float[][][] parts;

    /** An {@code odd} quantity changes sign across the axis, as vorticity does when seen in one plane. */
    FlowColorMap(FlowField field, Function<Flow.Point, Complex> quantity, double fullScale, boolean odd) {
        this.field = field;

        this.odd = odd;
        rows = field.rows();
        parts = new float[2][FlowField.COLUMNS][rows];
        for (int column = 0; column < FlowField.COLUMNS; column++) {
            for (int row = rows - 1; row >= 0; row--) {
                Complex value = quantity.apply(field.at(column, row)).divide(fullScale);
                parts[0][column][row] = (float) value.getReal();
                parts[1][column][row] = (float) value.getImaginary();
                // The gas and the solid take the nearest liquid's value, so that their edges are not blurred.
                for (int part = 0; part < 2 && value.isNaN() && row + 1 < rows; part++) {
                    parts[part][column][row] =
                            FlowField.radius(column) > 1 ? parts[part][column - 1][row] : parts[part][column][row + 1];
                }
            }
        }
    }

    /** Fills {@code area}, whose middle is the axis, with the plane z = 0 at the meniscus's level. */
    void paint(FigureCanvas canvas, Rect area, MeniscusOutline meniscus, Complex phasor) {
        double density = Math.min(canvas.options().vector() ? 3 : canvas.scale(), LONGEST_SIDE / area.width());
        int width = Math.max(1, (int) Math.round(area.width() * density));
        int height = Math.max(1, (int) Math.round(area.height() * density));
        BufferedImage image = ReusableBuffers.of(width, height).image;
        int[] pixels = FigureCanvas.pixelsOf(image);
        float[][] values = instant(phasor);
        double perPixel = 1 / (density * meniscus.radius());
        double top = (meniscus.level() - area.y()) / meniscus.radius();
        Cap cap = meniscus.shape().cap();
        double tallest = top - Math.min(0, cap.height());
        float[] rowAt = new float[2 * height];
        for (int i = 0; i < rowAt.length; i++) {
            rowAt[i] = (float) Math.min(field.row(tallest * i / (rowAt.length - 1)), rows - 1.001);
        }
        // For each column of pixels: the field's values at every row, stored together, and the vertical scale that fits
        // them between the meniscus and the top.
        float[] columns = new float[width * rows];
        float[] stretch = new float[width];
        int[] first = new int[width];
        for (int x = 0; x < width; x++) {
            double r = (x + 0.5 - width / 2.0) * perPixel;
            interpolate(values, r, columns, x * rows);
            double column = top - field.base(r);
            first[x] = (int) Numbers.clamp(Math.rint((rowAt.length - 1) * column / tallest), 0, rowAt.length - 1);
            stretch[x] = (float) (perPixel * first[x] / (column - meniscus.elevation(r, phasor)));
        }
        int[] colors = DivergingColors.table(canvas.options().dark());
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                float row = rowAt[Math.max(0, first[x] - (int) ((y + 0.5f) * stretch[x]))];
                int below = x * rows + (int) row;
                float value = columns[below] + (row - (int) row) * (columns[below + 1] - columns[below]);
                pixels[y * width + x] = colors[DivergingColors.index(value)];
            }
        }
        canvas.image(image, new Rect(area.x(), area.y(), width / density, height / density));
    }

    private float[][] instant(Complex phasor) {
        float[][] values = new float[FlowField.COLUMNS][rows];
        for (int column = 0; column < FlowField.COLUMNS; column++) {
            for (int row = 0; row < rows; row++) {
                values[column][row] = (float)
                        (parts[0][column][row] * phasor.getReal() - parts[1][column][row] * phasor.getImaginary());
            }
        }
        return values;
    }

    private void interpolate(float[][] values, double r, float[] into, int start) {
        double position = Math.min(Math.abs(r) / FlowField.radius(1), FlowField.COLUMNS - 1.001);
        int left = (int) position;
        float share = (float) (position - left);
        float sign = odd && r < 0 ? -1 : 1;
        for (int row = 0; row < rows; row++) {
            into[start + row] = sign * (values[left][row] + share * (values[left + 1][row] - values[left][row]));
        }
    }
}
