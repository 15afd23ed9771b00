/** How a fit is searched and judged. It knows a pit only as a {@link gaspocket.fitting.FittedPit}, which the public API supplies. */
@NullMarked
package gaspocket.fitting;

import org.jspecify.annotations.NullMarked;
