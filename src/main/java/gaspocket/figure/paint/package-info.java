/** The means of drawing, with no physics in them: a sheet with pens and type, figures, and their arrangement. */
@NullMarked
package gaspocket.figure.paint;

import org.jspecify.annotations.NullMarked;
