/** The shapes of a flat meniscus, and the liquid above a flat wall, by Hankel transforms. */
@NullMarked
package gaspocket.solver.flatwall;

import org.jspecify.annotations.NullMarked;
