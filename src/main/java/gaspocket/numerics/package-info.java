/** What Commons Math lacks: small complex symmetric solves, nonlinear eigenvalues and root following. */
@NullMarked
package gaspocket.numerics;

import org.jspecify.annotations.NullMarked;
