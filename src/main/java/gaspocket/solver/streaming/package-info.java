/** The steady flow, of second order in the amplitude, that a driven meniscus stirs up. */
@NullMarked
package gaspocket.solver.streaming;

import org.jspecify.annotations.NullMarked;
