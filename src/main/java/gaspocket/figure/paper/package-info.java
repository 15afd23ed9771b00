/** The eight figures of the paper, computed afresh with its parameters and line styles. */
@NullMarked
package gaspocket.figure.paper;

import org.jspecify.annotations.NullMarked;
