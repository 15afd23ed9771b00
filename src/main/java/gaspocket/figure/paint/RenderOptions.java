package gaspocket.figure.paint;

import java.util.Map;

/**
 * The drawing options that depend on the target, such as the screen or a file.
 *
 * @param lineWidthFactor a factor on the width of every line
 * @param vector whether the target keeps shapes rather than pixels
 * @param ranges axes that are zoomed or held, by their ids
 */
public record RenderOptions(boolean dark, double lineWidthFactor, boolean vector, Map<String, AxisRange> ranges) {}
