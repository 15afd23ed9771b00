/** A pocket that keeps its gas: the bulge that it takes at another pressure, and as the gas dissolves. */
@NullMarked
package gaspocket.sealed;

import org.jspecify.annotations.NullMarked;
