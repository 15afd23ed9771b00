package gaspocket.figure.paint;

import gaspocket.units.Numbers;
import java.awt.Color;
import org.apache.commons.math3.complex.Complex;

/**
 * The colour of the gas at an instant: warm while it is squeezed, and cool while it swells. It keeps the swelling that it was
 * mixed from, so that a web page can mix it for any other instant.
 */
public final class GasTint extends Color {
    private static final long serialVersionUID = 1;

    /** The tint is full when the mean elevation is this share of the usual amplitude. */
    private static final double FULL = 0.35;

    private final Complex swelling;

    private GasTint(Color mixed, Complex swelling) {
        super(mixed.getRGB());
        this.swelling = swelling;
    }

    /** For a meniscus whose mean elevation, as a share of its usual amplitude, is Re[meanElevation·phasor]. */
    public static GasTint of(FigureCanvas canvas, Complex meanElevation, Complex phasor) {
        Complex swelling = meanElevation.divide(FULL);
        double now = Numbers.clamp(swelling.multiply(phasor).getReal(), -1, 1);
        Color full = canvas.color(now < 0 ? ThemeColor.COMPRESSED : ThemeColor.EXPANDED);
        return new GasTint(ThemeColor.mix(canvas.color(ThemeColor.GAS), full, Math.abs(now)), swelling);
    }

    /** The tint is fully cool where Re[swelling·phasor] reaches 1, and fully warm where it reaches −1. */
    public Complex swelling() {
        return swelling;
    }
}
