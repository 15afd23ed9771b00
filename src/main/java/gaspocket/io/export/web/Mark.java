package gaspocket.io.export.web;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.Optional;

/**
 * One thing that a figure painted, in one theme, in {@linkplain SvgPaths#PER_UNIT the units of the page}.
 *
 * @param attributes of its SVG element, each after a space, without its outline and its colour
 * @param content the words of a text, or the address of an image's data
 */
record Mark(
        Kind kind, Color color, String attributes, Optional<Path2D> outline, String content, Optional<Path2D> clip) {
    /** What kind of element it becomes. */
    enum Kind {
        PATH,
        CIRCLE,
        TEXT,
        IMAGE
    }
}
