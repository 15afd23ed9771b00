package gaspocket.figure.paint;

import java.awt.geom.Point2D;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * An instant of an animation.
 *
 * @param phasors for each moving thing, the factor on its complex shape: e^{iωt}, times the decay of a ring-down
 * @param phase of the first moving thing, in radians; past 2π for a motion with a longer cycle
 * @param pointer where the mouse is on the canvas, if it is there
 * @param still whether it is shown alone, as a picture that will never move
 */
public record AnimationFrame(
        List<Complex> phasors, double phase, @Nullable Point2D pointer, boolean still) {
    /** Every shape at phase zero, where its phasor is 1. */
    public static final AnimationFrame CREST = atPhase(0);

    /** One of the frames of something that plays. */
    public AnimationFrame(List<Complex> phasors, double phase, @Nullable Point2D pointer) {
        this(phasors, phase, pointer, false);
    }

    /** A still picture, with everything at one phase. */
    public static AnimationFrame stillAt(double phase) {
        return new AnimationFrame(atPhase(phase).phasors, phase, null, true);
    }

    /** Everything at one phase, in radians. */
    public static AnimationFrame atPhase(double phase) {
        return new AnimationFrame(List.of(new Complex(Math.cos(phase), Math.sin(phase))), phase, null);
    }

    public Complex phasor(int index) {
        return phasors.get(Math.min(index, phasors.size() - 1));
    }
}
