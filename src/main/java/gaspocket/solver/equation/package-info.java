/**
 * The equation of motion, surface + gas + liquid + surroundings, and the following of its roots. It knows no geometry.
 */
@NullMarked
package gaspocket.solver.equation;

import org.jspecify.annotations.NullMarked;
