/** An axisymmetric liquid as a stream function on tensor B-splines, in any coordinates that follow its boundary. */
@NullMarked
package gaspocket.solver.spline;

import org.jspecify.annotations.NullMarked;
