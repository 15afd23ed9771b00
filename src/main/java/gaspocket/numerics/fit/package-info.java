/** Least squares with many valleys, and the statistics of its residuals. It knows no physics. */
@NullMarked
package gaspocket.numerics.fit;

import org.jspecify.annotations.NullMarked;
