package gaspocket.figure.paint;

import gaspocket.units.Numbers;
import java.awt.Color;
import org.apache.commons.math3.complex.Complex;

/**
 * A colour that a swing pulls toward one of two others, at one instant. It keeps what it was mixed from, so that a web page can
 * mix it for any other instant.
 */
public final class SwingingColor extends Color {
    private static final long serialVersionUID = 1;

    /** The gas's tint is full when the mean elevation is this share of the usual amplitude. */
    private static final double FULL_TINT = 0.35;

    private final transient Recipe recipe;

    /** The colour is {@code high} where Re[swing·phasor] reaches 1, {@code low} where it reaches −1, and {@code rest} at 0. */
    public record Recipe(Complex swing, ThemeColor low, ThemeColor rest, ThemeColor high) {
        public SwingingColor at(FigureCanvas canvas, Complex phasor) {
            double now = Numbers.clamp(swing.multiply(phasor).getReal(), -1, 1);
            return new SwingingColor(
                    ThemeColor.mix(canvas.color(rest), canvas.color(now < 0 ? low : high), Math.abs(now)), this);
        }
    }

    private SwingingColor(Color mixed, Recipe recipe) {
        super(mixed.getRGB());
        this.recipe = recipe;
    }

    /** The gas is warm while it is squeezed, and cool while it swells. The mean elevation is a share of the usual amplitude. */
    public static Recipe ofGas(Complex meanElevation) {
        return new Recipe(meanElevation.divide(FULL_TINT), ThemeColor.COMPRESSED, ThemeColor.GAS, ThemeColor.EXPANDED);
    }

    public Recipe recipe() {
        return recipe;
    }
}
