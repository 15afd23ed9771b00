/** The means of drawing, with no physics in them: a canvas with pens and text styles, and the interface of a figure. */
@NullMarked
package gaspocket.figure.paint;

import org.jspecify.annotations.NullMarked;
