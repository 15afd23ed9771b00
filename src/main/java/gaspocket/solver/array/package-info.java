/** Arrays of equal pits, which feel each other through their changes of volume. Distances here are in pitches. */
@NullMarked
package gaspocket.solver.array;

import org.jspecify.annotations.NullMarked;
