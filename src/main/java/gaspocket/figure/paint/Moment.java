package gaspocket.figure.paint;

import java.awt.geom.Point2D;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * An instant of an animation.
 *
 * @param swings for each moving thing, the factor on its complex shape: e^{iωt}, less what has rung down
 * @param pointer where the mouse is on the sheet, if it is there
 */
public record Moment(List<Complex> swings, @Nullable Point2D pointer) {
    /** Everything at the top of its swing. */
    public static final Moment CREST = atPhase(0);

    /** Everything at one phase, in radians. */
    public static Moment atPhase(double phase) {
        return new Moment(List.of(new Complex(Math.cos(phase), Math.sin(phase))), null);
    }

    public Complex swing(int index) {
        return swings.get(Math.min(index, swings.size() - 1));
    }
}
