/** Figures made of other figures, and the text that goes around them. */
@NullMarked
package gaspocket.figure.layout;

import org.jspecify.annotations.NullMarked;
