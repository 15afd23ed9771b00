/** The controls that the window is built from. */
@NullMarked
package gaspocket.app.control;

import org.jspecify.annotations.NullMarked;
