package gaspocket.figure.paint;

import java.util.Map;
import java.util.Optional;

/**
 * The drawing options that depend on the target, such as the screen or a file.
 *
 * @param lineWidthFactor a factor on the width of every line
 * @param vector whether the target keeps shapes rather than pixels
 * @param transparent whether the ground is left unpainted
 * @param ranges axes that are zoomed or held, by their ids
 * @param cursorAtRest on screen, the x of the charts' cursor when it was last let go; labels keep clear of it
 */
public record RenderOptions(
        boolean dark,
        double lineWidthFactor,
        boolean vector,
        boolean transparent,
        Map<String, AxisRange> ranges,
        Optional<Double> cursorAtRest) {
    /** For pixels on the usual ground. */
    public static RenderOptions pixels(boolean dark, double lineWidthFactor, Map<String, AxisRange> ranges) {
        return new RenderOptions(dark, lineWidthFactor, false, false, ranges, Optional.empty());
    }

    public RenderOptions withCursorAtRest(Optional<Double> x) {
        return new RenderOptions(dark, lineWidthFactor, vector, transparent, ranges, x);
    }
}
