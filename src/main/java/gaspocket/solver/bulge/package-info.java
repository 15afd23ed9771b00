/** A meniscus that is a spherical cap at rest. Its liquid is solved for a stream function in toroidal coordinates, ahead of time. */
@NullMarked
package gaspocket.solver.bulge;

import org.jspecify.annotations.NullMarked;
