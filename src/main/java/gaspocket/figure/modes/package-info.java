/** The figures of the Modes tab, and the ways of drawing a mode that other figures borrow. */
@NullMarked
package gaspocket.figure.modes;

import org.jspecify.annotations.NullMarked;
